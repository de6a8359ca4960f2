import { v7 as uuid7 } from "uuid";
import { scope, type Actor } from "../access/actor";
import type { Permission } from "../access/roles";
import { db, Prisma, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { audit, auditMany, changesBetween } from "./audit";
import { KINDS, LIVE, tableOf, type RecordKind, type RecordRow } from "./kinds";
import { folded } from "./search-text";

type Fields<Kind extends RecordKind> = Omit<
  Exclude<Prisma.TypeMap["model"][Capitalize<Kind>]["operations"]["createMany"]["args"]["data"], unknown[]>,
  "teamId" | "searchText"
>;
export type Saved = { id: string; version: number };

export function searchTextOf(kind: RecordKind, fields: object): string {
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
    const { id } = await tableOf(kind).create({ data, select: { id: true } });
    await audit(actor, id, "created");
    return { id, version: 1 };
  });
}

function modelOf(kind: RecordKind): Capitalize<RecordKind> {
  return `${kind[0].toUpperCase()}${kind.slice(1)}` as Capitalize<RecordKind>;
}

/** As SQL. The names come from the schema, never from input. */
function columnsOf(kind: RecordKind, isWanted: (name: string) => boolean): string {
  const names = Object.keys(Prisma[`${modelOf(kind)}ScalarFieldEnum`]).filter(isWanted);
  return names.map((name) => `"${name}"`).join(", ");
}

/**
 * `createRecord` for thousands, over which Prisma would take seconds. Fields must be plain JSON.
 * Returns the ids, in the order given.
 */
export function createRecords<Kind extends RecordKind>(
  actor: Actor,
  kind: Kind,
  rows: Fields<Kind>[],
): Promise<string[]> {
  return transaction(async () => {
    const now = new Date();
    const common = { ...scope(actor, KINDS[kind].writer), createdAt: now, updatedAt: now };
    // A column that a row leaves out takes its default, so a statement takes only rows that give the same ones.
    const byColumns = new Map<string, object[]>();
    const created = rows.map((fields) => {
      const id = uuid7();
      const row: Record<string, unknown> = { ...fields, ...common, id, searchText: searchTextOf(kind, fields) };
      const columns = columnsOf(kind, (name) => row[name] !== undefined);
      if (!byColumns.get(columns)?.push(row)) byColumns.set(columns, [row]);
      return { id };
    });
    const table = Prisma.raw(`"${modelOf(kind)}"`);
    for (const [columns, alike] of byColumns) {
      await db().$executeRaw`
        insert into ${table} (${Prisma.raw(columns)})
        select ${Prisma.raw(columns)} from jsonb_populate_recordset(null::${table}, ${JSON.stringify(alike)}::jsonb)`;
    }
    await auditMany(actor, "created", created);
    return created.map(({ id }) => id);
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

/** `editRecord` for thousands of records, in one statement. `before` is each as the caller read it. */
export function editRecords(
  actor: Actor,
  kind: RecordKind,
  edits: { before: RecordRow; fields: object }[],
): Promise<void> {
  return transaction(async () => {
    const { teamId } = scope(actor, KINDS[kind].writer);
    const changed = edits
      .map((edit) => ({ ...edit, changes: changesBetween(edit.before, edit.fields) }))
      .filter(({ changes }) => changes.length);
    if (!changed.length) return;
    const rows = changed.map(({ before, fields }) => ({
      id: before.id,
      version: before.version,
      data: { ...fields, searchText: searchTextOf(kind, { ...before, ...fields }) },
    }));
    const names = new Set(["searchText", ...changed.flatMap(({ changes }) => changes.map(({ field }) => field))]);
    const columns = Prisma.raw(columnsOf(kind, (name) => names.has(name)));
    const count = await db().$executeRaw`
      update ${Prisma.raw(`"${modelOf(kind)}"`)} as record
      set (${columns}) = (select ${columns} from jsonb_populate_record(record, edit.data)), version = record.version + 1, "updatedAt" = now()
      from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as edit(id uuid, version int, data jsonb)
      where record.id = edit.id and record.version = edit.version and record."teamId" = ${teamId}::uuid`;
    if (count < rows.length) throw new Refusal("CONFLICT");
    await auditMany(
      actor,
      "edited",
      changed.map(({ before, changes }) => ({ id: before.id, details: { changes } })),
    );
  });
}
