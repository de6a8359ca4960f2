import { z } from "zod";
import { apiText } from "@/messages/api";
import { addRecording, getRecording, listRecordings, markReference, type RecordingRow } from "../datasets/recordings";
import { createTestRun, getTestRun, listTestRuns, testRunFields } from "../datasets/test-runs";
import { equipmentFields, listEquipment } from "../fleet/equipment";
import { latestJob } from "../jobs/jobs";
import { downloadOf } from "../platform/http";
import { id, name } from "../platform/schemas";
import { BY_NAME, created, endpoint, named, pageOf, paging, waitingUpTo, type Call } from "./endpoint";
import { untilJobEnds } from "./waiting";

const { kind } = equipmentFields.shape;

const testRun = named.extend({
  date: z.iso.date(),
  sampleRate: z.number().nullable().describe("In Hz"),
  speed: z.number().nullable().describe("In rad/s"),
  notes: z.string(),
  equipment: named,
});

const channel = z.object({
  name: z.string(),
  unit: z.string().nullable(),
  samples: z.int(),
  sampleRate: z.number().nullable().describe("In Hz, if the file states it"),
});

const recording = named.extend({
  isReference: z.boolean(),
  isSimulated: z.boolean(),
  state: z.enum(["unread", "read", "unreadable"]),
  problem: z.string().nullable(),
  warnings: z.array(z.string()),
  channels: z.array(channel),
});

/** A job that was stopped, as by the memory cap, leaves no reading: the cause is then the job's. */
async function described({ actor, say }: Call, { reading, ...row }: RecordingRow): Promise<z.input<typeof recording>> {
  const job = reading ? null : await latestJob(actor, row.id);
  const hasStopped = job?.status === "failed" || job?.status === "cancelled";
  const problem = hasStopped ? (job.problem ?? apiText.cancelled) : reading?.problem;
  return {
    ...row,
    state: problem ? "unreadable" : reading ? "read" : "unread",
    problem: problem ? say(problem) : null,
    warnings: reading?.warnings.map(say) ?? [],
    channels: reading?.channels ?? [],
  };
}

export const MEASURING = {
  listEquipment: endpoint({
    route: "GET /equipment",
    summary: "List equipment",
    scope: "read",
    params: { ...paging, kind: kind.optional() },
    output: pageOf(named.extend({ kind, serialNumber: z.string(), building: named })),
    run: ({ actor }, query) => listEquipment(actor, { ...BY_NAME, ...query }),
  }),
  listTestRuns: endpoint({
    route: "GET /test-runs",
    summary: "List test runs",
    scope: "read",
    params: { ...paging, equipmentId: id.optional() },
    output: pageOf(testRun),
    run: ({ actor }, query) => listTestRuns(actor, { ...BY_NAME, ...query }),
  }),
  getTestRun: endpoint({
    route: "GET /test-runs/{id}",
    summary: "Get a test run",
    scope: "read",
    params: { id },
    output: testRun,
    run: ({ actor }, input) => getTestRun(actor, input.id),
  }),
  createTestRun: endpoint({
    route: "POST /test-runs",
    summary: "Create a test run on a piece of equipment",
    scope: "upload",
    body: { equipmentId: id, ...testRunFields.shape },
    output: created,
    run: ({ actor }, { equipmentId, ...fields }) => createTestRun(actor, equipmentId, fields),
  }),
  uploadRecording: endpoint({
    route: "POST /recordings",
    summary: "Upload a recording. The same name and bytes, sent again, give the same recording",
    scope: "upload",
    params: {
      testRunId: id,
      name: name.describe("The file's name, with its extension"),
      isReference: z.enum(["true", "false"]).optional().describe("Whether it is of the healthy machine"),
    },
    takesFile: true,
    output: created,
    async run({ actor, bytes }, { testRunId, name, isReference }) {
      const saved = await addRecording(actor, testRunId, name.normalize("NFC"), bytes);
      return isReference ? markReference(actor, saved.id, isReference === "true") : saved;
    },
  }),
  listRecordings: endpoint({
    route: "GET /recordings",
    summary: "List a test run's recordings",
    scope: "read",
    params: { ...paging, testRunId: id },
    output: pageOf(recording),
    async run(call, query) {
      const page = await listRecordings(call.actor, { ...BY_NAME, ...query });
      return { ...page, rows: await Promise.all(page.rows.map((row) => described(call, row))) };
    },
  }),
  getRecording: endpoint({
    route: "GET /recordings/{id}",
    summary: "Get a recording, and what was read from it",
    scope: "read",
    params: { id, ...waitingUpTo(0) },
    output: recording.extend({ testRun: named, file: z.object({ size: z.int(), sha256: z.string() }) }),
    async run(call, { id, wait }) {
      await untilJobEnds(call, id, wait);
      return described(call, await getRecording(call.actor, id));
    },
  }),
  downloadRecording: endpoint({
    route: "GET /recordings/{id}/file",
    summary: "Download a recording as it was uploaded",
    scope: "read",
    params: { id },
    output: "application/octet-stream",
    async run({ actor }, input) {
      const { file, name } = await getRecording(actor, input.id);
      return downloadOf({ ...file, name });
    },
  }),
};
