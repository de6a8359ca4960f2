import { createHash } from "node:crypto";
import { refuse } from "@/engineering/input-error";
import type { Calibration } from "@/engineering/instrument/channel-calibration";
import { validate } from "@/engineering/method/validate";
import { MOST_RECORDINGS, type CellValues, type DatasetColumn } from "@/formats/dataset/columns";
import { describePackage, type PackageContent } from "@/formats/dataset/describe-package";
import type { Licence } from "@/formats/dataset/licences";
import {
  DESCRIPTOR_PATH,
  INDEX_PATH,
  LARGEST_DESCRIPTOR_MB,
  manifestSchema,
  type Manifest,
} from "@/formats/dataset/manifest";
import type { TableOptions } from "@/formats/table/options";
import { datasetText as text } from "@/messages/datasets";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import { storeFile } from "../documents/files";
import { db, json, transaction } from "../platform/database";
import { Refusal } from "../platform/errors";
import { audit } from "../records/audit";
import { NAMED } from "../records/listing";
import { requireRecord, type Saved } from "../records/records";
import { lockDataset } from "./dataset-items";
import { byName, PRESENT } from "./datasets";
import type { Reading } from "./recordings";

type Listed = PackageContent["recordings"][number] & { fileId: string; recordingId: string };

async function recordingsOf(datasetId: string, columns: DatasetColumn[]): Promise<Listed[]> {
  const include = {
    file: true,
    calibrations: { orderBy: { channel: "asc" } },
    testRun: { include: { equipment: NAMED } },
  } as const;
  const items = await db().datasetItem.findMany({
    where: { datasetId, ...PRESENT },
    include: { recording: { include } },
  });
  if (!items.length) refuse("", text.nothingToFreeze);
  if (items.length > MOST_RECORDINGS) refuse("", fill(text.tooManyRecordings, { limit: MOST_RECORDINGS }));
  return items
    .sort((a, b) => byName(a.recording, b.recording))
    .map(({ recording, values }) => {
      const { id, name, file, testRun, isReference, simulation } = recording;
      const reading = recording.reading as Reading | null;
      if (!reading || reading.problem) refuse("", fill(reading ? text.holdsUnreadable : text.holdsUnread, { name }));
      const { date, sampleRate, notes, equipment } = testRun;
      const about = {
        ...{ name, testRun: { name: testRun.name, equipment: equipment.name, date, sampleRate, notes } },
        ...{ isReference, isSimulated: simulation !== null, readOptions: recording.readOptions as TableOptions },
        channels: reading.channels.map(({ name, unit, samples, sampleRate }) => ({ name, unit, samples, sampleRate })),
        calibrations: recording.calibrations.map(({ channel, calibration }) => ({
          channel,
          ...(calibration as Calibration),
        })),
        values: columns.map(({ key }) => (values as CellValues)[key] ?? ""),
      };
      return { recordingId: id, fileId: file.id, size: file.size, sha256: file.sha256, about };
    });
}

export async function storeVersion(
  datasetId: string,
  manifest: Manifest,
  sha256: string,
  files: { path: string; fileId: string; recordingId?: string }[],
): Promise<{ id: string }> {
  const data = {
    datasetId,
    number: manifest.prumo.number,
    manifest: json(manifest),
    sha256,
    files: { createMany: { data: files } },
  };
  return db().datasetVersion.create({ data, select: { id: true } });
}

/** Freezes the dataset as the user saw it. If nothing has changed since the latest version, it gives that one. */
export function freezeDataset(actor: Actor, { id, version }: Saved): Promise<{ id: string }> {
  return transaction(async () => {
    await requireRecord(actor, "dataset", id, "engineer");
    if ((await lockDataset(actor, id)) !== version) throw new Refusal("CONFLICT");
    const include = { team: NAMED, versions: { orderBy: { number: "desc" }, take: 1 } } as const;
    const {
      name: title,
      description,
      citation,
      team,
      versions: [last],
      ...dataset
    } = await db().dataset.findUniqueOrThrow({ where: { id }, include });
    const authors = dataset.authors
      .split(/[;\n]/)
      .map((author) => author.trim())
      .filter(Boolean);
    if (!authors.length || !dataset.licence) refuse("", text.creditMissing);
    const keyed = dataset.columns as DatasetColumn[];
    const recordings = await recordingsOf(id, keyed);
    const columns = keyed.map(({ name, kind, unit }) => ({ name, kind, unit }));
    const content = { title, description, citation, authors, licence: dataset.licence as Licence, columns, recordings };

    if (last) {
      const {
        created,
        prumo: { number, publisher },
      } = last.manifest as Manifest;
      const { descriptor } = describePackage({ ...content, created, number, publisher });
      if (createHash("sha256").update(descriptor).digest("hex") === last.sha256) return { id: last.id };
    }
    const number = (last?.number ?? 0) + 1;
    const { descriptor, index, paths } = describePackage({
      ...content,
      created: new Date().toISOString(),
      number,
      publisher: team.name,
    });
    const manifest = validate(manifestSchema, JSON.parse(descriptor.toString()));
    const top = await storeFile(actor, DESCRIPTOR_PATH, [descriptor], LARGEST_DESCRIPTOR_MB);
    await audit(actor, id, "frozen", { number });
    return storeVersion(id, manifest, top.sha256, [
      { path: DESCRIPTOR_PATH, fileId: top.id },
      { path: INDEX_PATH, fileId: (await storeFile(actor, INDEX_PATH, [index])).id },
      ...recordings.map(({ fileId, recordingId }, at) => ({ path: paths[at], fileId, recordingId })),
    ]);
  });
}
