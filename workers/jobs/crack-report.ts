import { section, type Block } from "@/engineering/sheet/blocks";
import type { Recording } from "@/engineering/signal/channel";
import { detectDamage } from "@/engineering/signal/detection/detect";
import { detectionBlocks } from "@/engineering/signal/detection/report";
import { readRecording } from "@/formats/read-recording";
import { testRunText } from "@/messages/datasets";
import { crackReportText as text } from "@/messages/detection";
import { fieldText, kindText } from "@/messages/records";
import type { Text } from "@/messages/text";
import type { CrackReportSource } from "@/server/datasets/crack-reports";
import { getTestRun, type PlacedTestRun } from "@/server/datasets/test-runs";
import { getDocument } from "@/server/documents/documents";
import { issueRevision } from "@/server/documents/revisions";
import { readContent } from "@/server/platform/file-store";
import type { JobHandler } from "../job";

const READING_SHARE = 0.7;

function placeBlock({ name, date, equipment }: PlacedTestRun): Block {
  const facts = [
    { label: testRunText.place, value: equipment.building.name },
    { label: kindText.equipment, value: equipment.name },
    { label: kindText.testRun, value: name },
    { label: fieldText.date, value: { date } },
  ];
  return { kind: "facts", facts };
}

function evidenceBlocks({ recordings, sampleRate }: CrackReportSource, read: Recording[]): Block[] {
  const rows = recordings.map(({ name, isReference, sha256 }, at) => {
    const [channel] = read[at].channels;
    const rate = { value: channel.sampleRate ?? sampleRate!, unit: "Hz" };
    return [name, isReference ? text.reference : text.examined, channel.samples.length, rate, sha256.slice(0, 16)];
  });
  const columns = [text.recording, text.role, text.samples, text.rate, text.checksum];
  return section("evidence", text.evidence, [
    { kind: "table", table: { name: "evidence", title: text.evidenceTitle, columns, rows } },
  ]);
}

export const crackReport: JobHandler<"crack-report"> = async ({ actor, recordId, payload: source, progress }) => {
  const testRun = await getTestRun(actor, (await getDocument(actor, recordId)).testRunId!);
  const read: (Recording & { warnings: Text[] })[] = [];
  for (const { name, sha256, readOptions } of source.recordings) {
    read.push(await readRecording(name, readContent(sha256), readOptions, ""));
    progress((READING_SHARE * read.length) / source.recordings.length);
  }
  const marked = (isReference: boolean): Recording[] =>
    read.filter((_, at) => source.recordings[at].isReference === isReference);
  const detection = detectDamage(
    { references: marked(true), suspects: marked(false), rate: source.sampleRate ?? undefined },
    (share) => progress(READING_SHARE + (1 - READING_SHARE) * share),
  );
  detection.warnings.unshift(...read.flatMap(({ warnings }) => warnings));
  const blocks = [placeBlock(testRun), ...detectionBlocks(detection), ...evidenceBlocks(source, read)];
  return () =>
    issueRevision(actor, recordId, {
      blocks,
      source,
      citations: source.recordings.map(({ id }) => ({ recordingId: id })),
    });
};
