import { expect, onTestFinished, test } from "vitest";
import { STARTS } from "@/engineering/rotor/examples";
import { db, Prisma } from "@/server/platform/database";
import { readWhole } from "@/server/platform/file-store";
import { ownerOfNewTeam, refusal } from "../support/people";
import { jobsDone, startWorker } from "../support/worker";

const QUICK = { ...STARTS.gearbox, timeStep: "5 µs", duration: "0.7 s" };

async function lab(input = QUICK) {
  const { api, teamId } = await ownerOfNewTeam();
  const named = (fields) => ({ teamId, fields: { name: "Caixa nº 2, =1+1", ...fields } });
  const { id: buildingId } = await api.buildings.create(named({ kind: "bench" }));
  const machine = async () => (await api.equipment.create({ ...named({ kind: "gearbox" }), buildingId })).id;
  const model = await api.rotors.create({ ...named({ input }), equipmentId: await machine() });
  const update = (target, changes) => api.rotors.update({ ...target, ...named({ input: { ...input, ...changes } }) });
  return { api, teamId, model, update, named, machine };
}

test("a model refuses a stale edit and what could not be run, and a sweep tells when it has changed", async () => {
  const { api, teamId, model, update } = await lab();
  const { id } = await api.sweeps.start({ teamId, modelId: model.id, over: "torque", values: [1, 2] });
  await api.sweeps.cancel({ teamId, id });
  const sweep = () => api.sweeps.get({ teamId, id });
  const retyped = await update(model, { duration: "700 ms", gravity: false });
  expect(await sweep()).toMatchObject({
    isOutdated: false,
    points: [{ status: "cancelled" }, { status: "cancelled" }],
  });
  expect((await refusal(update(model, { speed: 50 }))).code).toBe("CONFLICT");
  expect((await refusal(update(retyped, { probes: [{ ...QUICK.probes[0], node: 9 }] }))).field).toBe("probes.0.node");
  await update(retyped, { speed: 50 });
  expect((await sweep()).isOutdated).toBe(true);
});

test("points end each in their own way, and one becomes a recording that is simulated for good", async () => {
  const { api, teamId, model, update, named, machine } = await lab();
  const values = ["1 mm", "2 mm", "50 mm"];
  const { id } = await api.sweeps.start({ teamId, modelId: model.id, over: "crackDepth", values });
  const points = async () => (await api.sweeps.get({ teamId, id })).points;
  const [kept, dropped] = await points();
  await api.sweeps.cancel({ teamId, id, pointId: dropped.id });
  await update(model, { torque: "80 N*m" });
  const worker = await startWorker();
  onTestFinished(() => worker.stop());
  await jobsDone();
  expect(await points()).toMatchObject([
    { status: "done" },
    { status: "cancelled" },
    { status: "failed", problem: { en: expect.stringMatching(/tooth/) } },
  ]);

  const save = (changes) =>
    api.sweeps.saveRecordings({ teamId, pointIds: [kept.id], sensor: { sampleRate: "102.4 kHz" }, ...changes });
  const elsewhere = await api.testRuns.create({ ...named({ date: "2026-01-01" }), equipmentId: await machine() });
  expect((await refusal(save({ testRunId: elsewhere.id }))).code).toBe("NOT_FOUND");
  expect((await refusal(save({ pointIds: [dropped.id] }))).message).toMatch(/not been computed/);
  for (const sampleRate of ["1 MHz", 100])
    expect((await refusal(save({ sensor: { sampleRate } }))).field).toBe("sampleRate");
  const { testRunId } = await save();
  await jobsDone();

  const recording = await db().recording.findFirst({ where: { testRunId }, include: { file: true } });
  expect((await points())[0].recordings).toEqual([{ id: recording.id, name: "simulated-caixa-no-2-1-1-1-mm.csv" }]);
  expect(recording.simulation).toMatchObject({ input: { torque: QUICK.torque, mesh: { crack: { depth: 1e-3 } } } });
  expect(String(await readWhole(recording.file.sha256)).slice(0, 200)).toContain("# SIMULATED by Prumo");
  const { channels, warnings } = recording.reading;
  expect(warnings).toEqual([]);
  expect(channels).toMatchObject([{ name: "sim1", unit: "m/s^2", sampleRate: expect.closeTo(102_400, 2) }]);
  const [{ indicators }] = (await api.sweeps.result({ teamId, pointId: kept.id })).probes;
  expect(channels[0].rms / indicators.rms).toBeCloseTo(1, 2);
  for (const simulation of [Prisma.DbNull, {}]) {
    await expect(db().recording.update({ where: { id: recording.id }, data: { simulation } })).rejects.toThrow(
      /append-only/,
    );
  }
});
