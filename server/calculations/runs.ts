import { isDeepStrictEqual } from "node:util";
import type { Link } from "@/engineering/evidence/links";
import type { Progress } from "@/engineering/method/method";
import { findMethod } from "@/engineering/registry";
import { sheetBlocks, type Block } from "@/engineering/sheet/blocks";
import { worstStatus, type Sheet, type Status } from "@/engineering/sheet/sheet";
import { calculationText as text } from "@/messages/calculations";
import { evidenceText } from "@/messages/evidence";
import { fill, type Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { documentFor, issueRevision } from "../documents/revisions";
import { appendixBlocks, citationsOf, originBlocks } from "../evidence/appendix";
import { Changes, isCurrent } from "../evidence/changes";
import { loadRecordings, type UsedRecording } from "../evidence/recordings";
import { pathsFrom } from "../evidence/sheets";
import { db, json, lockRecord, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { audit } from "../records/audit";
import { NAMED } from "../records/listing";
import { live, requireRecord } from "../records/records";

export type RunRequest = { method: string; input: unknown; links: Link[] };
export type Computed = Omit<RunRequest, "method"> & { sheet: Sheet; recordings: UsedRecording[] };
export type RunRow = {
  id: string;
  number: number;
  createdAt: Date;
  userName: string;
  status: Status | null;
  isCurrent: boolean;
  /** Whether it rests on other sheets or on recordings. */
  hasOrigins: boolean;
  /** Of the latest run only: what has changed among the sheets and recordings that it rests on. */
  changes: Text[];
};

const LISTED_RUNS = 50;

export async function computeRun(request: RunRequest, progress?: Progress): Promise<Computed> {
  const [method, { input, links }] = [findMethod(request.method), request];
  const { loaded, used } = await loadRecordings(method, input);
  return { input, links, recordings: used, sheet: method.run(input, progress, undefined, loaded) };
}

/** Gives the run's id. The very same computation as the latest run's adds none. */
export function storeRun(actor: Actor, calculationId: string, { sheet, ...given }: Computed): Promise<string> {
  return transaction(async () => {
    await lockRecord(calculationId);
    const last = await db().run.findFirst({
      where: { calculationId },
      orderBy: { number: "desc" },
      omit: { sheet: true },
    });
    const [input, links, recordings] = [given.input, given.links, given.recordings].map(json);
    const basis = { methodVersion: sheet.version, input, links, recordings };
    if (last && isDeepStrictEqual({ ...last, ...basis }, last)) return last.id;
    const number = (last?.number ?? 0) + 1;
    const result = { ...basis, sheet: json(sheet), status: worstStatus(sheet.checks) };
    const data = { calculationId, number, userId: actor.userId, ...result };
    const { id } = await db().run.create({ data, select: { id: true } });
    await audit(actor, calculationId, "computed", { number });
    return id;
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
  const changes = calculation.runs.length ? await new Changes().behind(calculation.runs[0]) : [];
  return calculation.runs.map((run, at) => ({
    ...{ id: run.id, number: run.number, createdAt: run.createdAt, userName: run.user.name },
    ...{ status: run.status as Status | null, isCurrent: isCurrent(run, calculation), changes: at ? [] : changes },
    hasOrigins: [run.links, run.recordings].some((list) => (list as unknown[]).length > 0),
  }));
}

export async function getRunSheet(actor: Actor, id: string): Promise<Sheet> {
  return found(await db().run.findFirst({ where: { id, calculation: live(actor, "calculation") } })).sheet as Sheet;
}

/** Freezes the latest run, and the sheets that it rests on, as a revision of the calculation's report. */
export function issueCalculationReport(
  actor: Actor,
  calculationId: string,
  head: Block[] = [],
): Promise<{ documentId: string }> {
  return transaction(async () => {
    await requireRecord(actor, "calculation", calculationId, "engineer");
    const include = { runs: { orderBy: { number: "desc" }, take: 1, omit: { sheet: true } } } as const;
    const calculation = await db().calculation.findUniqueOrThrow({ where: { id: calculationId }, include });
    const [{ name, projectId }, [run]] = [calculation, calculation.runs];
    if (!run || !isCurrent(run, calculation)) throw new Refusal("CONFLICT", text.notComputed);
    if ((await new Changes().behind(run)).length) throw new Refusal("CONFLICT", evidenceText.resultOutdated);
    const [own, ...behind] = await pathsFrom([{ runId: run.id }]);
    const subject = { kind: "calculation", calculationId } as const;
    const documentId = await documentFor(actor, subject, { name, projectId }, "engineer");
    const origin = fill(text.origin, { title: own.sheet.title, version: own.sheet.version, number: run.number });
    await issueRevision(actor, documentId, {
      blocks: [
        ...head,
        { kind: "paragraph", text: origin },
        ...sheetBlocks(own.sheet),
        ...(await originBlocks(own)),
        ...(await appendixBlocks(behind)),
      ],
      source: { runId: run.id },
      citations: citationsOf([own, ...behind]),
    });
    return { documentId };
  });
}

/** For callers that are a job already, such as the one that builds the example. Gives the run's id. */
export async function runAtOnce(actor: Actor, id: string): Promise<string> {
  const calculation = await db().calculation.findFirstOrThrow({ where: { ...live(actor, "calculation"), id } });
  return storeRun(actor, id, await computeRun({ ...calculation, links: calculation.links as Link[] }));
}
