import { createHash } from "node:crypto";
import { labelIn, partAt } from "@/engineering/evidence/parts";
import { refKey, type Pointer } from "@/engineering/evidence/pointer";
import { fingerprint } from "@/engineering/inspection/entries";
import type { Cited } from "@/engineering/report/tree";
import { LIVE_KEY_LENGTH } from "@/engineering/review/live-keys";
import type { Block } from "@/engineering/sheet/blocks";
import { reportText as text } from "@/messages/reports";
import { fill, joined, type Text } from "@/messages/text";
import { scope, type Actor } from "../access/actor";
import { Changes } from "../evidence/changes";
import { openSheet, storedSheet, type CitableSheet } from "../evidence/sheets";
import { db, json } from "../platform/database";
import { found } from "../platform/errors";

/**
 * What a report's `{live=key}` stands for. It never changes: updating a number puts another key in the text.
 * Numbers with the same `lineage` are the same quantity from different runs.
 */
export type LiveNumber = {
  key: string;
  pointer: Pointer;
  isPinned: boolean;
  label: Text;
  lineage: string;
  cited: Cited;
};

/** Of a number that is out of date. Without `next`, its calculation must be run again, or no longer gives it. */
export type Outdated = { key: string; changes: Text[]; next?: Omit<LiveNumber, "key">; calculationId?: string };

const KEY_LETTERS = "abcdefghijkmnpqrstuvwxyz23456789";

/** A pinned number is cited as history, and says so wherever it stands. */
function numberAt(source: CitableSheet, pointer: Pointer, isPinned: boolean): Omit<LiveNumber, "key"> | undefined {
  const { sheet, record, edition, ref } = source;
  const part = partAt(sheet, pointer);
  if (!part) return undefined;
  const label = labelIn(record.name, part);
  const lineage = ["runId" in ref ? record.id : ref.itemId, pointer.part, pointer.name].join("/");
  const pinned: Block[] = isPinned
    ? [{ kind: "callout", status: "warn", title: fill(text.pinnedBlock, { edition }) }]
    : [];
  const cited: Cited = part.blocks
    ? {
        kind: "blocks",
        title: part.part === "sheet" ? joined(record.name, edition) : part.label,
        blocks: [...pinned, ...part.blocks],
      }
    : {
        kind: "inline",
        text: fill(isPinned ? text.pinnedValue : text.value, { value: part.value, edition }),
        status: part.status,
      };
  return { pointer, isPinned, label, lineage, cited };
}

export async function cite(actor: Actor, pointer: Pointer, isPinned: boolean): Promise<LiveNumber> {
  const { teamId } = scope(actor, "engineer");
  const content = json(found(numberAt(await openSheet(actor, pointer.sheet), pointer, isPinned)));
  const digest = createHash("sha256").update(fingerprint(content)).digest();
  const key = [...digest.subarray(0, LIVE_KEY_LENGTH)].map((byte) => KEY_LETTERS[byte % KEY_LETTERS.length]).join("");
  await db().liveNumber.createMany({ data: { teamId, key, content }, skipDuplicates: true });
  return { key, ...(content as Omit<LiveNumber, "key">) };
}

/** In the order given. A key of another team, or a mistyped one, gives nothing. */
export async function liveNumbers(teamId: string, keys: string[]): Promise<LiveNumber[]> {
  const rows = await db().liveNumber.findMany({ where: { teamId, key: { in: keys } } });
  const byKey = new Map(rows.map(({ key, content }) => [key, { key, ...(content as Omit<LiveNumber, "key">) }]));
  return [...new Set(keys)].flatMap((key) => byKey.get(key) ?? []);
}

export async function anyOutdated(numbers: LiveNumber[]): Promise<boolean> {
  const changes = new Changes();
  for (const { pointer, isPinned } of numbers) if (!isPinned && (await changes.of(pointer.sheet)).length) return true;
  return false;
}

export async function outdatedAmong(numbers: LiveNumber[]): Promise<Outdated[]> {
  const [changes, outdated] = [new Changes(), [] as Outdated[]];
  const followed = numbers.filter(({ isPinned }) => !isPinned);
  for (const [sheetKey, ref] of new Map(followed.map(({ pointer: { sheet } }) => [refKey(sheet), sheet]))) {
    const reasons = await changes.of(ref);
    if (!reasons.length) continue;
    const successor = await changes.successorOf(ref);
    const source = await storedSheet(successor ?? ref);
    for (const { key, pointer } of followed.filter((number) => refKey(number.pointer.sheet) === sheetKey)) {
      const next = successor && numberAt(source, { ...pointer, sheet: successor }, false);
      const calculationId = !successor && source.record.kind === "calculation" ? source.record.id : undefined;
      outdated.push({ key, changes: reasons, next, calculationId });
    }
  }
  return outdated;
}
