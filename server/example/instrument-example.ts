import { seededRandom } from "@/engineering/numerics/random";
import { signalIndicators } from "@/engineering/signal/sheets/indicators";
import { addMonths, todayIn } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import { writeTable } from "@/formats/table/write-table";
import { instrumentText as text, torqueExampleText } from "@/messages/instruments";
import { torquemeterExampleText } from "@/messages/machine-examples";
import type { Locale } from "@/messages/text";
import type { Actor } from "../access/actor";
import { createCalculation } from "../calculations/calculations";
import { runAtOnce } from "../calculations/runs";
import { addRecording } from "../datasets/recordings";
import { createTestRun } from "../datasets/test-runs";
import { createBuilding } from "../fleet/buildings";
import { createEquipment } from "../fleet/equipment";
import { issueCertificate, listCalibrationRuns } from "../instruments/certificates";
import { createInstrument } from "../instruments/instruments";
import { db, json } from "../platform/database";
import { found } from "../platform/errors";

const [RATE, SECONDS] = [500, 4];
/** A power take-off at 540 rpm. A Cardan joint makes the torque ripple twice a turn. */
const RIPPLE_HZ = 18;

function madeUpVolts(): Float64Array {
  const random = seededRandom(1);
  return Float64Array.from({ length: RATE * SECONDS }, (_, at) => {
    const time = at / RATE;
    const load = 0.8 + 1.4 / (1 + Math.exp(6 * (1.5 - time)));
    return load * (1 + 0.06 * Math.sin(2 * Math.PI * RIPPLE_HZ * time)) + 0.01 * random.normal();
  });
}

/** A number whose trail leads through a recording to the certificate. */
async function addTorqueRecording(actor: Actor, locale: Locale, certificateId: string): Promise<void> {
  const say = (name: keyof typeof torqueExampleText): string => renderText(torqueExampleText[name], locale);
  const bench = await createBuilding(actor, { name: say("bench"), kind: "bench", address: "", notes: "" });
  const fields = { name: say("machine"), kind: "other", manufacturer: "", serialNumber: "", notes: "" } as const;
  const machine = await createEquipment(actor, bench.id, fields);
  const date = addMonths(todayIn("UTC"), -1);
  const run = await createTestRun(actor, machine.id, {
    name: say("testRun"),
    date,
    sampleRate: RATE,
    speed: null,
    notes: say("notes"),
  });
  const channel = { name: "torque", unit: "V", sampleRate: RATE, samples: madeUpVolts() };
  const { id } = await addRecording(actor, run.id, say("file"), [Buffer.from(writeTable([channel]))]);
  // `calibrateChannel` would wait for the recording to be read, which happens only once the example is whole.
  const { calibration } = await db().certificate.findUniqueOrThrow({ where: { id: certificateId } });
  const calibrations = { create: { channel: channel.name, certificateId, calibration: json(calibration) } };
  await db().recording.update({ where: { id }, data: { simulation: { generator: "made-up-torque" }, calibrations } });
  const calculation = { name: say("calculation"), input: { file: id } };
  await runAtOnce(actor, (await createCalculation(actor, { method: signalIndicators.id }, calculation)).id);
}

/** Comes after the torquemeter's project, whose static calibration it certifies. */
export async function addInstrumentExample(actor: Actor, locale: Locale): Promise<void> {
  const [name, notes, calibration] = [text.exampleName, text.exampleNotes, torquemeterExampleText.static].map((own) =>
    renderText(own, locale),
  );
  const { id } = await createInstrument(actor, { name, notes, manufacturer: "", serialNumber: "" });
  const run = found((await listCalibrationRuns(actor)).find((own) => own.name === calibration));
  const issuedOn = addMonths(todayIn("UTC"), -2);
  const certificate = await issueCertificate(actor, id, { runId: run.id, issuedOn, dueOn: addMonths(issuedOn, 12) });
  await addTorqueRecording(actor, locale, certificate.id);
}
