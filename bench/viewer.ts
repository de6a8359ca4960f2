// Times the viewer's views of ten million samples, from all of them down to ten, from the database to the decoded answer:
// npx tsx bench/viewer.ts
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { randomLcg } from "d3-random";
import superjson from "superjson";
import { withDatabase } from "@/cli/with-database";
import { addRecording } from "@/server/datasets/recordings";
import { viewRecording } from "@/server/datasets/views";
import { db, transaction } from "@/server/platform/database";
import { createRecord } from "@/server/records/records";
import { foundTeam } from "@/server/teams/teams";
import { readRecording } from "@/workers/jobs/read-recording";

const [SAMPLES, BLOCK, COLUMNS, VIEWS] = [10_000_000, 100_000, 1600, 20];
const SPANS = [1e7, 1e6, 2e5, 1e5, 1e4, 1e3, 10];
const folder = mkdtempSync(join(tmpdir(), "prumo-bench-"));
Object.assign(process.env, { PRUMO_DATA: folder, DATABASE_URL: "" });
const random = randomLcg(1);

function* table(): Generator<Buffer> {
  const rows = Buffer.from(
    Array.from({ length: BLOCK }, (_, at) => `${(Math.sin(at / 9) + random()).toFixed(6)}\n`).join(""),
  );
  yield Buffer.from("a\n");
  for (let written = 0; written < SAMPLES; written += BLOCK) yield rows;
}

async function timed(work: () => Promise<unknown>): Promise<{ wall: number; cpu: number }> {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(usage);
  return { wall: performance.now() - start, cpu: (user + system) / 1e3 };
}

await withDatabase(async () => {
  const user = await db().user.create({
    data: { name: "Bench", email: "bench@example.com", passwordHash: "", locale: "en" },
  });
  const actor = await foundTeam(user.id, { name: "Bench", timeZone: "UTC" });
  const bench = await createRecord(actor, "building", { name: "Bench", kind: "bench" });
  const rig = await createRecord(actor, "equipment", { name: "Rig", kind: "other", buildingId: bench.id });
  const run = await createRecord(actor, "testRun", { name: "Run", date: "2026-01-01", equipmentId: rig.id });
  const { id } = await addRecording(actor, run.id, "long.csv", table());
  const job = await timed(async () =>
    transaction(await readRecording({ actor, recordId: id, payload: {}, progress() {} })),
  );
  console.log(
    `Reading, with pyramid and spectrum: ${(job.wall / 1e3).toFixed(1)} s (${(job.cpu / 1e3).toFixed(1)} of CPU)`,
  );

  for (const span of SPANS) {
    const times = [];
    for (let view = 0; view < VIEWS; view++) {
      const from = Math.floor(random() * (SAMPLES - span));
      const query = { channel: "a", domain: "time", from, to: from + span, columns: COLUMNS } as const;
      times.push(await timed(async () => superjson.parse(superjson.stringify(await viewRecording(actor, id, query)))));
    }
    const [wall, cpu] = [times.map((time) => time.wall), times.map((time) => time.cpu)].map((all) =>
      all.sort((a, b) => a - b).map(Math.round),
    );
    console.log(`${span} samples: median ${wall[VIEWS / 2]} ms (${cpu[VIEWS / 2]} of CPU), slowest ${wall.at(-1)} ms`);
  }
});
rmSync(folder, { recursive: true });
