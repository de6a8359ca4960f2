import { linkableInputs, shownLink, type Link, type ShownLink } from "@/engineering/evidence/links";
import type { SheetRef } from "@/engineering/evidence/pointer";
import { findMethod } from "@/engineering/registry";
import { calculationText } from "@/messages/calculations";
import { fill, type Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { db } from "../platform/database";
import { requireRecord } from "../records/records";
import { Changes } from "./changes";
import { measuredInspection } from "./measurements";
import { openSheet, storedSheet, type CitableSheet } from "./sheets";

export type TrailStop = Omit<CitableSheet, "links" | "teamId"> & { links: ShownLink[]; changes: Text[] };
export type SheetChoice = { ref: SheetRef; label: Text };

const LISTED_RUNS = 50;

export async function showLinks(of: { method: string; input: unknown; links: Link[] }): Promise<ShownLink[]> {
  if (!of.links.length) return [];
  const places = linkableInputs(findMethod(of.method).field, of.input);
  const shown: ShownLink[] = [];
  for (const link of of.links) {
    const place = places.find(({ field }) => field === link.field)!;
    shown.push(shownLink(link, await storedSheet(link.from.sheet), place));
  }
  return shown;
}

/** One stop on a reader's way from a number back to its measurement. */
export async function trailStop(actor: Actor, ref: SheetRef): Promise<TrailStop> {
  const opened = await openSheet(actor, ref);
  const links = await showLinks({ ...opened, method: opened.sheet.method });
  return { ...opened, links, changes: await new Changes().of(ref) };
}

/** A calculation's runs, newest first, or an inspection's measurements. */
export async function listSheets(actor: Actor, kind: "calculation" | "inspection", id: string): Promise<SheetChoice[]> {
  await requireRecord(actor, kind, id);
  if (kind === "inspection")
    return (await measuredInspection(id))!.measurements().map(({ ref, item }) => ({ ref, label: item.label }));
  const runs = await db().run.findMany({
    where: { calculationId: id },
    select: { id: true, number: true },
    orderBy: { number: "desc" },
    take: LISTED_RUNS,
  });
  return runs.map(({ id: runId, number }) => ({ ref: { runId }, label: fill(calculationText.run, { number }) }));
}
