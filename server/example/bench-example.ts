import { SYNTHETIC_GEARING, SYNTHETIC_RATE, syntheticGearbox } from "@/engineering/signal/synthetic-gearbox";
import { renderText } from "@/engineering/units/render-text";
import { writeTable } from "@/formats/table/write-table";
import { exampleText } from "@/messages/example";
import { fill, type Locale } from "@/messages/text";
import type { Actor } from "../access/actor";
import { requestCrackReport } from "../datasets/crack-reports";
import { addRecording, markReference } from "../datasets/recordings";
import { createTestRun } from "../datasets/test-runs";
import { createBuilding } from "../fleet/buildings";
import { createEquipment } from "../fleet/equipment";
import { setUpMonitoring } from "../monitoring/setup";
import { db } from "../platform/database";

const RECORDINGS = [
  ...[0, 20, 40, 60, 80].map((load) => ({ load, damage: 0, isReference: true })),
  { load: 50, damage: 0, isReference: false },
  { load: 30, damage: 1, isReference: false },
];

export async function addBenchExample(actor: Actor, locale: Locale): Promise<void> {
  const say = (name: keyof typeof exampleText, load = 0): string =>
    renderText(fill(exampleText[name], { load }), locale);
  const bench = await createBuilding(actor, { name: say("bench"), kind: "bench", address: "", notes: "" });
  const fields = { name: say("gearbox"), kind: "gearbox", manufacturer: "", serialNumber: "", notes: "" } as const;
  const gearbox = await createEquipment(actor, bench.id, fields);
  const [pinionTeeth, gearTeeth] = SYNTHETIC_GEARING.teeth;
  await setUpMonitoring(actor, gearbox, { pinionTeeth, gearTeeth, crackModelId: null, isWatched: false });
  const date = new Date().toISOString().slice(0, 10);
  const run = await createTestRun(actor, gearbox.id, {
    name: say("testRun"),
    date,
    sampleRate: SYNTHETIC_RATE,
    speed: SYNTHETIC_GEARING.speed,
    notes: say("testRunNotes"),
  });

  for (const [seed, { load, damage, isReference }] of RECORDINGS.entries()) {
    const table = writeTable(syntheticGearbox({ seed, load: load / 100, damage }));
    const name = say(isReference ? "referenceFile" : "suspectFile", load);
    const { id } = await addRecording(actor, run.id, name, [Buffer.from(table)]);
    await db().recording.update({
      where: { id },
      data: { simulation: { generator: "synthetic-gearbox", seed, load, damage } },
    });
    await markReference(actor, id, isReference);
  }
  await requestCrackReport(actor, run.id, say("crackReport"));
}
