import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { fromRandomAccessReaderPromise, RandomAccessReader, type Entry, type ZipFile } from "yauzl";
import { isInputError, refuse } from "@/engineering/input-error";
import { packageText as text } from "@/messages/datasets";
import { fill } from "@/messages/text";
import { excerpt } from "../table/cells";
import { MOST_RECORDINGS } from "./columns";
import {
  DESCRIPTOR_PATH,
  FORMAT,
  LARGEST_DESCRIPTOR_MB,
  manifestSchema,
  recordingsIn,
  type Manifest,
} from "./manifest";

type Stored = { sha256: string; size: number };
export type Archive = { size: number; read(start: number, end: number): AsyncIterable<Uint8Array> };
/** In megabytes, unpacked. */
export type Limits = { file: number; total: number };
export type Unpacked = { manifest: Manifest; files: Map<string, Stored> };

/** Room for the folders and hidden files that packing it again by hand adds. */
const MOST_ENTRIES = 4 * MOST_RECORDINGS;

class ArchiveReader extends RandomAccessReader {
  constructor(private readonly archive: Archive) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.archive.read(start, end), { objectMode: false });
  }
}

/** A failure of the disk is not the zip's fault. */
function damaged(error: unknown): never {
  if (isInputError(error) || (error as NodeJS.ErrnoException).syscall) throw error;
  refuse("file", /invalid relative path|absolute path/.test(String(error)) ? text.unsafePath : text.badZip);
}

/** By their paths from the descriptor, which may stand in a folder if the package was unpacked and packed again. */
async function entriesOf(zip: ZipFile): Promise<Map<string, Entry>> {
  if (zip.entryCount > MOST_ENTRIES) refuse("file", fill(text.tooManyEntries, { limit: MOST_ENTRIES }));
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) entries.push(entry);
  const [top] = entries
    .map(({ fileName }) => fileName)
    .filter((name) => /^([^/]+\/)?datapackage\.json$/.test(name))
    .sort((a, b) => a.length - b.length);
  if (!top) refuse("file", text.noDescriptor);
  const root = top.slice(0, -DESCRIPTOR_PATH.length);
  const inside = entries.filter(({ fileName }) => fileName.startsWith(root));
  return new Map(inside.map((entry) => [entry.fileName.slice(root.length).normalize("NFC"), entry]));
}

function parseManifest(descriptor: Buffer): Manifest {
  let given: { prumo?: { format?: unknown } } | null;
  try {
    given = JSON.parse(new TextDecoder().decode(descriptor)) as typeof given;
  } catch {
    refuse("file", text.notJson);
  }
  const format = given?.prumo?.format;
  if (typeof format !== "number") refuse("file", text.notFromPrumo);
  if (format > FORMAT) refuse("file", text.newerFormat);
  const { data: manifest, error } = manifestSchema.safeParse(given);
  if (!manifest) refuse("file", fill(text.badDescriptor, { place: excerpt(error.issues[0].path.join(".")) }));
  const paths = new Set([
    DESCRIPTOR_PATH,
    ...manifest.resources.map(({ path }) => path.normalize("NFC").toLowerCase()),
  ]);
  const count = recordingsIn(manifest).length;
  if (paths.size <= manifest.resources.length || !count || count > MOST_RECORDINGS)
    refuse("file", fill(text.badDescriptor, { place: "resources" }));
  return manifest;
}

/**
 * Hands `store` the descriptor and each file that it lists, and checks their checksums. Sizes are checked before
 * anything is unpacked, and yauzl stops an entry that grows past its own. No name from the zip is ever used as a path.
 */
export async function readPackage(
  archive: Archive,
  limits: Limits,
  store: (bytes: AsyncIterable<Uint8Array> | Uint8Array[]) => Promise<Stored>,
  progress: (share: number) => void,
): Promise<Unpacked> {
  const zip = await fromRandomAccessReaderPromise(new ArchiveReader(archive), archive.size, { autoClose: false }).catch(
    damaged,
  );
  const entries = await entriesOf(zip).catch(damaged);
  async function* unpack(path: string): AsyncGenerator<Uint8Array> {
    const entry = entries.get(path.normalize("NFC"))!;
    if (entry.isEncrypted()) refuse("file", text.encrypted);
    try {
      yield* await zip.openReadStreamPromise(entry);
    } catch (error) {
      damaged(error);
    }
  }
  const refuseOver = (path: string, bytes: number, limit: number): void => {
    if (bytes > limit * 2 ** 20) refuse("file", fill(text.fileTooLarge, { path, limit }));
  };

  refuseOver(DESCRIPTOR_PATH, entries.get(DESCRIPTOR_PATH)!.uncompressedSize, LARGEST_DESCRIPTOR_MB);
  const descriptor = await buffer(unpack(DESCRIPTOR_PATH));
  // No other checksum vouches for it, and yauzl checks none.
  if (crc32(descriptor) !== entries.get(DESCRIPTOR_PATH)!.crc32) refuse("file", text.badZip);
  const manifest = parseManifest(descriptor);
  const total = manifest.resources.reduce((sum, { bytes }) => sum + bytes, 0);
  for (const { path, bytes } of manifest.resources) {
    const entry = entries.get(path.normalize("NFC")) ?? refuse("file", fill(text.fileMissing, { path }));
    if (entry.uncompressedSize !== bytes) refuse("file", fill(text.fileChanged, { path }));
    refuseOver(path, bytes, limits.file);
  }
  if (total > limits.total * 2 ** 20) refuse("file", fill(text.tooLarge, { limit: limits.total }));

  const files = new Map<string, Stored>();
  let done = 0;
  for (const { path, bytes, hash } of manifest.resources) {
    const stored = await store(unpack(path));
    if (`sha256:${stored.sha256}` !== hash) refuse("file", fill(text.fileChanged, { path }));
    files.set(path, stored);
    progress((done += bytes) / (total || 1));
  }
  return { manifest, files: files.set(DESCRIPTOR_PATH, await store([descriptor])) };
}
