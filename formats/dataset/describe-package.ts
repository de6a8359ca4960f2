// Writes a Data Package, version 1: https://specs.frictionlessdata.io/data-package/
import { createHash } from "node:crypto";
import { writeCsv } from "../table/write-table";
import { columnTitle } from "./columns";
import { LICENCE_URLS, type Licence } from "./licences";
import { FORMAT, INDEX_PATH, type Manifest, type PackedRecording } from "./manifest";

export type PackageContent = Omit<Manifest["prumo"], "format"> & {
  title: string;
  description: string;
  created: string;
  authors: string[];
  licence: Licence;
  /** Made from the rest when it is empty. */
  citation: string;
  recordings: { size: number; sha256: string; about: PackedRecording }[];
};

const LONGEST_NAME_BYTES = 200;

export function slugOf(words: string): string {
  const plain = words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return (
    plain
      .replace(/[^a-z\d]+/g, "-")
      .slice(0, 80)
      .replace(/^-|-$/g, "") || "data"
  );
}

export function usualCitation(
  of: Pick<PackageContent, "authors" | "created" | "title" | "number" | "publisher">,
): string {
  return `${of.authors.join("; ")} (${of.created.slice(0, 4)}). ${of.title} (v${of.number}). ${of.publisher}.`;
}

/** A name that every system can unpack. */
function safeName(name: string): string {
  const letters = [...name.replace(/[\\/:*?"<>|$%\p{Cc}\u2028\u2029]/gu, "_").replace(/\.{2,}/g, ".")];
  while (Buffer.byteLength(letters.join("")) > LONGEST_NAME_BYTES) letters.splice(letters.length >> 1, 1);
  return letters
    .join("")
    .replace(/\.{2,}/g, ".")
    .replace(/^[.~ ]|[. ]$/g, "_")
    .replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, "_");
}

/** Numbers the repeats, before any extension. Case is not told apart, as on Windows and macOS. */
function distinct(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((wanted) => {
    let name = wanted;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = wanted.replace(/(\.\w+)?$/, `-${copy}$1`);
    taken.add(name.toLowerCase());
    return name;
  });
}

/** A table of the recordings with their conditions and labels, for whoever has no Prumo. */
function indexOf({ columns, recordings }: PackageContent, paths: string[]): { index: Buffer; fields: object[] } {
  const isNumeric = columns.map((_, at) =>
    recordings.every(({ about }) => /^(-?(0|[1-9]\d{0,14})(\.\d{1,15})?)?$/.test(about.values[at])),
  );
  const wanted = [
    ...[
      { name: "path" },
      { name: "test_run" },
      { name: "date", type: "date" },
      { name: "sample_rate_hz", type: "number" },
    ],
    ...[
      { name: "reference", type: "boolean" },
      { name: "simulated", type: "boolean" },
    ],
    // A leading sign would be escaped in the table, as a formula, and then differ from the schema.
    ...columns.map((column, at) => ({
      name: columnTitle(column).replace(/^(?=[=+\-@])/, "_"),
      type: isNumeric[at] ? "number" : "string",
    })),
  ];
  const names = distinct(wanted.map(({ name }) => name));
  const rows = recordings.map(({ about: { testRun, channels, isReference, isSimulated, values } }, at) => [
    ...[
      paths[at],
      testRun.name,
      testRun.date,
      channels[0].sampleRate ?? testRun.sampleRate,
      `${isReference}`,
      `${isSimulated}`,
    ],
    ...values.map((value, column) => (value && isNumeric[column] ? Number(value) : value)),
  ]);
  const fields = wanted.map((field, at) => ({ type: "string", ...field, name: names[at] }));
  return { index: Buffer.from(writeCsv([names, ...rows])), fields };
}

/** The package's two own files, and the path that each recording gets. */
export function describePackage(content: PackageContent): { descriptor: Buffer; index: Buffer; paths: string[] } {
  const { title, description, created, authors, licence, number, publisher, columns, recordings } = content;
  const paths = distinct(recordings.map(({ about }) => `recordings/${safeName(about.name)}`));
  const [indexName, ...names] = distinct(["recordings", ...recordings.map(({ about }) => slugOf(about.name))]);
  const { index, fields } = indexOf(content, paths);
  const descriptor = {
    profile: "data-package",
    name: slugOf(title),
    title,
    ...(description && { description }),
    version: `${number}.0.0`,
    created,
    licenses: [{ name: licence, path: LICENCE_URLS[licence] }],
    contributors: authors.map((author) => ({ title: author, role: "author" })),
    citation: content.citation || usualCitation(content),
    prumo: { format: FORMAT, number, publisher, columns },
    resources: [
      {
        ...{
          profile: "tabular-data-resource",
          name: indexName,
          path: INDEX_PATH,
          format: "csv",
          mediatype: "text/csv",
        },
        ...{
          encoding: "utf-8",
          bytes: index.length,
          hash: `sha256:${createHash("sha256").update(index).digest("hex")}`,
        },
        schema: { fields },
      },
      // As plain files: a lab's CSV is seldom the tidy table that a validator would otherwise take it for.
      ...recordings.map(({ size, sha256, about }, at) => ({
        ...{ name: names[at], type: "file", path: paths[at], title: about.name },
        ...{ bytes: size, hash: `sha256:${sha256}`, prumo: about },
      })),
    ],
  };
  return { descriptor: Buffer.from(`${JSON.stringify(descriptor, null, 2)}\n`), index, paths };
}
