import { refuse } from "@/engineering/input-error";
import { validate } from "@/engineering/method/validate";
import { checkSensor, sensorInput, type Sensor } from "@/engineering/rotor/sensor";
import { responseInput, type GivenModel } from "@/engineering/rotor/simulate";
import type { Swept } from "@/engineering/rotor/sweep";
import { todayIn } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import { recordingText as text } from "@/messages/rotors";
import { fill, type Locale, type Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { addRecording } from "../datasets/recordings";
import { createTestRun, testRunFields } from "../datasets/test-runs";
import { queueJob } from "../jobs/jobs";
import { db, json, Prisma, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { live } from "../records/records";
import { getPoint, type Point } from "./sweeps";

/** `Recording.simulation`: all that it takes to make the recording again. A trigger refuses any change to it. */
export type Simulation = Sensor & {
  method: string;
  methodVersion: number;
  /** As it was run, with the swept value in it. */
  input: GivenModel;
  modelId: string;
  modelName: string;
  sweepId: string;
  pointId: string;
  position: number;
  over: Swept;
  value: number;
  warnings: Text[];
};

export type SaveResponse = { testRunId: string; sensor: Sensor; locale: Locale };
type Request = { pointIds: string[]; testRunId?: string; sensor: unknown; locale: Locale };

async function newTestRun(actor: Actor, model: Point["sweep"]["model"], locale: Locale): Promise<string> {
  const { timeZone } = await db().team.findUniqueOrThrow({ where: { id: actor.teamId } });
  const name = renderText(fill(text.testRunName, { name: [...model.name].slice(0, 90).join("") }), locale);
  return (await createTestRun(actor, model.equipmentId, testRunFields.parse({ name, date: todayIn(timeZone) }))).id;
}

/** Into a test run of the model's own equipment, which is made when none is named. */
export function requestRecordings(actor: Actor, request: Request): Promise<{ testRunId: string }> {
  return transaction(async () => {
    let { testRunId } = request;
    for (const pointId of new Set(request.pointIds)) {
      const { result, sweep } = await getPoint(actor, pointId, "record");
      if (!result) refuse("", text.notComputed);
      const sensor = validate(sensorInput, request.sensor);
      checkSensor(validate(responseInput, sweep.input), sensor);
      testRunId ??= await newTestRun(actor, sweep.model, request.locale);
      const where = { ...live(actor, "testRun", "record"), id: testRunId, equipmentId: sweep.model.equipmentId };
      found(await db().testRun.findFirst({ where }));
      await queueJob(actor, "save-response", pointId, { testRunId, sensor, locale: request.locale });
    }
    return { testRunId: testRunId! };
  });
}

/** In one transaction, so that the recording is never seen without its mark. */
export function addSimulatedRecording(
  actor: Actor,
  testRunId: string,
  file: { name: string; content: string },
  simulation: Simulation,
): Promise<void> {
  return transaction(async () => {
    const { id } = await addRecording(actor, testRunId, file.name, [Buffer.from(file.content)]);
    const where = { id, simulation: { equals: Prisma.DbNull } };
    await db().recording.updateMany({ where, data: { simulation: json(simulation) } });
  });
}
