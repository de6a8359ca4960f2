import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { BUILT_IN_CHECKLIST, type Checklist, type Item, type Section } from "@/engineering/inspection/checklist";
import { MEASUREMENTS, type MeasurementKind } from "@/engineering/inspection/measurements";
import { plainString } from "@/engineering/method/validate";
import { checklistText, sectionText } from "@/messages/checklist";
import { inputText } from "@/messages/input";
import { verbatim } from "@/messages/text";
import { scope, type Actor } from "../access/actor";
import { db, json, lockRecord, transaction } from "../platform/database";
import { Refusal } from "../platform/errors";
import { audit } from "../records/audit";

/** Without `words`, an item keeps the wording that it has, in both languages. */
const editedItem = z.object({
  id: z.string().regex(/^[a-zA-Z][\w-]{0,39}$/),
  section: z.enum(Object.keys(sectionText) as Section[]),
  words: plainString(200).min(1).optional(),
  measurement: z.enum(Object.keys(MEASUREMENTS) as MeasurementKind[]).optional(),
});
export const editedItems = z.array(editedItem).min(1).max(300);
export type EditedItem = z.infer<typeof editedItem>;

export async function currentChecklist(actor: Actor): Promise<Checklist> {
  const latest = await db().checklist.findFirst({ where: scope(actor, "read"), orderBy: { number: "desc" } });
  return latest ? { number: latest.number, items: latest.items as Item[] } : BUILT_IN_CHECKLIST;
}

/** Adds a version. `from` is the one that the edit started from. */
export function saveChecklist(actor: Actor, from: number, edited: EditedItem[]): Promise<void> {
  return transaction(async () => {
    const { teamId } = scope(actor, "engineer");
    await lockRecord(teamId);
    const current = await currentChecklist(actor);
    if (current.number !== from) throw new Refusal("CONFLICT");
    if (new Set(edited.map(({ id }) => id)).size < edited.length) refuse("items", checklistText.duplicateItem);
    const items = edited.map(({ words, ...item }, at): Item => {
      const label = words ? verbatim(words) : current.items.find(({ id }) => id === item.id)?.label;
      return { ...item, label: label ?? refuse(`items.${at}.words`, inputText.required) };
    });
    await db().checklist.create({ data: { teamId, number: from + 1, items: json(items) } });
    await audit(actor, teamId, "checklistSaved", { number: from + 1 });
  });
}
