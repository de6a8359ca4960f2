import { z } from "zod";
import { checksumIn } from "../platform/file-store";

export const FORMAT = 1;
export const MANIFEST = "manifest.json";
export const QUEUE = "queue.json";

/** Never `..`, nor anything else that could lead out of a folder. */
const NAME = String.raw`[\w-][\w.-]*`;
export const SECRET_NAME = new RegExp(`^${NAME}$`);
const PART_KEY = new RegExp(`^parts/${NAME}/${NAME}$`);

export function isBackedUp(key: string): boolean {
  return checksumIn(key) !== undefined || PART_KEY.test(key);
}

/** The last entry of a backup's zip. docs/production.md describes the others. */
export const manifestSchema = z.object({
  format: z.literal(FORMAT),
  version: z.string(),
  createdAt: z.iso.datetime(),
  migrations: z.array(z.string()).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.number() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  secrets: z.array(z.string().regex(SECRET_NAME)),
  /** Keys of the file store, in the zip's `files/`. */
  files: z.array(z.string().refine(isBackedUp)),
  /** Those in the folder `files/` beside the zip, which automatic backups share. */
  filesBeside: z.array(z.string().refine(checksumIn)),
  /** The SHA-256 of every other entry, by its path. */
  checksums: z.record(z.string(), z.string()),
});
export type Manifest = z.infer<typeof manifestSchema>;

export function tablePath(name: string): string {
  return `tables/${encodeURIComponent(name)}.tsv`;
}

export function countsOf({ tables, files, filesBeside }: Manifest): { rows: number; files: number } {
  return { rows: tables.reduce((sum, { rows }) => sum + rows, 0), files: files.length + filesBeside.length };
}
