import { refuse } from "@/engineering/input-error";
import { shareText as text } from "@/messages/datasets";
import type { Actor } from "../access/actor";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { publish } from "../platform/events";
import * as schemas from "../platform/schemas";
import { hashOfToken, randomToken } from "../platform/secrets";
import { audit } from "../records/audit";
import { NAMED } from "../records/listing";
import { live } from "../records/records";

/** A link has no team. */
export type ShareRow = { id: string; teamName: string | null; createdAt: Date };

async function ownVersion(actor: Actor, id: string): Promise<{ datasetId: string; number: number }> {
  const where = { id, dataset: live(actor, "dataset", "engineer") };
  return found(await db().datasetVersion.findFirst({ where, select: { datasetId: true, number: true } }));
}

export async function listShares(actor: Actor, versionId: string): Promise<ShareRow[]> {
  await ownVersion(actor, versionId);
  const shares = await db().datasetShare.findMany({
    where: { versionId },
    include: { team: NAMED },
    orderBy: { id: "asc" },
  });
  return shares.map(({ id, team, createdAt }) => ({ id, teamName: team?.name ?? null, createdAt }));
}

/** A server's teams are not listed to each other, so the other team gives its address: that of any of its pages. */
export function shareWithTeam(actor: Actor, versionId: string, address: string): Promise<void> {
  return transaction(async () => {
    const { datasetId, number } = await ownVersion(actor, versionId);
    const id = schemas.id.safeParse(/\/t\/([\w-]+)/.exec(address)?.[1]).data;
    const team = (id && (await db().team.findUnique({ where: { id } }))) || refuse("address", text.noSuchTeam);
    if (team.id === actor.teamId) refuse("address", text.ownTeam);
    const { count } = await db().datasetShare.createMany({
      data: { versionId, teamId: team.id },
      skipDuplicates: true,
    });
    if (!count) return;
    await audit(actor, datasetId, "versionShared", { number, name: team.name });
    await publish({ teamId: team.id, recordId: versionId, topic: "record" });
  });
}

export function shareByLink(actor: Actor, versionId: string): Promise<{ path: string }> {
  return transaction(async () => {
    const [{ datasetId, number }, token] = [await ownVersion(actor, versionId), randomToken()];
    await db().datasetShare.create({ data: { versionId, tokenHash: hashOfToken(token) } });
    await audit(actor, datasetId, "versionLinked", { number });
    return { path: `/datasets/${token}` };
  });
}

export function revokeShare(actor: Actor, id: string): Promise<void> {
  return transaction(async () => {
    const where = { id, version: { dataset: live(actor, "dataset", "engineer") } };
    const { versionId, team } = found(await db().datasetShare.findFirst({ where, include: { team: NAMED } }));
    const { datasetId, number } = await ownVersion(actor, versionId);
    await db().datasetShare.deleteMany({ where: { id } });
    await audit(actor, datasetId, team ? "versionUnshared" : "versionUnlinked", { number, name: team?.name });
    if (team) await publish({ teamId: team.id, recordId: versionId, topic: "record" });
  });
}
