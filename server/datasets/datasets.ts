import { z } from "zod";
import { plainString } from "@/engineering/method/validate";
import type { CellValues, DatasetColumn } from "@/formats/dataset/columns";
import { LICENCES } from "@/formats/dataset/licences";
import type { Actor } from "../access/actor";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import type { Dataset } from "../platform/prisma/client";
import * as schemas from "../platform/schemas";
import { LIVE } from "../records/kinds";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { createRecord, editRecord, live, type Saved } from "../records/records";

export const datasetFields = z.object({
  name: schemas.name,
  description: schemas.longText,
  authors: plainString(1000).default(""),
  licence: z.enum(["", ...LICENCES]).default(""),
  citation: plainString(2000).default(""),
});
type DatasetFields = z.infer<typeof datasetFields>;

export type DatasetRow = Named & { updatedAt: Date; recordings: number; latest: number | null };
export type DatasetItem = Named & { testRun: Named; isSimulated: boolean; values: CellValues };
export type VersionRow = { id: string; number: number; createdAt: Date; sha256: string; shares: number };
export type DatasetView = Omit<Dataset, "columns"> & {
  columns: DatasetColumn[];
  items: DatasetItem[];
  versions: VersionRow[];
};

/** A recording leaves its datasets while it is in the bin, and comes back with its values. */
export const PRESENT = { recording: LIVE.recording };

export function byName(a: Named, b: Named): number {
  return a.name.localeCompare(b.name, "en", { numeric: true }) || a.id.localeCompare(b.id);
}

export function listDatasets(actor: Actor, query: ListQuery): Promise<Page<DatasetRow>> {
  const include = {
    _count: { select: { items: { where: PRESENT } } },
    versions: { select: { number: true }, orderBy: { number: "desc" }, take: 1 },
  } as const;
  return listPage(query, db().dataset, live(actor, "dataset"), async (page) =>
    (await db().dataset.findMany({ ...page, include })).map(({ id, name, updatedAt, _count, versions }) => ({
      ...{ id, name, updatedAt },
      ...{ recordings: _count.items, latest: versions[0]?.number ?? null },
    })),
  );
}

/** With all of its recordings, since a pattern or a bulk edit works on all of them at once. */
export async function getDataset(actor: Actor, id: string): Promise<DatasetView> {
  const include = {
    items: {
      where: PRESENT,
      include: { recording: { select: { ...NAMED.select, simulation: true, testRun: NAMED } } },
    },
    versions: {
      omit: { manifest: true },
      include: { _count: { select: { shares: true } } },
      orderBy: { number: "desc" },
    },
  } as const;
  const dataset = found(await db().dataset.findFirst({ where: { ...live(actor, "dataset"), id }, include }));
  const items = dataset.items.map(({ recording: { simulation, ...recording }, values }) => ({
    ...recording,
    isSimulated: simulation !== null,
    values: values as CellValues,
  }));
  const versions = dataset.versions.map(({ _count, ...version }) => ({ ...version, shares: _count.shares }));
  return { ...dataset, columns: dataset.columns as DatasetColumn[], items: items.sort(byName), versions };
}

export function createDataset(actor: Actor, fields: DatasetFields): Promise<Saved> {
  return createRecord(actor, "dataset", fields);
}

export function updateDataset(actor: Actor, target: Saved, fields: DatasetFields): Promise<Saved> {
  return editRecord(actor, "dataset", target, fields);
}
