import type { Actor } from "../access/actor";
import { storeFile } from "../documents/files";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import type { Bytes } from "../platform/file-store";
import type { Inspection, InspectionStatus } from "../platform/prisma/client";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { editRecord, live, requireRecord, type Saved } from "../records/records";

export type InspectionRow = Pick<Inspection, "id" | "name" | "date" | "status" | "updatedAt"> & { technician: Named };
export type InspectionView = Omit<Inspection, "checklist" | "summary"> & {
  technician: Named;
  equipment: Named & { building: Named };
  officialFile: Named | null;
  /** The asking user's, to offer on the report. */
  crea: string;
};

export function listInspections(
  actor: Actor,
  query: ListQuery & { status?: InspectionStatus; equipmentId?: string },
): Promise<Page<InspectionRow>> {
  const filter = { ...live(actor, "inspection"), status: query.status, equipmentId: query.equipmentId };
  const select = { id: true, name: true, date: true, status: true, updatedAt: true, technician: NAMED };
  return listPage(query, db().inspection, filter, (page) => db().inspection.findMany({ ...page, select }));
}

export async function getInspection(actor: Actor, id: string): Promise<InspectionView> {
  const include = {
    technician: NAMED,
    officialFile: NAMED,
    equipment: { select: { ...NAMED.select, building: NAMED } },
  };
  const inspection = await db().inspection.findFirst({
    where: { ...live(actor, "inspection"), id },
    include,
    omit: { checklist: true, summary: true },
  });
  return { ...found(inspection), crea: (await db().user.findUniqueOrThrow({ where: { id: actor.userId } })).crea };
}

export function updateInspection(
  actor: Actor,
  target: Saved,
  fields: { name: string; officialNumber: string },
): Promise<Saved> {
  return editRecord(actor, "inspection", target, fields);
}

export async function attachOfficialFile(actor: Actor, id: string, name: string, bytes: Bytes): Promise<Saved> {
  await requireRecord(actor, "inspection", id, "record");
  const { id: officialFileId } = await storeFile(actor, name, bytes);
  return transaction(async () =>
    editRecord(actor, "inspection", await requireRecord(actor, "inspection", id), { officialFileId }),
  );
}
