import { z } from "zod";
import { calibrationSchema } from "@/engineering/instrument/channel-calibration";
import { plainString } from "@/engineering/method/validate";
import { tableOptions } from "../table/options";
import { cellValue, columnSchema, MOST_COLUMNS, MOST_RECORDINGS } from "./columns";
import { LICENCES } from "./licences";

/** Raised only for a change that an older Prumo would read wrongly. */
export const FORMAT = 1;
export const [DESCRIPTOR_PATH, INDEX_PATH] = ["datapackage.json", "recordings.csv"];
export const LARGEST_DESCRIPTOR_MB = 32;

const name = plainString(200).min(1);
const rate = z.number().positive().nullable();
const channelName = plainString(300);

/** Inside the package, on any system: no root, drive, parent, hidden name or URL. */
export function isSafePath(path: string): boolean {
  return path.split("/").every((part) => /^[^.~]/.test(part)) && !/\.\.|[\\:\p{Cc}\p{Surrogate}]/u.test(path);
}

const recordingSchema = z.object({
  name,
  testRun: z.object({ name, equipment: name, date: z.iso.date(), sampleRate: rate, notes: plainString(10_000) }),
  isReference: z.boolean(),
  isSimulated: z.boolean(),
  readOptions: tableOptions,
  channels: z
    .array(z.object({ name: channelName, unit: channelName.nullable(), samples: z.int(), sampleRate: rate }))
    .max(4096),
  calibrations: z.array(calibrationSchema.extend({ channel: channelName })).max(4096),
  /** In the order of the columns. */
  values: z.array(cellValue).max(MOST_COLUMNS),
});
export type PackedRecording = z.infer<typeof recordingSchema>;

const resourceSchema = z.object({
  path: z.string().max(300).refine(isSafePath),
  bytes: z.int().min(0),
  hash: z.string().regex(/^sha256:[\da-f]{64}$/),
  prumo: recordingSchema.optional(),
});
export type Resource = z.infer<typeof resourceSchema>;

/** The part of a datapackage.json that Prumo reads. Its own properties stand under `prumo`. */
export const manifestSchema = z.object({
  title: name,
  description: plainString(10_000).default(""),
  created: z.iso.datetime(),
  licenses: z.tuple([z.object({ name: z.enum(LICENCES) })]),
  contributors: z
    .array(z.object({ title: plainString(1000).min(1) }))
    .min(1)
    .max(500),
  citation: plainString(2000),
  prumo: z.object({
    format: z.literal(FORMAT),
    number: z.int().min(1).max(1e6),
    publisher: name,
    columns: z.array(columnSchema).max(MOST_COLUMNS),
  }),
  resources: z
    .array(resourceSchema)
    .min(1)
    .max(MOST_RECORDINGS + 1),
});
export type Manifest = z.infer<typeof manifestSchema>;

export function recordingsIn({ resources }: Manifest): (Resource & { prumo: PackedRecording })[] {
  return resources.flatMap(({ prumo, ...file }) => (prumo ? [{ ...file, prumo }] : []));
}
