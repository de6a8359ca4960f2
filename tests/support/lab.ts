import { linearCalibration } from "@/engineering/instrument/calibration";
import { runAtOnce } from "@/server/calculations/runs";
import { addRecording } from "@/server/datasets/recordings";
import { db, transaction } from "@/server/platform/database";
import { readRecording } from "@/workers/jobs/read-recording";

/** Readings of exactly 0.5 V + 0.02 V/(N·m), from 0 to 100 N·m. */
export const EXACT_LINE = { xUnit: "N·m", yUnit: "V", series: [{ x: [0, 50, 100], y: [0.5, 1.5, 2.5] }] };

/** Runs a job's handler in this process. */
export async function runJob(handler, actor, recordId) {
  const result = await transaction(await handler({ actor, recordId, payload: {}, progress() {} }));
  await db().job.updateMany({ where: { recordId }, data: { status: "done" } });
  return result;
}

export async function readRecordingIn({ actor }, testRunId, name, content) {
  const saved = await addRecording(actor, testRunId, name, [Buffer.from(content)]);
  await runJob(readRecording, actor, saved.id);
  return saved;
}

export async function testRunOf({ api, teamId }, fields = {}) {
  const bench = await api.buildings.create({ teamId, fields: { name: "Bench", kind: "bench" } });
  const rig = await api.equipment.create({ teamId, buildingId: bench.id, fields: { name: "Rig", kind: "gearbox" } });
  const all = { name: "Sweep", date: "2025-06-01", sampleRate: 1000, ...fields };
  return api.testRuns.create({ teamId, equipmentId: rig.id, fields: all });
}

export async function calibrationRun({ api, teamId, actor }, input = EXACT_LINE, name = "Calibration") {
  const { id } = await api.calculations.create({ teamId, method: linearCalibration.id, fields: { name, input } });
  return { id: await runAtOnce(actor, id), calculationId: id };
}

/** The lab's part of a `workspace()`. */
export async function labRecords(owner, testRunId, name) {
  const { api, teamId } = owner;
  const measured = await readRecordingIn(owner, testRunId, name, "a\n5\n6\n");
  const instrument = await api.instruments.create({ teamId, fields: { name } });
  const { id } = await api.datasets.create({ teamId, fields: { name, authors: name, licence: "CC0-1.0" } });
  await api.datasets.add({ teamId, id, from: { kind: "recording", id: measured.id } });
  const dataset = { id, version: 2 };
  const frozen = await api.datasets.freeze({ teamId, ...dataset });
  const share = await db().datasetShare.create({ data: { versionId: frozen.id, tokenHash: frozen.id } });
  const upload = await api.uploads.begin({ teamId, testRunId, name, size: 0 });
  return { measured, instrument, dataset, frozen, share, upload };
}
