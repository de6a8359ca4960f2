import { createHash } from "node:crypto";
import type { CrackDepth } from "@/engineering/signal/detection/crack-depth";
import type { Result, Verdict } from "@/engineering/signal/detection/detect";
import type { TrendPoint } from "@/engineering/signal/detection/trend";
import type { Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { crackReportSource, type CrackReportSource, type SourceRecording } from "../datasets/crack-reports";
import { db, json, type Prisma } from "../platform/database";
import { publish } from "../platform/events";
import { LIVE } from "../records/kinds";
import { requireRecord } from "../records/records";

export type { TrendPoint };

/** What is stored of a recording's last result. */
export type Score = Pick<Result, "verdict" | "score" | "threshold" | "gear"> & {
  crackDepth?: CrackDepth;
  reason?: Text;
};
export type ScoreView = Score & { recordingId: string; isOutdated: boolean };

const MOST_IN_TREND = 60;
const GRAVITY: Verdict[] = ["healthy", "inconclusive", "damaged"];

export function scoreOf({ verdict, score, threshold, gear, crackDepth, reason, depthReason }: Result): Score {
  return { verdict, score, threshold, gear, crackDepth, reason: reason ?? depthReason };
}

/** A job's payload comes back from the database with its keys in another order. */
function canonical(value: unknown): string {
  const sorted = (own: object): object => Object.fromEntries(Object.entries(own).sort(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify(value, (_, own: unknown) =>
    own && typeof own === "object" && !Array.isArray(own) ? sorted(own) : own,
  );
}

/** For each recording to examine, a checksum of all that its score depends on. */
export function basesOf({ recordings, ...settings }: CrackReportSource): Map<string, string> {
  const content = (one: SourceRecording): object => ({ ...one, name: "" });
  const references = recordings.filter(({ isReference }) => isReference).map(content);
  const shared = createHash("sha256").update(canonical([settings, references]));
  const suspects = recordings.filter(({ isReference }) => !isReference);
  return new Map(
    suspects.map((one) => [
      one.id,
      shared
        .copy()
        .update(canonical(content(one)))
        .digest("hex"),
    ]),
  );
}

export async function scoresOf(source: CrackReportSource): Promise<ScoreView[]> {
  const bases = basesOf(source);
  const rows = await db().recordingScore.findMany({ where: { recordingId: { in: [...bases.keys()] } } });
  return rows.map(({ recordingId, basis, result }) => ({
    ...(result as Score),
    recordingId,
    isOutdated: basis !== bases.get(recordingId),
  }));
}

export async function listScores(actor: Actor, testRunId: string): Promise<ScoreView[]> {
  await requireRecord(actor, "testRun", testRunId);
  return scoresOf(await crackReportSource(testRunId));
}

/** Keeps those scores whose grounds have not changed since `source`, and returns their recordings' ids. */
export async function storeScores(
  actor: Actor,
  testRunId: string,
  source: CrackReportSource,
  scores: Map<string, Score>,
): Promise<string[]> {
  const [before, now] = [basesOf(source), basesOf(await crackReportSource(testRunId))];
  const kept = [...scores].filter(([id]) => now.has(id) && before.get(id) === now.get(id));
  for (const [recordingId, score] of kept) {
    const data = { basis: now.get(recordingId)!, result: json(score) };
    await db().recordingScore.upsert({ where: { recordingId }, create: { recordingId, ...data }, update: data });
  }
  await publish({ teamId: actor.teamId, recordId: testRunId, topic: "record" });
  return kept.map(([id]) => id);
}

export function worstOf<Own extends Score>(scores: Own[]): Own | undefined {
  const share = ({ score, threshold }: Score): number => (score ?? 0) / (threshold ?? 1);
  const gravity = ({ verdict }: Score): number => GRAVITY.indexOf(verdict);
  return scores.toSorted((a, b) => gravity(b) - gravity(a) || share(b) - share(a))[0];
}

const SCORED = { deletedAt: null, isReference: false, score: { isNot: null } } satisfies Prisma.RecordingWhereInput;

/** The worst stored score of each of these test runs that has one. */
export async function worstScores(testRunIds: string[]): Promise<Map<string, Score & { isSimulated: boolean }>> {
  const rows = await db().recording.findMany({
    where: { ...SCORED, testRunId: { in: testRunIds } },
    select: { testRunId: true, simulation: true, score: { select: { result: true } } },
  });
  return new Map(
    testRunIds.flatMap((id) => {
      const own = rows.filter(({ testRunId }) => testRunId === id);
      const worst = worstOf(
        own.map(({ score, simulation }) => ({ ...(score!.result as Score), isSimulated: simulation !== null })),
      );
      return worst ? [[id, worst]] : [];
    }),
  );
}

/** The equipment's latest scored test runs, oldest first. */
export async function trendOf(equipmentId: string): Promise<TrendPoint[]> {
  const runs = await db().testRun.findMany({
    where: { ...LIVE.testRun, equipmentId, recordings: { some: SCORED } },
    select: { id: true, name: true, date: true },
    orderBy: [{ date: "desc" }, { id: "desc" }],
    take: MOST_IN_TREND,
  });
  const worst = await worstScores(runs.map(({ id }) => id));
  return runs.reverse().flatMap(({ id, name, date }) => (worst.has(id) ? [{ ...worst.get(id)!, name, date }] : []));
}
