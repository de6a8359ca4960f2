import { isInputError, refuse } from "@/engineering/input-error";
import type { Recording } from "@/engineering/signal/channel";
import { tableText } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { checked, type Contents } from "./contents";
import type { Source } from "./source";
import type { TableOptions } from "./table/options";
import { readTable, type TablePreview } from "./table/read-table";

export async function readChannels(
  source: Source,
  options: TableOptions = {},
  preview?: TablePreview,
): Promise<Contents> {
  return checked(await readTable(source, options, preview));
}

/** Reads one of several files: its warnings and its error say which, and the error is laid at `field`. */
export async function readRecording(
  name: string,
  bytes: Source,
  options: TableOptions,
  field: string,
): Promise<Recording & { warnings: Text[] }> {
  const named = (problem: Text): Text => fill(tableText.inFile, { file: name, problem });
  try {
    const { channels, warnings } = await readChannels(bytes, options);
    return { name, channels, warnings: warnings.map(named) };
  } catch (error) {
    if (isInputError(error)) refuse(field, named(error.problems[0].text));
    throw error;
  }
}
