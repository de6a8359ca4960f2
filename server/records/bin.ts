import { recordText } from "@/messages/records";
import { scope, type Actor } from "../access/actor";
import { transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { audit } from "./audit";
import { KINDS, LIVE, RECORD_KINDS, tableOf, type RecordKind } from "./kinds";
import { pageFrom, sliceOf, type Page } from "./listing";
import { requireRecord } from "./records";
import { matching } from "./search-text";

export type Binned = { kind: RecordKind; id: string; name: string; deletedAt: Date };

export function moveToBin(actor: Actor, kind: RecordKind, id: string): Promise<void> {
  return transaction(async () => {
    await requireRecord(actor, kind, id, KINDS[kind].writer);
    await tableOf(kind).updateMany({ where: { id }, data: { deletedAt: new Date() } });
    await audit(actor, id, "binned");
  });
}

export function restoreFromBin(actor: Actor, kind: RecordKind, id: string): Promise<void> {
  return transaction(async () => {
    const table = tableOf(kind);
    found(await table.findFirst({ where: { ...scope(actor, KINDS[kind].writer), id, deletedAt: { not: null } } }));
    await table.updateMany({ where: { id }, data: { deletedAt: null } });
    if (!(await table.count({ where: { ...LIVE[kind], id } }))) throw new Refusal("CONFLICT", recordText.parentInBin);
    await audit(actor, id, "restored");
  });
}

export async function listBin(actor: Actor, search: string, page: number): Promise<Page<Binned>> {
  const where = { ...scope(actor, "read"), deletedAt: { not: null }, AND: matching(search) };
  const { skip, take } = sliceOf(page);
  const select = { id: true, name: true, deletedAt: true };
  const rows: Binned[] = [];
  let total = 0;
  for (const kind of RECORD_KINDS) {
    const latest = await tableOf(kind).findMany({ where, select, orderBy: { deletedAt: "desc" }, take: skip + take });
    rows.push(...latest.map(({ id, name, deletedAt }) => ({ kind, id, name, deletedAt: deletedAt! })));
    total += await tableOf(kind).count({ where });
  }
  return pageFrom(rows.sort((a, b) => +b.deletedAt - +a.deletedAt).slice(skip, skip + take), total);
}
