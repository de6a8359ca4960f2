import iconv from "iconv-lite";
import { isInputError, refuse } from "@/engineering/input-error";
import type { ReportWarning } from "@/engineering/report/tree";
import { reportFileText as text } from "@/messages/report-format";
import { fill } from "@/messages/text";
import { Allowance } from "../binary/allowance";
import { unzip, type Entry } from "../binary/zip";
import { decodeText, LINE_END } from "../table/decode";
import { frontMatterOf, readFrontMatter } from "./front-matter";
import { allowedLength, LIMITS } from "./limits";
import { pathFinder, picturePath } from "./picture-path";

export type ReportFile = { path: string; bytes: Buffer };
export type ReportArchive = {
  markdown: string;
  bibliography: string;
  pictures: ReportFile[];
  warnings: ReportWarning[];
};

export const ARCHIVE_LIMITS = { entries: 2000, megabytes: 300, textMegabytes: 16 };
export const MAIN_FILE = "report.md";
const PICTURE = /\.(jpe?g|jfif|png|webp|gif|hei[cf]|svg|bmp|tiff?|eps|pdf)$/i;

class ReportAllowance extends Allowance {
  private entries = ARCHIVE_LIMITS.entries;
  private bytes = ARCHIVE_LIMITS.megabytes * 2 ** 20;

  override countVariable(): void {
    if (--this.entries < 0) refuse("file", fill(text.tooManyEntries, { limit: ARCHIVE_LIMITS.entries }));
  }

  override unpack(...[method, packed, stated]: Parameters<Allowance["unpack"]>): ReturnType<Allowance["unpack"]> {
    const tooLarge = fill(text.unpacksTooLarge, { limit: ARCHIVE_LIMITS.megabytes });
    if ((stated ?? 0) > this.bytes) refuse("file", tooLarge);
    const unpacked = super.unpack(method, packed, stated);
    if ((this.bytes -= unpacked.bytes.length) < 0) refuse("file", tooLarge);
    return unpacked;
  }
}

/** Markdown or BibTeX, in whatever encoding and line ends it was saved, as composed letters and LF. */
export function readReportText(name: string, bytes: Buffer): string {
  const limit = ARCHIVE_LIMITS.textMegabytes;
  if (bytes.length > limit * 2 ** 20) refuse("file", fill(text.tooLarge, { name, limit }));
  try {
    const lines = decodeText(bytes).split(LINE_END).join("\n");
    // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl+Z
    return lines.replace(/[\0\x1a\ufeff]/g, "").normalize();
  } catch (error) {
    if (!isInputError(error)) throw error;
    refuse("file", fill(text.notText, { name }));
  }
}

function readMarkdown(name: string, bytes: Buffer): string {
  const markdown = readReportText(name, bytes);
  if (!markdown.trim()) refuse("file", text.empty);
  const { characters, lines } = LIMITS;
  if (allowedLength(markdown) < markdown.length) refuse("file", fill(text.tooLong, { characters, lines }));
  return markdown;
}

/** The .bib files among `paths` that the front matter names, or else all of them. */
export function bibliographiesOf(markdown: string, paths: string[]): { found: string[]; warnings: ReportWarning[] } {
  const named = readFrontMatter(frontMatterOf(markdown)).bibliographies;
  const all = paths.filter((path) => /\.bib(tex)?$/i.test(path));
  const find = pathFinder(all);
  const found = named.flatMap((path) => find(path) ?? []);
  const lineOf = (path: string): number => markdown.slice(0, Math.max(0, markdown.indexOf(path))).split("\n").length;
  const warnings = named
    .filter((path) => !find(path))
    .map((path) => ({ line: lineOf(path), text: fill(text.missingBibliography, { path }) }));
  return { found: found.length ? found : all, warnings };
}

/** A name that is not UTF-8 arrives as Latin-1. Windows writes code page 850 in Brazil; the text tells which is meant. */
function nameOf({ name }: Entry, markdown: string): string {
  const isLegacy =
    /^[ -\xff]*$/.test(name) &&
    !markdown.toLowerCase().includes(
      name
        .split(/[/\\]/)
        .findLast((part) => /[\x80-\xff]/.test(part))
        ?.toLowerCase() ?? "",
    );
  const dos = isLegacy ? iconv.decode(Buffer.from(name, "latin1"), "cp850") : name;
  const strangers = (words: string): number => words.match(/[^ -~áàâãçéêíóôõúüºª°]/gi)?.length ?? 0;
  const isNamed = markdown.includes(dos.split(/[/\\]/).at(-1)!);
  return isNamed || strangers(dos) < strangers(name) ? dos : name;
}

function mainOf(entries: Entry[]): { main: Entry; others: Entry[] } {
  const rank = ({ name }: Entry): number =>
    100 * Number(/(^|\/)(readme|leia-?me|license|changelog)\b/i.test(name)) +
    2 * name.split("/").length -
    Number(name.split("/").at(-1) === MAIN_FILE);
  const endingIn = (ending: RegExp): Entry[] => entries.filter(({ name }) => ending.test(name));
  const markdown = endingIn(/\.(md|markdown|mdown|pandoc|[rq]md)$/i);
  const [main, ...others] = (markdown.length ? markdown : endingIn(/\.txt$/i)).sort(
    (one, other) => rank(one) - rank(other) || other.bytes.length - one.bytes.length,
  );
  if (!main) refuse("file", endingIn(/^(\[Content_Types\]\.xml|mimetype)$/).length ? text.office : text.noMarkdown);
  return { main, others };
}

export function isZip(bytes: Buffer): boolean {
  return ["PK\x03\x04", "PK\x05\x06"].includes(bytes.toString("latin1", 0, 4));
}

/** A Markdown file, or a zip of one with its pictures and bibliography. Paths count from the Markdown's folder. */
export function readReportArchive(name: string, bytes: Buffer): ReportArchive {
  if (bytes.length > ARCHIVE_LIMITS.megabytes * 2 ** 20)
    refuse("file", fill(text.tooLarge, { name, limit: ARCHIVE_LIMITS.megabytes }));
  if (!isZip(bytes)) return { markdown: readMarkdown(name, bytes), bibliography: "", pictures: [], warnings: [] };
  if (bytes[2] === 5) refuse("file", text.noMarkdown);
  const { entries: all, isWhole } = unzip(bytes, new ReportAllowance());
  if (!isWhole) refuse("file", text.damagedZip);
  const entries = all
    .map((entry) => ({ ...entry, name: entry.name.replaceAll("\\", "/") }))
    .filter((entry) => !/(^|\/)(__MACOSX\/|\.[^./])/.test(entry.name));
  const { main, others } = mainOf(entries);
  const markdown = readMarkdown(main.name, main.bytes);

  const folder = main.name.slice(0, main.name.lastIndexOf("/") + 1);
  const files = new Map<string, Buffer>();
  for (const entry of entries.filter((one) => one.name.startsWith(folder))) {
    const path = picturePath(nameOf({ ...entry, name: entry.name.slice(folder.length) }, markdown));
    if (path) files.set(path, entry.bytes);
  }
  const { found, warnings } = bibliographiesOf(markdown, [...files.keys()]);
  if (others.length)
    warnings.push({
      line: 1,
      text: fill(text.otherMarkdown, {
        name: main.name,
        others: others
          .slice(0, 20)
          .map((other) => other.name)
          .join(", "),
      }),
    });
  return {
    markdown,
    bibliography: found.map((path) => readReportText(path, files.get(path)!)).join("\n"),
    pictures: [...files].filter(([path]) => PICTURE.test(path)).map(([path, content]) => ({ path, bytes: content })),
    warnings,
  };
}
