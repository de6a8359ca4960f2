import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { openPromise, type Entry, type ZipFile } from "yauzl";
import { refuse } from "@/engineering/input-error";
import { backupText as text } from "@/messages/backup";
import { cliText } from "@/messages/cli";
import { fill, type Text } from "@/messages/text";
import { checksumIn, measured, type Bytes } from "../platform/file-store";
import { unknownAmong } from "../platform/migrate";
import { FORMAT, MANIFEST, manifestSchema, QUEUE, tablePath, type Manifest } from "./manifest";

type Read = (path: string) => AsyncIterable<Uint8Array>;
type BackedUpFile = { key: string; sha256: string; read(): AsyncIterable<Uint8Array> };
/** Every byte of it has been read and found as it was written. */
export type VerifiedBackup = { manifest: Manifest; read: Read; files: BackedUpFile[]; warnings: Text[] };

const LARGEST_MANIFEST = 500 * 2 ** 20;

async function openZip(file: string): Promise<ZipFile> {
  const found = await stat(file).catch(({ code }: NodeJS.ErrnoException) =>
    refuse("file", fill(code === "ENOENT" ? cliText.noSuchFile : cliText.unreadable, { file, code: String(code) })),
  );
  if (found.isDirectory()) refuse("file", fill(cliText.isFolder, { file }));
  return openPromise(file, { autoClose: false }).catch(({ code }: NodeJS.ErrnoException) =>
    refuse("file", fill(code ? cliText.unreadable : text.notABackup, { file, code: String(code) })),
  );
}

async function entriesOf(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) entries.set(entry.fileName, entry);
  return entries;
}

/** Undefined for what cannot be read to its end. */
async function checksumOf(source: Bytes): Promise<string | undefined> {
  const { bytes, content } = measured(source);
  try {
    while (!(await bytes.next()).done);
    return content.sha256;
  } catch {
    return undefined;
  }
}

async function readManifest(file: string, entry: Entry | undefined, read: Read): Promise<Manifest> {
  if (!entry || entry.uncompressedSize > LARGEST_MANIFEST) refuse("file", fill(text.notABackup, { file }));
  const damaged = (): never => refuse("file", fill(text.damaged, { file, part: MANIFEST }));
  const bytes = await buffer(read(MANIFEST)).catch(damaged);
  if (crc32(bytes) !== entry.crc32) damaged();
  const stated = (await new Response(bytes).json().catch(() => null)) as Partial<Manifest> | null;
  const manifest = manifestSchema.safeParse(stated).data;
  if (Number(stated?.format) > FORMAT || (manifest && unknownAmong(manifest.migrations)))
    refuse("file", fill(text.newer, { version: String(stated?.version) }));
  return manifest ?? refuse("file", fill(text.notABackup, { file }));
}

async function verify(file: string, zip: ZipFile, skipDamagedFiles: boolean): Promise<VerifiedBackup> {
  const entries = await entriesOf(zip).catch(() => refuse("file", fill(text.notABackup, { file })));
  async function* read(path: string): AsyncGenerator<Uint8Array> {
    yield* await zip.openReadStreamPromise(entries.get(path)!);
  }
  const manifest = await readManifest(file, entries.get(MANIFEST), read);
  const { tables, secrets, checksums } = manifest;
  for (const part of [...tables.map(({ name }) => tablePath(name)), ...secrets.map((name) => `secrets/${name}`), QUEUE])
    if (!checksums[part] || (await checksumOf(read(part))) !== checksums[part])
      refuse("file", fill(text.damaged, { file, part }));

  const listed: BackedUpFile[] = [
    ...manifest.files.map((key) => ({
      key,
      sha256: checksums[`files/${key}`] ?? "",
      read: () => read(`files/${key}`),
    })),
    ...manifest.filesBeside.map((key) => ({
      key,
      sha256: checksumIn(key)!,
      read: () => createReadStream(join(dirname(file), "files", key)),
    })),
  ];
  const [files, warnings]: [BackedUpFile[], Text[]] = [[], []];
  for (const one of listed) {
    const part = `files/${one.key}`;
    const isSound = (await checksumOf(one.read())) === one.sha256;
    if (!isSound && !skipDamagedFiles)
      refuse(
        "file",
        fill(manifest.filesBeside.includes(one.key) ? text.damagedBeside : text.damagedFile, { file, part }),
      );
    // One that was already damaged when it was backed up must not replace a sound copy.
    if (isSound && one.sha256 === (checksumIn(one.key) ?? one.sha256)) files.push(one);
    else warnings.push(fill(text.fileSkipped, { part }));
  }
  return { manifest, read, files, warnings };
}

/** Refuses a backup that is cut, damaged or from a newer Prumo, before `use` is called. */
export async function withVerifiedBackup<Result>(
  file: string,
  { skipDamagedFiles = false }: { skipDamagedFiles?: boolean },
  use: (backup: VerifiedBackup) => Promise<Result>,
): Promise<Result> {
  const zip = await openZip(file);
  try {
    return await use(await verify(file, zip, skipDamagedFiles));
  } finally {
    zip.close();
  }
}
