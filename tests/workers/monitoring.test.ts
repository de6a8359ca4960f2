import { afterAll, beforeAll, expect, test } from "vitest";
import { AS_MODELLED, MODEL_INPUT, playerOf } from "@/bench/simulated-gearbox";
import { renderText } from "@/engineering/units/render-text";
import { writeTable } from "@/formats/table/write-table";
import { addRecording } from "@/server/datasets/recordings";
import { db, transaction } from "@/server/platform/database";
import { memberOf, ownerOfNewTeam } from "../support/people";
import { gearboxCsv, LOADS } from "../support/signals";
import { jobsDone, startWorker } from "../support/worker";

let worker;
beforeAll(async () => (worker = await startWorker()));
afterAll(() => worker.stop());

async function gearbox() {
  const owner = await ownerOfNewTeam();
  const { api, teamId, actor } = owner;
  const bench = await api.buildings.create({ teamId, fields: { name: "Bench", kind: "bench" } });
  const { id } = await api.equipment.create({ teamId, buildingId: bench.id, fields: { name: "Box", kind: "gearbox" } });
  const setUp = async (fields) =>
    api.monitoring.setUp({ teamId, ...(await api.monitoring.get({ teamId, id })), fields });
  async function run(name, date, speed = "1500 rpm", sampleRate = "10240 Hz") {
    const fields = { name, date, speed, sampleRate };
    const { id: testRunId } = await api.testRuns.create({ teamId, equipmentId: id, fields });
    const add = (file, content) => addRecording(actor, testRunId, file, [Buffer.from(content)]);
    return { id: testRunId, add, scores: () => api.monitoring.scores({ teamId, testRunId }) };
  }
  return { owner, api, teamId, id, setUp, run };
}

test("a watched gearbox scores new recordings against earlier references, and alerts once", async () => {
  const { owner, api, teamId, id, setUp, run } = await gearbox();
  const viewer = await memberOf(owner, "viewer");
  const first = await run("New", "2026-01-01");
  for (const load of LOADS) {
    const recording = await first.add(`${load}.csv`, gearboxCsv(load, load));
    await api.recordings.markReference({ teamId, id: recording.id, isReference: true });
  }
  await jobsDone();
  await setUp({ pinionTeeth: 23, gearTeeth: 37, isWatched: true });

  const [later, slower] = [await run("Later", "2026-02-01"), await run("Slower", "2026-03-01", "900 rpm")];
  await first.add("sound.csv", gearboxCsv(1, 50));
  await later.add("broken.csv", gearboxCsv(2, 30, 2));
  await slower.add("alone.csv", gearboxCsv(3, 30));
  await jobsDone();
  expect(await first.scores()).toMatchObject([{ verdict: "healthy", isOutdated: false }]);
  expect(await later.scores()).toMatchObject([{ verdict: "damaged", gear: "pinion" }]);
  expect(renderText((await slower.scores())[0].reason, "en")).toMatch(/Mark the recordings of the healthy machine/);
  const { trend } = await api.monitoring.get({ teamId, id });
  expect(trend.map(({ verdict }) => verdict)).toEqual(["healthy", "damaged", "inconclusive"]);

  await transaction(async () => {
    const simulated = await later.add("simulated.csv", gearboxCsv(4, 30, 2));
    await db().recording.update({ where: { id: simulated.id }, data: { simulation: {} } });
  });
  await jobsDone();
  expect((await later.scores()).map(({ verdict }) => verdict)).toEqual(["damaged", "damaged"]);
  const { rows } = await api.inbox.list({ teamId, page: 1 });
  expect(rows).toMatchObject([{ kind: "damaged", testRunId: later.id }]);
  expect(renderText(rows[0].message, "en")).toMatch(/Box, test run “Later”: the recording broken.csv indicates damage/);
  expect((await viewer.api.inbox.list({ teamId, page: 1 })).rows).toEqual([]);

  const { documentId } = await api.testRuns.requestCrackReport({ teamId, id: later.id, name: "Report" });
  await jobsDone();
  const { blocks } = await db().revision.findFirst({ where: { documentId } });
  expect(renderText(blocks[1].title, "en")).toBe("1 of the 7 recordings is simulated");
  expect(blocks.find(({ plot }) => plot?.name === "trend").plot.series[0].y.map((share) => share > 1)).toEqual([
    false,
    true,
  ]);

  await setUp({ pinionTeeth: 24, gearTeeth: 37 });
  expect(await first.scores()).toMatchObject([{ isOutdated: true }]);
}, 120_000);

test("a crack report takes the teeth, the speed and the depth from a saved rotor model", async () => {
  const { api, teamId, id, setUp, run } = await gearbox();
  const model = await api.rotors.create({ teamId, equipmentId: id, fields: { name: "Sound", input: MODEL_INPUT } });
  await setUp({ crackModelId: model.id });
  const { id: testRunId, add, scores } = await run("Bench", "2026-01-01", null, "25600 Hz");
  const [sound, cracked] = [0, 1.3e-3].map((depth) => playerOf(AS_MODELLED, { gear: "pinion", depth }));
  const csv = ({ channels: [one] }) => writeTable([{ ...one, samples: one.samples.subarray(0, 32_768) }]);
  for (const seed of [1, 2, 3, 4]) {
    const recording = await add(`${seed}.csv`, csv(sound(seed, 0.05)));
    await api.recordings.markReference({ teamId, id: recording.id, isReference: true });
  }
  await add("cracked.csv", csv(cracked(5, 0.05)));
  const { documentId } = await api.testRuns.requestCrackReport({ teamId, id: testRunId, name: "Report" });
  await jobsDone();
  expect(await scores()).toMatchObject([{ gear: "pinion", crackDepth: { estimate: expect.closeTo(1.3e-3, 3.5) } }]);
  const { blocks } = await db().revision.findFirst({ where: { documentId } });
  expect(blocks[0].facts.at(-1).value).toBe("Sound");
  expect(renderText(blocks.find(({ table }) => table?.name === "verdicts").table.rows[0].at(-1), "en")).toMatch(
    /^1\.\d+\smm \(.* to .*\)$/,
  );
}, 120_000);

test("teeth come in pairs, and the model must be the equipment's own", async () => {
  const { setUp, id } = await gearbox();
  await expect(setUp({ pinionTeeth: 23 })).rejects.toThrow(/both gears/);
  await expect(setUp({ crackModelId: id })).rejects.toMatchObject({ code: "NOT_FOUND" });
});
