import { validate } from "@/engineering/method/validate";
import { summarizeChannel } from "@/formats/channel-summary";
import { readChannels } from "@/formats/read-recording";
import { tableOptions, type TableOptions } from "@/formats/table/options";
import { recordingText as text } from "@/messages/datasets";
import { bytesOf } from "./files";
import type { Output } from "./output";

export type TableFlags = Partial<Record<keyof TableOptions, string>>;

const DELIMITER_NAMES: Record<string, string> = { tab: "\t", space: " " };

export function tableOptionsOf(flags: TableFlags): TableOptions {
  const { encoding, delimiter, decimal, timeUnit } = flags;
  const numbers = (["headerLine", "firstDataLine", "timeColumn"] as const).map((name) => [
    name,
    flags[name] && Number(flags[name]),
  ]);
  const given = {
    encoding: encoding?.toLowerCase(),
    delimiter: DELIMITER_NAMES[delimiter ?? ""] ?? delimiter,
    decimal,
    timeUnit,
  };
  return validate(tableOptions, { ...given, ...Object.fromEntries(numbers) });
}

export async function readFile(file: string, flags: TableFlags, output: Output): Promise<void> {
  const table = await readChannels(bytesOf(file, "file"), tableOptionsOf(flags));
  const channels = table.channels.map(summarizeChannel);
  output.result({ channels, warnings: table.warnings.map((warning) => output.text(warning)) }, () => {
    output.table([
      [text.channel, text.unit, text.samples, text.rate, text.first, text.mean, text.rms],
      ...channels.map(({ name, unit, samples, sampleRate, first, mean, rms }) => {
        return [name, unit, samples, sampleRate && { value: sampleRate, unit: "Hz" }, first, mean, rms];
      }),
    ]);
    output.warn(table.warnings);
  });
}
