import { z } from "zod";
import { links, type Link, type ShownLink } from "@/engineering/evidence/links";
import { findMethod } from "@/engineering/registry";
import type { Status } from "@/engineering/sheet/sheet";
import type { Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { Changes, isCurrent } from "../evidence/changes";
import { showLinks } from "../evidence/trail";
import { replaceJob } from "../jobs/jobs";
import { db, json, transaction } from "../platform/database";
import { found } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";
import { checkedInput } from "./linking";

export const calculationFields = z.object({ name: schemas.name, input: z.unknown(), links: links.optional() });
type CalculationFields = z.infer<typeof calculationFields>;

export type CalculationRow = Named & { title: Text; updatedAt: Date; status: Status | null; isOutdated: boolean };
export type CalculationView = Named & {
  version: number;
  method: string;
  input: unknown;
  links: ShownLink[];
  project: Named | null;
};

export function listCalculations(
  actor: Actor,
  query: ListQuery & { projectId?: string },
): Promise<Page<CalculationRow>> {
  const filter = { ...live(actor, "calculation"), projectId: query.projectId };
  const include = { runs: { orderBy: { number: "desc" }, take: 1, omit: { sheet: true } } } as const;
  const changes = new Changes();
  return listPage(query, db().calculation, filter, async (page) => {
    const rows = (await db().calculation.findMany({ ...page, include })).map(async (row) => {
      const [{ id, name, method, updatedAt }, run] = [row, row.runs.at(0)];
      const isOutdated = run !== undefined && (await changes.behind(run)).length > 0;
      // An older run's "pass" says nothing of the inputs as they are now.
      const status = run && !isOutdated && isCurrent(run, row) ? (run.status as Status | null) : null;
      return { id, name, title: findMethod(method).title, updatedAt, status, isOutdated };
    });
    return Promise.all(rows);
  });
}

export async function getCalculation(actor: Actor, id: string): Promise<CalculationView> {
  const where = { ...live(actor, "calculation"), id };
  const calculation = found(await db().calculation.findFirst({ where, include: { project: NAMED } }));
  return { ...calculation, links: await showLinks({ ...calculation, links: calculation.links as Link[] }) };
}

/** What is saved is always recomputed by a worker, whatever the browser showed. */
export function createCalculation(
  actor: Actor,
  { method, projectId }: { method: string; projectId?: string },
  { name, links = [], ...fields }: CalculationFields,
): Promise<Saved> {
  return transaction(async () => {
    if (projectId) await requireRecord(actor, "project", projectId);
    const input = await checkedInput(actor, { method }, { input: fields.input, links });
    const stored = { name, method, projectId, input: json(input), links: json(links) };
    const saved = await createRecord(actor, "calculation", stored);
    await replaceJob(actor, "run-calculation", saved.id, { method, input, links });
    return saved;
  });
}

/** Without `links`, every input is as typed. */
export function updateCalculation(
  actor: Actor,
  target: Saved,
  { name, links = [], ...fields }: CalculationFields,
): Promise<Saved> {
  return transaction(async () => {
    const where = { ...live(actor, "calculation", "engineer"), id: target.id };
    const { id, method } = found(await db().calculation.findFirst({ where }));
    const input = await checkedInput(actor, { id, method }, { input: fields.input, links });
    const saved = await editRecord(actor, "calculation", target, { name, input: json(input), links: json(links) });
    await replaceJob(actor, "run-calculation", id, { method, input, links });
    return saved;
  });
}
