import { isInputError, refuse } from "@/engineering/input-error";
import type { Recording } from "@/engineering/signal/channel";
import { formatText as text } from "@/messages/formats";
import { tableText } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { Allowance } from "./binary/allowance";
import { damaged } from "./binary/cursor";
import { unzip } from "./binary/zip";
import { checked, type Contents } from "./contents";
import { readLvm } from "./lvm";
import { readMat4 } from "./mat/mat4";
import { readMat5 } from "./mat/mat5";
import { npyVariable, readNpy } from "./npy";
import { recognise } from "./recognise";
import { allBytes, withHead, type Source } from "./source";
import { excerpt } from "./table/cells";
import type { TableOptions } from "./table/options";
import { readTable, type TablePreview } from "./table/read-table";
import { readTdms } from "./tdms/tdms";
import { readUff } from "./uff";
import { contentsOf } from "./variables";
import { readWav } from "./wav";

/** `isPacked` tells that the file came out of another. */
type Context = { options: TableOptions; preview?: TablePreview; allowance: Allowance; isPacked?: boolean };

const BINARY_READERS = { wav: readWav, tdms: readTdms, uff: readUff, mat4: readMat4, mat5: readMat5, npy: readNpy };

function withCut(isWhole: boolean, { channels, warnings }: Contents): Contents {
  return { channels, warnings: isWhole || warnings.includes(text.cutShort) ? warnings : [text.cutShort, ...warnings] };
}

/** A zip is an xlsx, an npz, an export of phyphox, or one recording that was packed. */
async function readZip(bytes: Buffer, context: Context): Promise<Contents> {
  const { entries, isWhole } = unzip(bytes, context.allowance);
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  if (has(/^(content\.xml|xl\/workbook\.bin|word\/)/))
    refuse("file", fill(text.otherFormat, { format: "ods, xlsb, docx" }));
  if (has(/^(xl\/|\[Content_Types\])/)) {
    if (!isWhole) damaged("xlsx", text.endsEarly);
    return (await import("./workbook")).readXlsx(entries, context.options);
  }
  if (entries.every(({ name }) => name.endsWith(".npy"))) {
    const warnings: Text[] = [];
    // An array cut inside its header has no samples to give.
    const arrays = entries.filter((entry) => isWhole || entry.bytes.includes("\n", 10));
    const variables = arrays.map((own) => npyVariable(own.name.slice(0, -4), own.bytes, context.allowance, warnings));
    return withCut(isWhole, contentsOf(variables, context.allowance, warnings));
  }

  const files = entries.filter(({ name }) => !name.startsWith("meta/"));
  if (files.length > 1 && files.length === entries.length)
    refuse("file", fill(text.zipOfMany, { count: files.length }));
  if (files.length === 1) return withCut(isWhole, await readAny([files[0].bytes], { ...context, isPacked: true }));
  const all: Contents = { channels: [], warnings: [] };
  for (const file of files) {
    const sensor = excerpt(file.name.replace(/\.\w+$/, ""));
    const read = (): Promise<Contents> => readTable([file.bytes], context.options);
    const { channels, warnings } = await inFile(sensor, "file", read);
    all.channels.push(...channels.map((own) => ({ ...own, name: `${sensor}/${own.name}` })));
    all.warnings.push(...warnings);
  }
  return withCut(isWhole, all);
}

/** The two formats that need a large library load it only when they are met. */
function readAny(source: Source, context: Context): Promise<Contents> {
  const { options, preview, allowance } = context;
  return withHead(source, async (opened) => {
    const format = recognise(opened.head);
    if (format === "table") return readTable(opened.chunks, options, preview);
    if (format === "lvm") return readLvm(opened, allowance);
    const bytes = await allBytes(opened.chunks);
    if (format === "hdf5") return (await import("./mat/hdf5")).readHdf5(bytes, allowance);
    if (format !== "zip" && format !== "gzip") return BINARY_READERS[format](bytes, allowance);
    if (context.isPacked) refuse("file", text.packedTwice);
    if (format === "zip") return readZip(bytes, context);
    const unpacked = allowance.unpack("gzip", bytes);
    return withCut(unpacked.whole, await readAny([unpacked.bytes], { ...context, isPacked: true }));
  });
}

async function inFile(file: string, field: string, read: () => Promise<Contents>): Promise<Contents> {
  const named = (problem: Text): Text => fill(tableText.inFile, { file, problem });
  try {
    const { channels, warnings } = await read();
    return { channels, warnings: warnings.map(named) };
  } catch (error) {
    if (isInputError(error)) refuse(field, named(error.problems[0].text));
    throw error;
  }
}

/**
 * Reads a recording of any format, which is recognised by its content. `options` correct the reading of a table;
 * `preview` is filled in if the file is a text table, even when it is then refused.
 */
export async function readChannels(
  source: Source,
  options: TableOptions = {},
  preview?: TablePreview,
): Promise<Contents> {
  return checked(await readAny(source, { options, preview, allowance: new Allowance() }));
}

/** Reads one of several files: its warnings and its error say which, and the error is laid at `field`. */
export async function readRecording(
  name: string,
  bytes: Source,
  options: TableOptions,
  field: string,
): Promise<Recording & { warnings: Text[] }> {
  return { name, ...(await inFile(name, field, () => readChannels(bytes, options))) };
}
