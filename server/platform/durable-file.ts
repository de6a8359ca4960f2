import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { mkdir, open, readdir, rename, rm, stat, statfs } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { jobText } from "@/messages/jobs";
import { Refusal } from "./errors";

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const RESERVE = { share: 0.1, bytes: 512 * 2 ** 20 };
const CHECK_EVERY = 2 ** 20;
const ABANDONED_AFTER = 24 * 3600_000;
const PARTIAL = /^[\da-f-]{36}(\.partial)?$/;

/** Files stop short of filling the disk, so that a database on it can still write. */
async function* leavingRoom(bytes: Bytes, folder: string): AsyncGenerator<Uint8Array> {
  let unchecked = CHECK_EVERY;
  for await (const chunk of bytes) {
    if ((unchecked += chunk.length) >= CHECK_EVERY) {
      const { bavail, blocks, bsize } = await statfs(folder);
      // Some network file systems report no size at all.
      if (blocks && bavail * bsize - chunk.length < Math.min(RESERVE.bytes, RESERVE.share * blocks * bsize))
        throw new Refusal("SERVICE_UNAVAILABLE", jobText.diskFull);
      unchecked = 0;
    }
    yield chunk;
  }
}

/** Writes the bytes to a nameless file in `folder`, which is gone once `use` has ended. */
export async function withPartialFile(
  folder: string,
  bytes: Bytes,
  use: (partial: string) => Promise<void>,
): Promise<void> {
  const partial = join(/* turbopackIgnore: true */ folder, `${randomUUID()}.partial`);
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await pipeline(leavingRoom(bytes, folder), createWriteStream(partial, { mode: 0o600, flush: true }));
    await use(partial);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code === "ENOSPC" || code === "EDQUOT" ? new Refusal("SERVICE_UNAVAILABLE", jobText.diskFull) : error;
  } finally {
    await rm(partial, { force: true }).catch(() => {});
  }
}

/** When it resolves, the new name survives a power cut. */
export async function moveDurably(from: string, to: string): Promise<void> {
  await mkdir(dirname(to), { recursive: true, mode: 0o700 });
  await rename(from, to);
  if (process.platform === "win32") return;
  const folder = await open(dirname(to), "r");
  await folder.sync().finally(() => folder.close());
}

/** The file is whole or as it was before. */
export function writeDurably(path: string, bytes: Bytes, partialFolder = dirname(path)): Promise<void> {
  return withPartialFile(partialFolder, bytes, (partial) => moveDurably(partial, path));
}

/** For `catch`: a file that is not there gives undefined, and any other failure is thrown on. */
export function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** Those that a killed process left behind. */
export async function removePartialFiles(folder: string): Promise<void> {
  for (const name of (await readdir(folder).catch(unlessMissing)) ?? []) {
    const path = join(/* turbopackIgnore: true */ folder, name);
    const found = PARTIAL.test(name) ? await stat(path).catch(unlessMissing) : undefined;
    if (found?.isFile() && Date.now() - found.mtimeMs > ABANDONED_AFTER) await rm(path, { force: true });
  }
}
