import type { Actor } from "../access/actor";
import { db, transaction } from "../platform/database";
import type { StoredFile } from "../platform/prisma/client";
import { hashOfToken, randomToken } from "../platform/secrets";
import { audit } from "../records/audit";
import { LIVE } from "../records/kinds";
import { requireRecord } from "../records/records";

export type BuildingReports = {
  building: string;
  teamName: string;
  reports: { revisionId: string; file: StoredFile }[];
};

/** A new link ends the earlier one; with `open` false there is none. */
export function setBuildingLink(actor: Actor, id: string, open: boolean): Promise<{ path: string | null }> {
  return transaction(async () => {
    await requireRecord(actor, "building", id, "engineer");
    const token = open ? randomToken() : null;
    await db().building.update({ where: { id }, data: { reportsTokenHash: token && hashOfToken(token) } });
    await audit(actor, id, open ? "linkCreated" : "linkRevoked");
    return { path: token && `/reports/${token}` };
  });
}

/** The latest signed revision of each of the building's inspection reports and retrofit studies. */
export async function reportsByLink(token: string): Promise<BuildingReports | null> {
  const building = await db().building.findFirst({
    where: { ...LIVE.building, reportsTokenHash: hashOfToken(token) },
    include: { team: true },
  });
  if (!building) return null;
  const here = { equipment: { buildingId: building.id } };
  const signatures = await db().signature.findMany({
    where: { revision: { document: { ...LIVE.document, OR: [{ inspection: here }, { study: here }] } } },
    include: { file: true, revision: { select: { documentId: true } } },
    orderBy: { createdAt: "asc" },
  });
  const latest = [...new Map(signatures.map((signature) => [signature.revision.documentId, signature])).values()];
  const reports = latest.map(({ revisionId, file }) => ({ revisionId, file }));
  return { building: building.name, teamName: building.team.name, reports: reports.reverse() };
}
