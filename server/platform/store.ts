import { createReadStream } from "node:fs";
import { readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { refuse } from "@/engineering/input-error";
import { serveText } from "@/messages/cli";
import { fill } from "@/messages/text";
import { moveDurably, unlessMissing } from "./durable-file";
import { settings } from "./settings";

export type Stored = { key: string; size: number; changedAt: Date };
/** From `start` up to, but without, `end`. */
export type Range = { start: number; end: number };

/** Files under keys such as `parts/a/b`. Reading a missing one fails with the code ENOENT. */
export type Store = {
  /** Takes a finished local file in, whole or not at all. */
  put(key: string, file: string): Promise<void>;
  read(key: string, range?: Range): AsyncIterable<Uint8Array>;
  has(key: string): Promise<boolean>;
  /** All that is under a folder, or with "" in the store. */
  list(folder: string): AsyncIterable<Stored>;
  removeFolder(folder: string): Promise<void>;
};

export function localPath(key: string): string {
  return join(/* turbopackIgnore: true */ settings().PRUMO_DATA, "files", key);
}

const diskStore: Store = {
  put: (key, file) => moveDurably(file, localPath(key)),
  read: (key, range) =>
    createReadStream(localPath(key), { highWaterMark: 1 << 18, start: range?.start, end: range && range.end - 1 }),
  has: async (key) => (await stat(localPath(key)).catch(unlessMissing)) !== undefined,
  async *list(folder) {
    for (const name of (await readdir(localPath(folder)).catch(unlessMissing)) ?? []) {
      const key = folder ? `${folder}/${name}` : name;
      const found = await stat(localPath(key)).catch(unlessMissing);
      if (found?.isDirectory()) yield* diskStore.list(key);
      else if (found) yield { key, size: found.size, changedAt: found.mtime };
    }
  },
  removeFolder: (folder) => rm(localPath(folder), { recursive: true, force: true }),
};

/** The S3 client is large, so it is loaded only where it is used. */
export async function store(): Promise<Store> {
  return settings().PRUMO_S3_ENDPOINT ? (await import("./s3-store")).s3Store : diskStore;
}

/** A wrong bucket or key is told at the start, and not at someone's first upload. */
export async function checkStore(): Promise<void> {
  if (!settings().PRUMO_S3_ENDPOINT) return;
  const listing = (await store()).list("partial")[Symbol.asyncIterator]();
  await listing
    .next()
    .catch(({ message, code }: NodeJS.ErrnoException) =>
      refuse("PRUMO_S3_ENDPOINT", fill(serveText.s3Failed, { message: message || String(code) })),
    );
}
