import { section, type Block } from "@/engineering/sheet/blocks";
import { detectDamage } from "@/engineering/signal/detection/detect";
import { detectionBlocks } from "@/engineering/signal/detection/report";
import { trendBlocks } from "@/engineering/signal/detection/trend";
import { detectionViews } from "@/engineering/signal/detection/views";
import { testRunText } from "@/messages/datasets";
import { crackReportText as text, detectionText } from "@/messages/detection";
import { channelCalibrationText } from "@/messages/instruments";
import { fieldText, kindText } from "@/messages/records";
import { fill, inSequence, type Text } from "@/messages/text";
import type { CrackReportSource } from "@/server/datasets/crack-reports";
import { loadRecording, type CalibratedRecording } from "@/server/datasets/load-recording";
import { getTestRun, type PlacedTestRun } from "@/server/datasets/test-runs";
import { getDocument } from "@/server/documents/documents";
import { issueRevision } from "@/server/documents/revisions";
import { detectionOptions } from "@/server/monitoring/detection-options";
import { scoreOf, storeScores, trendOf } from "@/server/monitoring/scores";
import type { JobHandler } from "../job";

const [READING_SHARE, JUDGING_SHARE] = [0.4, 0.5];

function placeBlock({ name, date, equipment }: PlacedTestRun, { teeth, speed, model }: CrackReportSource): Block {
  const facts = [
    { label: testRunText.place, value: equipment.building.name },
    { label: kindText.equipment, value: equipment.name },
    { label: kindText.testRun, value: name },
    { label: fieldText.date, value: { date } },
    ...(teeth ? [{ label: detectionText.teeth, value: teeth.join(" / ") }] : []),
    ...(speed ? [{ label: detectionText.speed, value: { value: speed, unit: "rpm" } }] : []),
    ...(model ? [{ label: fieldText.crackModelId, value: model.name }] : []),
  ];
  return { kind: "facts", facts };
}

function simulatedBlocks(read: CalibratedRecording[]): Block[] {
  const count = read.filter(({ isSimulated }) => isSimulated).length;
  const title = fill(text.someSimulated, { count, total: read.length });
  return count ? [{ kind: "callout", status: "warn", title, text: text.simulatedHint }] : [];
}

function calibrationOf({ calibrations }: CalibratedRecording): Text {
  const each = calibrations.map(({ channel, certificateId, calibration: { certificate } }) => {
    if (!certificate) return fill(text.bySensitivity, { channel });
    const named = fill(text.byCertificate, { channel, number: certificate.number, instrument: certificate.instrument });
    return certificateId ? named : fill(channelCalibrationText.fromElsewhere, { certificate: named });
  });
  return each.length ? inSequence(each) : text.uncalibrated;
}

function evidenceBlocks({ recordings }: CrackReportSource, read: CalibratedRecording[]): Block[] {
  const rows = read.map((recording, at) => {
    const { name, sha256, isSimulated, channels } = recording;
    const role = recordings[at].isReference ? text.reference : text.examined;
    const rate = channels[0].sampleRate && { value: channels[0].sampleRate, unit: "Hz" };
    const origin = isSimulated ? text.simulated : text.uploaded;
    return [name, role, origin, channels[0].samples.length, rate, calibrationOf(recording), sha256.slice(0, 16)];
  });
  const columns = [text.recording, text.role, text.origin, text.samples, text.rate, text.calibration, text.checksum];
  return section("evidence", text.evidence, [
    { kind: "table", table: { name: "evidence", title: text.evidenceTitle, columns, rows } },
  ]);
}

export const crackReport: JobHandler<"crack-report"> = async ({ actor, recordId, payload: source, progress }) => {
  const testRun = await getTestRun(actor, (await getDocument(actor, recordId)).testRunId!);
  const read: CalibratedRecording[] = [];
  for (const { id } of source.recordings) {
    read.push(await loadRecording(id));
    progress((READING_SHARE * read.length) / source.recordings.length);
  }
  const [references, suspects] = [true, false].map((wanted) =>
    read.filter((_, at) => source.recordings[at].isReference === wanted),
  );
  const detection = detectDamage({ references, suspects, ...detectionOptions(source) }, (share) =>
    progress(READING_SHARE + JUDGING_SHARE * share),
  );
  detection.warnings.unshift(...read.flatMap(({ warnings }) => warnings));
  const views = detectionViews(detection, references, suspects);
  return async () => {
    await storeScores(
      actor,
      testRun.id,
      source,
      new Map(suspects.map(({ id }, at) => [id, scoreOf(detection.results[at])])),
    );
    const blocks = [
      placeBlock(testRun, source),
      ...simulatedBlocks(read),
      ...detectionBlocks(detection, views, trendBlocks(await trendOf(testRun.equipmentId))),
      ...evidenceBlocks(source, read),
    ];
    await issueRevision(actor, recordId, { blocks, source, citations: read.map(({ id }) => ({ recordingId: id })) });
  };
};
