import { isInputError, refuse } from "@/engineering/input-error";
import type { Recording } from "@/engineering/signal/channel";
import { tableText } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import type { TableOptions } from "./table/options";
import { readTable } from "./table/read-table";

/** Reads one of several files: its warnings and its error say which, and the error is laid at `field`. */
export async function readRecording(
  name: string,
  bytes: AsyncIterable<Uint8Array>,
  options: TableOptions,
  field: string,
): Promise<Recording & { warnings: Text[] }> {
  const named = (problem: Text): Text => fill(tableText.inFile, { file: name, problem });
  try {
    const { channels, warnings } = await readTable(bytes, options);
    return { name, channels, warnings: warnings.map(named) };
  } catch (error) {
    if (isInputError(error)) refuse(field, named(error.problems[0].text));
    throw error;
  }
}
