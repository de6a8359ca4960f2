import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { RECORD_KINDS, tableOf, type RecordKind } from "./kinds";
import { NAMED } from "./listing";
import { live } from "./records";
import { matching, matchingAnyKind } from "./search-text";

export type Hit = { kind: RecordKind; id: string; name: string };
const HITS_PER_KIND = 6;
const BY_NAME = [{ searchText: "asc" }, { id: "asc" }];
const NEWEST_FIRST = [{ updatedAt: "desc" }, { id: "desc" }];

export async function searchRecords(actor: Actor, query: string, only?: RecordKind[]): Promise<Hit[]> {
  const kinds = RECORD_KINDS.filter(
    (kind) => (kind === "document" || may(actor.role, "read")) && (!only || only.includes(kind)),
  );
  const hits = kinds.map(async (kind) => {
    const visible = kind === "document" ? visibleDocuments(actor) : live(actor, kind);
    const where = { ...visible, AND: only ? matching(query) : matchingAnyKind(query) };
    // Thousands of findings share each name, so the alphabet neither tells them apart nor reaches a match soon.
    const [table, orderBy] = [tableOf(kind), kind === "finding" ? NEWEST_FIRST : BY_NAME];
    // Ids first, which an index holds.
    const ids = await table.findMany({ where, select: { id: true }, orderBy, take: HITS_PER_KIND * (only ? 4 : 1) });
    if (!ids.length) return [];
    const rows = await table.findMany({ where: { id: { in: ids.map(({ id }) => id) } }, ...NAMED, orderBy });
    return rows.map(({ id, name }) => ({ kind, id, name }));
  });
  return (await Promise.all(hits)).flat();
}
