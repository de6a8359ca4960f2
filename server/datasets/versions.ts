import type { Manifest } from "@/formats/dataset/manifest";
import { scope, type Actor } from "../access/actor";
import { db, type Prisma } from "../platform/database";
import { found } from "../platform/errors";
import type { Content } from "../platform/file-store";
import { hashOfToken } from "../platform/secrets";
import { LIVE } from "../records/kinds";

/** The `where` of a version, which only `versionFor` and `versionBehind` make. */
export type VersionAccess = Prisma.DatasetVersionWhereInput;
export type FrozenVersion = { manifest: Manifest; sha256: string };
export type VersionView = FrozenVersion & {
  id: string;
  /** Null for a team that it is only shared with. */
  datasetId: string | null;
  /** The team on this Prumo that holds it. */
  holder: string;
  /** By path, the team's own recordings that are not in the bin. */
  recordingIds: [path: string, id: string][];
};
export type SharedRow = { id: string; name: string; number: number; holder: string; sharedAt: Date };

/** A version of the team's own, or one shared with it. What it lists stays readable wherever the recordings go. */
export function versionFor(actor: Actor, id: string): VersionAccess {
  const team = scope(actor, "read");
  return { id, dataset: LIVE.dataset, OR: [{ dataset: team }, { shares: { some: team } }] };
}

export function versionBehind(token: string): VersionAccess {
  return { dataset: LIVE.dataset, shares: { some: { tokenHash: hashOfToken(token) } } };
}

export async function getVersion(actor: Actor, id: string): Promise<VersionView> {
  const files = { where: { recording: { ...LIVE.recording, teamId: actor.teamId } } };
  const include = { dataset: { select: { team: true } }, files };
  const version = found(await db().datasetVersion.findFirst({ where: versionFor(actor, id), include }));
  const { team } = version.dataset;
  return {
    ...{ id, manifest: version.manifest as Manifest, sha256: version.sha256, holder: team.name },
    datasetId: team.id === actor.teamId ? version.datasetId : null,
    recordingIds: version.files.map(({ path, recordingId }) => [path, recordingId!]),
  };
}

export async function getLinkedVersion(token: string): Promise<FrozenVersion> {
  const { manifest, sha256 } = found(await db().datasetVersion.findFirst({ where: versionBehind(token) }));
  return { manifest: manifest as Manifest, sha256 };
}

export async function listSharedVersions(actor: Actor): Promise<SharedRow[]> {
  const { teamId } = scope(actor, "read");
  // The name is the frozen one: what the other team has renamed its draft to is not shared.
  return db().$queryRaw`
    select version.id, version.manifest->>'title' as name, version.number, team.name as holder, share."createdAt" as "sharedAt"
    from "DatasetShare" share
    join "DatasetVersion" version on version.id = share."versionId"
    join "Dataset" dataset on dataset.id = version."datasetId" and dataset."deletedAt" is null
    join "Team" team on team.id = dataset."teamId"
    where share."teamId" = ${teamId}::uuid order by share."createdAt" desc limit 500`;
}

export async function filesOf(access: VersionAccess): Promise<{ manifest: Manifest; files: Map<string, Content> }> {
  const include = {
    files: { include: { file: { select: { sha256: true, size: true } } }, orderBy: { path: "asc" } },
  } as const;
  const { manifest, files } = found(await db().datasetVersion.findFirst({ where: access, include }));
  return { manifest: manifest as Manifest, files: new Map(files.map(({ path, file }) => [path, file])) };
}
