import { z } from "zod";
import { quantityInput } from "@/engineering/method/draft";
import { positive } from "@/engineering/method/fields";
import { validate } from "@/engineering/method/validate";
import type { Recording } from "@/engineering/signal/channel";
import { detectDamage } from "@/engineering/signal/detection/detect";
import { readRecording } from "@/formats/read-recording";
import { crackReportText, detectionText, verdictText } from "@/messages/detection";
import { tableText } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { bytesOf } from "./files";
import type { Output } from "./output";
import { tableOptionsOf, type TableFlags } from "./read";

export type DetectFlags = TableFlags & { reference?: string[]; suspect?: string[]; rate?: string; channel?: string };

const files = z.array(z.string());
const schema = z.object({
  reference: files,
  suspect: files,
  rate: positive(detectionText.rate, "Hz", { max: 1e10 }).optional(),
  channel: z.string().optional(),
});

export async function detect(flags: DetectFlags, output: Output): Promise<void> {
  const { reference, suspect, ...options } = validate(schema, {
    ...flags,
    rate: flags.rate && quantityInput(flags.rate, "Hz", output.locale),
  });
  const layout = tableOptionsOf(flags);
  const warnings: Text[] = [];
  let done = 0;
  async function readAll(names: string[], field: string): Promise<Recording[]> {
    const recordings: Recording[] = [];
    for (const name of names) {
      const recording = await readRecording(name, bytesOf(name, field), layout, field);
      recordings.push(recording);
      warnings.push(...recording.warnings);
      output.progress(++done / (reference.length + suspect.length));
    }
    return recordings;
  }

  const detection = detectDamage({
    references: await readAll(reference, "reference"),
    suspects: await readAll(suspect, "suspect"),
    ...options,
  });
  warnings.push(...detection.warnings);
  const results = detection.results.map(({ name: file, verdict, score, threshold, evidence, reason }) => {
    return {
      file,
      verdict,
      score,
      threshold,
      channel: evidence?.channel ?? null,
      reason: reason && output.text(reason),
    };
  });
  output.result({ results, warnings: warnings.map((warning) => output.text(warning)) }, () => {
    const text = crackReportText;
    output.table([
      [text.recording, text.verdict, text.score, text.threshold, text.channel],
      ...results.map(({ file, verdict, score, threshold, channel }) => [
        file,
        verdictText[verdict],
        score,
        threshold,
        channel,
      ]),
    ]);
    for (const { file, reason } of results) if (reason) output.say(fill(tableText.inFile, { file, problem: reason }));
    output.warn(warnings);
  });
}
