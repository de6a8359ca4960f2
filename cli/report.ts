import { createHash } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { parse, resolve } from "node:path";
import { isInputError, refuse } from "@/engineering/input-error";
import { picturesOf } from "@/engineering/report/read-tree";
import type { Report, ReportWarning, StoredPicture } from "@/engineering/report/tree";
import { createReportParser } from "@/formats/report/parse-report";
import { picturePath } from "@/formats/report/picture-path";
import { reportSettings } from "@/formats/report/source";
import { reportFileText as text, reportWarningText as warn } from "@/messages/report-format";
import { fill, type Text } from "@/messages/text";
import type { Output } from "./output";
import { readReportFiles, type ReportFiles } from "./report-files";

export type ReportFlags = { pdf?: string; docx?: string; layout?: string; bibliography?: string };
type Pictures = { byPath: Record<string, StoredPicture>; bytes: Map<string, Buffer>; faults: Map<unknown, Text> };

const PICTURES_AT_ONCE = 4;

async function preparePictures(report: Report, files: ReportFiles): Promise<Pictures> {
  const pictures: Pictures = { byPath: Object.create(null) as Pictures["byPath"], bytes: new Map(), faults: new Map() };
  const waiting = new Set(picturesOf(report).map(({ path }) => path)).values();
  const work = async (): Promise<void> => {
    for (const path of waiting) {
      const original = files.picture(path);
      if (!original) continue;
      try {
        const { bytes, ...shape } = await (await import("@/formats/report/prepare-picture")).preparePicture(original);
        const sha256 = createHash("sha256").update(bytes).digest("hex");
        pictures.byPath[picturePath(path) ?? path] = { ...shape, sha256, fileId: sha256 };
        pictures.bytes.set(sha256, bytes);
      } catch (error) {
        if (!isInputError(error)) throw error;
        pictures.faults.set(path, error.problems[0].text);
      }
    }
  };
  await Promise.all(Array.from({ length: PICTURES_AT_ONCE }, work));
  return pictures;
}

/** A picture that is there but cannot be used is not "not found". */
function explained({ line, text: warning }: ReportWarning, { faults }: Pictures): ReportWarning {
  const reason = warning.en === warn.missingPicture.en && faults.get(warning.values?.path);
  return { line, text: reason ? fill(warn.unusablePicture, { ...warning.values, reason }) : warning };
}

/** The heading that holds the whole report, else the file's name. */
function titleOf({ outline }: Report, file: string): string {
  const tops = outline.filter(({ level, number }) => level === 1 && number);
  return tops.length === 1 ? tops[0].text : parse(file).name;
}

async function write(field: string, file: string, bytes: Buffer): Promise<void> {
  await writeFile(file, bytes).catch(({ code = "" }: NodeJS.ErrnoException) =>
    refuse(field, fill(text.unwritable, { file, code })),
  );
}

function checkFlags(file: string, flags: ReportFlags): void {
  if (!flags.pdf && !flags.docx) refuse("pdf", text.noOutput);
  const inputs = [file, flags.bibliography].flatMap((path) => (path ? [resolve(path)] : []));
  for (const field of ["pdf", "docx"] as const) {
    const path = flags[field];
    if (path && inputs.includes(resolve(path))) refuse(field, fill(text.overwritesInput, { file: path }));
  }
}

export async function report(file: string, flags: ReportFlags, output: Output): Promise<void> {
  checkFlags(file, flags);
  const layouts = reportSettings.shape.layout.unwrap().options;
  const layout = layouts.find((name) => name === flags.layout?.toLowerCase());
  if (flags.layout && !layout)
    refuse("layout", fill(warn.badSetting, { name: "--layout", value: flags.layout, choices: layouts.join(", ") }));

  const files = await readReportFiles(file, flags.bibliography);
  const source = { ...files, settings: reportSettings.parse({}), pictures: {}, cited: {} };
  const read = createReportParser();
  const pictures = await preparePictures(read(source), files);
  const parsed = read({ ...source, pictures: pictures.byPath });
  if (layout) parsed.meta.layout = layout;
  const printed = { report: parsed, title: titleOf(parsed, file), pictures: pictures.bytes };

  const typeset = flags.pdf ? (await import("@/server/documents/pdf/report")).typesetReport(printed) : undefined;
  if (typeset) await write("pdf", flags.pdf!, typeset.pdf);
  if (flags.docx)
    await write("docx", flags.docx, await (await import("@/server/documents/docx/report-docx")).reportDocx(printed));

  const warnings = [...files.warnings, ...(typeset ?? parsed).warnings].map((warning) => explained(warning, pictures));
  const json = {
    pages: typeset?.pages ?? null,
    warnings: warnings.map(({ line, text: said }) => ({ line, message: output.text(said) })),
  };
  output.result(json, () => {
    output.warn(warnings.map((warning) => fill(warn.atLine, { ...warning, line: String(warning.line) })));
    for (const written of [flags.pdf, flags.docx]) if (written) output.say(fill(text.written, { file: written }));
    if (typeset) output.say(fill(text.pages, { pages: typeset.pages }));
  });
}
