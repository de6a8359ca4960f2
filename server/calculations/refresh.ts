import { withLinks, type Link } from "@/engineering/evidence/links";
import type { SheetRef } from "@/engineering/evidence/pointer";
import { isInputError, refuse } from "@/engineering/input-error";
import type { Progress } from "@/engineering/method/method";
import { findMethod } from "@/engineering/registry";
import type { Sheet } from "@/engineering/sheet/sheet";
import { evidenceText as text } from "@/messages/evidence";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import { Changes } from "../evidence/changes";
import { storedSheet } from "../evidence/sheets";
import { replaceJob, type JobView } from "../jobs/jobs";
import { db, json, transaction } from "../platform/database";
import { editRecord, requireRecord, type Saved } from "../records/records";
import { computeRun, storeRun, type Computed } from "./runs";

/** A sheet that is stored, or the one that a calculation of the plan will get. */
type Newest = { sheet: Sheet } & ({ ref: SheetRef } | { awaits: string });
type Planned = { calculation: Saved; sources: Newest[]; computed: Computed };
/** In the order in which they must be stored. */
export type RefreshPlan = Map<string, Planned>;

export function requestRefresh(actor: Actor, id: string): Promise<JobView> {
  return transaction(async () => {
    await requireRecord(actor, "calculation", id, "engineer");
    return replaceJob(actor, "refresh-calculation", id, {});
  });
}

/** Runs the calculation again on its sources' newest results, after doing the same for each source that needs it. */
export async function planRefresh(actor: Actor, calculationId: string, progress: Progress): Promise<RefreshPlan> {
  const [plan, changes]: [RefreshPlan, Changes] = [new Map(), new Changes()];

  async function newestOf(ref: SheetRef): Promise<Newest> {
    const upToDate = (await changes.of(ref)).length ? await changes.successorOf(ref) : ref;
    const { sheet, record } = await storedSheet(upToDate ?? ref);
    if (upToDate) return { ref: upToDate, sheet };
    if (record.kind === "inspection") refuse("", fill(text.measurementGone, { name: record.name }));
    return { awaits: record.id, sheet: (plan.get(record.id) ?? (await add(record.id))).computed.sheet };
  }

  async function add(id: string): Promise<Planned> {
    const calculation = await db().calculation.findFirstOrThrow({ where: { id, teamId: actor.teamId } });
    const { name, method, deletedAt } = calculation;
    if (deletedAt) refuse("", fill(text.sourceInBin, { name }));
    const [links, sources] = [calculation.links as Link[], [] as Newest[]];
    for (const { from } of links) sources.push(await newestOf(from.sheet));
    try {
      const linked = links.map((link, at) => ({ link, source: sources[at].sheet }));
      const input = withLinks(findMethod(method).field, calculation.input, linked);
      const computed = await computeRun({ method, input, links }, id === calculationId ? progress : undefined);
      plan.set(id, { calculation, sources, computed });
      return plan.get(id)!;
    } catch (error) {
      if (isInputError(error)) refuse("", fill(text.cannotRefresh, { name, problem: error.problems[0].text }));
      throw error;
    }
  }

  await add(calculationId);
  return plan;
}

/** All or nothing: if someone has edited any of them meanwhile, it is a conflict. */
export async function storeRefresh(actor: Actor, plan: RefreshPlan): Promise<void> {
  const stored = new Map<string, SheetRef>();
  for (const [id, { calculation, sources, computed }] of plan) {
    const links = computed.links.map((link, at) => {
      const source = sources[at];
      return { ...link, from: { ...link.from, sheet: "ref" in source ? source.ref : stored.get(source.awaits)! } };
    });
    await editRecord(actor, "calculation", calculation, { input: json(computed.input), links: json(links) });
    stored.set(id, { runId: await storeRun(actor, id, { ...computed, links }) });
  }
}
