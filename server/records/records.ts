import { scope, type Actor } from "../access/actor";
import type { Permission } from "../access/roles";
import { transaction, type Prisma } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { audit, changesBetween } from "./audit";
import { KINDS, LIVE, tableOf, type RecordKind, type RecordRow } from "./kinds";
import { folded } from "./search-text";

type Fields<Kind extends RecordKind> = Omit<
  Exclude<Prisma.TypeMap["model"][Capitalize<Kind>]["operations"]["createMany"]["args"]["data"], unknown[]>,
  "teamId" | "searchText"
>;
export type Saved = { id: string; version: number };

function searchTextOf(kind: RecordKind, fields: object): string {
  return folded(
    ["name", ...KINDS[kind].searched].map((field) => (fields as Record<string, string>)[field] ?? "").join(" "),
  );
}

/** The `where` for records of a kind that the actor may use so, and that are not in the bin. */
export function live<Kind extends RecordKind>(
  actor: Actor,
  kind: Kind,
  permission: Permission = "read",
): (typeof LIVE)[Kind] & { teamId: string } {
  return { ...LIVE[kind], ...scope(actor, permission) };
}

/** Call it for every id that an input refers to: a foreign key alone would accept another team's. */
export async function requireRecord(
  actor: Actor,
  kind: RecordKind,
  id: string,
  permission?: Permission,
): Promise<RecordRow> {
  return found(await tableOf(kind).findFirst({ where: { ...live(actor, kind, permission), id } }));
}

export function createRecord<Kind extends RecordKind>(
  actor: Actor,
  kind: Kind,
  fields: Fields<Kind>,
  permission = KINDS[kind].writer,
): Promise<Saved> {
  return transaction(async () => {
    const data = { ...fields, ...scope(actor, permission), searchText: searchTextOf(kind, fields) };
    const { id, version } = await tableOf(kind).create({ data });
    await audit(actor, id, "created");
    return { id, version };
  });
}

/** Refuses an edit that started from an older version, so a stale tab cannot overwrite a colleague's work. */
export function editRecord<Kind extends RecordKind>(
  actor: Actor,
  kind: Kind,
  { id, version }: Saved,
  fields: Partial<Fields<Kind>>,
): Promise<Saved> {
  return transaction(async () => {
    const before = await requireRecord(actor, kind, id, KINDS[kind].writer);
    const changes = changesBetween(before, fields);
    if (!changes.length) return { id, version: before.version };
    const after = { ...before, ...Object.fromEntries(changes.map(({ field, to }) => [field, to])) };
    const data = { ...fields, searchText: searchTextOf(kind, after), version: version + 1 };
    const { count } = await tableOf(kind).updateMany({ where: { id, version }, data });
    if (!count) throw new Refusal("CONFLICT");
    await audit(actor, id, "edited", { changes });
    return { id, version: version + 1 };
  });
}
