import { isInputError } from "@/engineering/input-error";
import type { Recording } from "@/engineering/signal/channel";
import { createDetector, type Detector } from "@/engineering/signal/detection/detect";
import { crackReportSource } from "@/server/datasets/crack-reports";
import { loadRecording } from "@/server/datasets/load-recording";
import { detectionOptions } from "@/server/monitoring/detection-options";
import { scoreOf, scoresOf, storeScores, type Score } from "@/server/monitoring/scores";
import { alertOfDamage } from "@/server/monitoring/watch";
import type { JobHandler } from "../job";

/** What cannot be judged is inconclusive, and says why: nobody is waiting to read a failed job. */
function unjudged(error: unknown): Score {
  if (!isInputError(error)) throw error;
  return { verdict: "inconclusive", score: null, threshold: null, reason: error.problems[0].text };
}

/** Scores those recordings of a test run that have no score, or one whose grounds have changed. */
export const scoreRecordings: JobHandler<"score-recordings"> = async ({ actor, recordId: testRunId, progress }) => {
  const source = await crackReportSource(testRunId);
  const current = (await scoresOf(source)).filter(({ isOutdated }) => !isOutdated);
  const due = source.recordings.filter(
    ({ id, isReference }) => !isReference && !current.some((one) => one.recordingId === id),
  );

  async function learn(): Promise<Detector> {
    const references: Recording[] = [];
    for (const { id, isReference } of source.recordings) if (isReference) references.push(await loadRecording(id));
    return createDetector(references, detectionOptions(source));
  }
  let detector: Promise<Detector> | undefined;
  const scores = new Map<string, Score>();
  for (const { id } of due) {
    const judged = (detector ??= learn()).then(async ({ judge }) => scoreOf(judge(await loadRecording(id))));
    scores.set(id, await judged.catch(unjudged));
    progress(scores.size / due.length);
  }
  return async () => {
    const stored = await storeScores(actor, testRunId, source, scores);
    // A report may have scored a new recording first, and alerts nobody.
    const damaged = [
      ...stored.filter((id) => scores.get(id)!.verdict === "damaged"),
      ...current.filter(({ verdict }) => verdict === "damaged").map(({ recordingId }) => recordingId),
    ];
    await alertOfDamage(testRunId, damaged);
  };
};
