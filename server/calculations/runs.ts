import { isDeepStrictEqual } from "node:util";
import { findMethod } from "@/engineering/registry";
import { sheetBlocks } from "@/engineering/sheet/blocks";
import { worstStatus, type Sheet, type Status } from "@/engineering/sheet/sheet";
import { calculationText as text } from "@/messages/calculations";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import { documentFor, issueRevision } from "../documents/revisions";
import { db, json, lockRecord, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { audit } from "../records/audit";
import { NAMED } from "../records/listing";
import { live, requireRecord } from "../records/records";

type Inputs = { method: string; input: unknown };
export type RunRow = {
  id: string;
  number: number;
  createdAt: Date;
  userName: string;
  status: Status | null;
  isCurrent: boolean;
};

const LISTED_RUNS = 50;

/** What a calculation's report is made from. */
export function calculationSource({ method, input }: Inputs): { version: number; input: unknown } {
  return { version: findMethod(method).version, input };
}

export function isCurrent(run: { methodVersion: number; input: unknown }, calculation: Inputs): boolean {
  return isDeepStrictEqual({ version: run.methodVersion, input: run.input }, calculationSource(calculation));
}

export function storeRun(actor: Actor, calculationId: string, input: unknown, sheet: Sheet): Promise<void> {
  return transaction(async () => {
    await lockRecord(calculationId);
    const last = await db().run.findFirst({
      where: { calculationId },
      orderBy: { number: "desc" },
      omit: { sheet: true },
    });
    if (last && isCurrent(last, { method: sheet.method, input })) return;
    const number = (last?.number ?? 0) + 1;
    const result = {
      methodVersion: sheet.version,
      input: json(input),
      sheet: json(sheet),
      status: worstStatus(sheet.checks),
    };
    await db().run.create({ data: { calculationId, number, userId: actor.userId, ...result } });
    await audit(actor, calculationId, "computed", { number });
  });
}

export async function listRuns(actor: Actor, id: string): Promise<RunRow[]> {
  const runs = {
    orderBy: { number: "desc" },
    take: LISTED_RUNS,
    omit: { sheet: true },
    include: { user: NAMED },
  } as const;
  const calculation = found(
    await db().calculation.findFirst({ where: { ...live(actor, "calculation"), id }, include: { runs } }),
  );
  return calculation.runs.map((run) => ({
    ...{ id: run.id, number: run.number, createdAt: run.createdAt, userName: run.user.name },
    ...{ status: run.status as Status | null, isCurrent: isCurrent(run, calculation) },
  }));
}

export async function getRunSheet(actor: Actor, id: string): Promise<Sheet> {
  return found(await db().run.findFirst({ where: { id, calculation: live(actor, "calculation") } })).sheet as Sheet;
}

/** Freezes the latest run as a revision of the calculation's report. */
export function issueCalculationReport(actor: Actor, calculationId: string): Promise<{ documentId: string }> {
  return transaction(async () => {
    await requireRecord(actor, "calculation", calculationId, "engineer");
    const include = { runs: { orderBy: { number: "desc" }, take: 1 } } as const;
    const calculation = await db().calculation.findUniqueOrThrow({ where: { id: calculationId }, include });
    const {
      name,
      projectId,
      runs: [run],
    } = calculation;
    if (!run || !isCurrent(run, calculation)) throw new Refusal("CONFLICT", text.notComputed);
    const sheet = run.sheet as Sheet;
    const documentId = await documentFor(
      actor,
      { kind: "calculation", calculationId },
      { name, projectId },
      "engineer",
    );
    const origin = fill(text.origin, { title: sheet.title, version: sheet.version, number: run.number });
    await issueRevision(actor, documentId, {
      blocks: [{ kind: "paragraph", text: origin }, ...sheetBlocks(sheet)],
      source: calculationSource(calculation),
      citations: [{ runId: run.id }],
    });
    return { documentId };
  });
}
