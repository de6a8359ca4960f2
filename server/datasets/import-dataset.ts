import { usualCitation } from "@/formats/dataset/describe-package";
import { DESCRIPTOR_PATH, recordingsIn, type PackedRecording } from "@/formats/dataset/manifest";
import type { Unpacked } from "@/formats/dataset/read-package";
import { scope, type Actor } from "../access/actor";
import { queueJob, type JobView } from "../jobs/jobs";
import { db, json, lockRecord, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { audit } from "../records/audit";
import { createRecord, createRecords, live } from "../records/records";
import { storeVersion } from "./freeze";
import { versionFor } from "./versions";

/** Gives the id of each recording's test run, on a new bench named after the dataset. */
async function createTestRuns(actor: Actor, title: string, recordings: PackedRecording[]): Promise<string[]> {
  const bench = await createRecord(actor, "building", { name: title, kind: "bench" });
  const machines = [...new Set(recordings.map(({ testRun }) => testRun.equipment))];
  const machineIds = await createRecords(
    actor,
    "equipment",
    machines.map((name) => ({ name, kind: "other" as const, buildingId: bench.id })),
  );
  const runs = new Map(recordings.map(({ testRun }) => [JSON.stringify(testRun), testRun]));
  const rows = [...runs.values()].map(({ equipment, ...run }) => ({
    ...run,
    equipmentId: machineIds[machines.indexOf(equipment)],
  }));
  const [keys, ids] = [[...runs.keys()], await createRecords(actor, "testRun", rows)];
  return recordings.map(({ testRun }) => ids[keys.indexOf(JSON.stringify(testRun))]);
}

/**
 * Makes a package the team's own: its recordings, a dataset of them, and the frozen version with the same checksum.
 * A package that the team already has is not added again.
 */
export function importDataset(actor: Actor, { manifest, files }: Unpacked): Promise<{ id: string }> {
  return transaction(async () => {
    const [team, { sha256 }] = [scope(actor, "record"), files.get(DESCRIPTOR_PATH)!];
    await lockRecord(`${team.teamId} ${sha256}`);
    const where = { ...live(actor, "dataset"), versions: { some: { sha256 } } };
    const same = await db().dataset.findFirst({ where, select: { id: true } });
    if (same) return same;

    const paths = [...files.keys()];
    const stored = await db().storedFile.createManyAndReturn({
      data: [...files].map(([path, content]) => ({ ...team, name: path.split("/").at(-1)!, ...content })),
      select: { id: true },
    });
    const fileIdOf = (path: string): string => stored[paths.indexOf(path)].id;
    const { title, description, created, contributors, licenses, prumo } = manifest;
    const listed = recordingsIn(manifest);
    const testRunIds = await createTestRuns(
      actor,
      title,
      listed.map((resource) => resource.prumo),
    );
    const ids = await createRecords(
      actor,
      "recording",
      listed.map(({ path, prumo: { name, isReference, isSimulated, readOptions } }, at) => ({
        ...{ name, isReference, readOptions, testRunId: testRunIds[at], fileId: fileIdOf(path) },
        ...(isSimulated && { simulation: { imported: true } }),
      })),
    );
    const calibrations = listed.flatMap((resource, at) =>
      resource.prumo.calibrations.map(({ channel, ...calibration }) => ({
        recordingId: ids[at],
        channel,
        calibration: json(calibration),
      })),
    );
    await db().channelCalibration.createMany({ data: calibrations, skipDuplicates: true });
    for (const id of ids) await queueJob(actor, "read-recording", id, {});

    const columns = prumo.columns.map((column, at) => ({ ...column, key: `c${at}` }));
    const authors = contributors.map((author) => author.title);
    // One that names this version would be wrong for the next.
    const citation =
      manifest.citation === usualCitation({ ...prumo, authors, created, title }) ? "" : manifest.citation;
    const { id } = await createRecord(actor, "dataset", {
      name: title,
      description,
      citation,
      authors: authors.join("; "),
      licence: licenses[0].name,
      columns,
    });
    await db().datasetItem.createMany({
      data: listed.map(({ prumo: { values } }, at) => ({
        ...{ datasetId: id, recordingId: ids[at] },
        values: Object.fromEntries(columns.map(({ key }, column) => [key, values[column] ?? ""])),
      })),
    });
    const recordingIds = new Map(listed.map(({ path }, at) => [path, ids[at]]));
    await storeVersion(
      id,
      manifest,
      sha256,
      paths.map((path) => ({ path, fileId: fileIdOf(path), recordingId: recordingIds.get(path) })),
    );
    await audit(actor, id, "imported", { number: prumo.number, name: prumo.publisher });
    return { id };
  });
}

/** Copies a version that is shared with the team. The copy stays if the sharing ends. */
export async function requestCopy(actor: Actor, versionId: string): Promise<JobView> {
  scope(actor, "record");
  found(await db().datasetVersion.findFirst({ where: versionFor(actor, versionId), select: { id: true } }));
  return queueJob(actor, "copy-dataset", versionId, {});
}
