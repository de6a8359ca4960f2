import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { RECORD_KINDS, tableOf, type RecordKind } from "./kinds";
import { NAMED } from "./listing";
import { live } from "./records";
import { matching } from "./search-text";

export type Hit = { kind: RecordKind; id: string; name: string };
const HITS_PER_KIND = 6;

export async function searchRecords(actor: Actor, query: string, only?: RecordKind[]): Promise<Hit[]> {
  const kinds = RECORD_KINDS.filter(
    (kind) => (kind === "document" || may(actor.role, "read")) && (!only || only.includes(kind)),
  );
  const hits = kinds.map(async (kind) => {
    const visible = kind === "document" ? visibleDocuments(actor) : live(actor, kind);
    const where = { ...visible, AND: matching(query) };
    const [table, orderBy] = [tableOf(kind), [{ searchText: "asc" }, { id: "asc" }]];
    // Ids first, which the index holds: a word of one or two letters has no trigram, and is tried on every entry.
    const ids = await table.findMany({ where, select: { id: true }, orderBy, take: HITS_PER_KIND * (only ? 4 : 1) });
    if (!ids.length) return [];
    const rows = await table.findMany({ where: { id: { in: ids.map(({ id }) => id) } }, ...NAMED, orderBy });
    return rows.map(({ id, name }) => ({ kind, id, name }));
  });
  return (await Promise.all(hits)).flat();
}
