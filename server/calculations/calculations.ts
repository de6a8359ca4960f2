import { z } from "zod";
import { validate } from "@/engineering/method/validate";
import { findMethod } from "@/engineering/registry";
import type { Status } from "@/engineering/sheet/sheet";
import type { Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { replaceJob } from "../jobs/jobs";
import { db, json, transaction } from "../platform/database";
import { found } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";
import { isCurrent } from "./runs";

export const calculationFields = z.object({ name: schemas.name, input: z.unknown() });
type CalculationFields = z.infer<typeof calculationFields>;

export type CalculationRow = Named & { title: Text; updatedAt: Date; status: Status | null };
export type CalculationView = Named & { version: number; method: string; input: unknown; project: Named | null };

export function listCalculations(
  actor: Actor,
  query: ListQuery & { projectId?: string },
): Promise<Page<CalculationRow>> {
  const filter = { ...live(actor, "calculation"), projectId: query.projectId };
  const runs = { orderBy: { number: "desc" }, take: 1, omit: { sheet: true } } as const;
  return listPage(query, db().calculation, filter, async (page) =>
    (await db().calculation.findMany({ ...page, include: { runs } })).map((row) => {
      const {
        id,
        name,
        method,
        updatedAt,
        runs: [run],
      } = row;
      // An older run's "pass" says nothing of the inputs as they are now.
      return {
        id,
        name,
        title: findMethod(method).title,
        updatedAt,
        status: run && isCurrent(run, row) ? (run.status as Status | null) : null,
      };
    }),
  );
}

export async function getCalculation(actor: Actor, id: string): Promise<CalculationView> {
  return found(
    await db().calculation.findFirst({ where: { ...live(actor, "calculation"), id }, include: { project: NAMED } }),
  );
}

/** What is saved is always recomputed by a worker, whatever the browser showed. */
export function createCalculation(
  actor: Actor,
  place: { method: string; projectId?: string },
  { name, input }: CalculationFields,
): Promise<Saved> {
  return transaction(async () => {
    const { method, projectId } = place;
    if (projectId) await requireRecord(actor, "project", projectId);
    validate(findMethod(method).input, input);
    const saved = await createRecord(actor, "calculation", { name, method, projectId, input: json(input) });
    await replaceJob(actor, "run-calculation", saved.id, { method, input });
    return saved;
  });
}

export function updateCalculation(actor: Actor, target: Saved, { name, input }: CalculationFields): Promise<Saved> {
  return transaction(async () => {
    const { method } = await getCalculation(actor, target.id);
    validate(findMethod(method).input, input);
    const saved = await editRecord(actor, "calculation", target, { name, input: json(input) });
    await replaceJob(actor, "run-calculation", saved.id, { method, input });
    return saved;
  });
}
