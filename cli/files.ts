import { createReadStream, existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { refuse } from "@/engineering/input-error";
import { decodeText } from "@/formats/table/decode";
import { cliText as text } from "@/messages/cli";
import { fill } from "@/messages/text";

const LARGEST_JSON_MB = 4;

/** `-` is the standard input. */
export async function* bytesOf(file: string, field: string): AsyncGenerator<Buffer> {
  try {
    yield* file === "-" ? process.stdin : createReadStream(file, { highWaterMark: 1 << 18 });
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    refuse(field, fill({ ENOENT: text.noSuchFile, EISDIR: text.isFolder }[code] ?? text.unreadable, { file, code }));
  }
}

/** A relative path starts at the working folder or, when nothing is there, at the folder of the file that names it. */
export function pathNamedIn(file: string, path: string): string {
  const beside = resolve(dirname(file), path);
  return !existsSync(path) && existsSync(beside) ? beside : path;
}

/** Takes whatever encoding an editor saved it in. */
export async function readJson(file: string, field: string): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of bytesOf(file, field)) {
    chunks.push(chunk);
    if ((size += chunk.length) > LARGEST_JSON_MB * 2 ** 20)
      refuse(field, fill(text.jsonTooLarge, { file, limit: LARGEST_JSON_MB }));
  }
  const source = decodeText(Buffer.concat(chunks));
  try {
    return JSON.parse(source);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? NaN);
    if (Number.isNaN(position)) refuse(field, fill(text.notJson, { file, message }));
    refuse(field, fill(text.notJsonAt, { file, message, line: source.slice(0, position).split("\n").length }));
  }
}
