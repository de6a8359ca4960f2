import { withLinks, type Link } from "@/engineering/evidence/links";
import { refuse } from "@/engineering/input-error";
import { validate } from "@/engineering/method/validate";
import { findMethod } from "@/engineering/registry";
import type { Sheet } from "@/engineering/sheet/sheet";
import { evidenceText as text } from "@/messages/evidence";
import type { Actor } from "../access/actor";
import { requireRecordings } from "../evidence/recordings";
import { openSheet } from "../evidence/sheets";
import { db, lockRecord } from "../platform/database";

/** Whether the calculations that these links come from rest, as they stand today, on the calculation `id`. */
async function leadBackTo(id: string, links: Link[]): Promise<boolean> {
  const seen = new Set<string>();
  for (let next = links; next.length;) {
    const runIds = next.flatMap(({ from: { sheet } }) => ("runId" in sheet ? [sheet.runId] : []));
    const sources = await db().calculation.findMany({
      where: { runs: { some: { id: { in: runIds } } }, id: { notIn: [...seen] } },
      select: { id: true, links: true },
    });
    for (const source of sources) seen.add(source.id);
    next = sources.flatMap((source) => source.links as Link[]);
  }
  return seen.has(id);
}

/** The input to store. A linked value is read here from its source, never taken from the browser. */
export async function checkedInput(
  actor: Actor,
  { id, method: methodId }: { id?: string; method: string },
  { input, links }: { input: unknown; links: Link[] },
): Promise<unknown> {
  const method = findMethod(methodId);
  const linked: { link: Link; source: Sheet }[] = [];
  for (const link of links) linked.push({ link, source: (await openSheet(actor, link.from.sheet)).sheet });
  if (id && links.length) {
    // Two people could otherwise each close one half of a circle.
    await lockRecord(`links:${actor.teamId}`);
    if (await leadBackTo(id, links)) refuse("", text.linkCircle);
  }
  const filled = withLinks(method.field, input, linked);
  validate(method.input, filled);
  await requireRecordings(actor, method, filled);
  return filled;
}
