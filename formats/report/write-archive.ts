import { strToU8, zipSync, type Zippable } from "fflate";
import { stringify } from "yaml";
import { isSingleExhibit } from "@/engineering/report/printing";
import { renderText } from "@/engineering/units/render-text";
import type { Locale } from "@/messages/text";
import { readLiveBlock } from "./blocks";
import { evidenceMarkdown } from "./evidence-markdown";
import { frontMatterOf, readFrontMatter } from "./front-matter";
import { escapeMarkdown, liveMarks, writeLiveMark } from "./live-marks";
import { picturePath } from "./picture-path";
import { MAIN_FILE } from "./read-archive";
import type { Cited, ReportSource } from "./source";

type File = { path: string; bytes: Uint8Array };
export type ReportExport = Omit<ReportSource, "pictures"> & { pictures: File[]; extras?: File[] };

/** The evidence is written out for other programs. Prumo reads only the comment, which keeps the label and caption. */
function exportedBlock(
  mark: string,
  key: string,
  cited: Cited,
  language: Locale,
  addFile: (svg: string) => string,
): string {
  const { id: label, caption: typed } = readLiveBlock(mark);
  const caption = typed.text
    .trim()
    .replace(/\s*\n\s*/g, " ")
    .replaceAll("-->", "--\\>");
  const isSingle = cited.kind === "blocks" && isSingleExhibit(cited.blocks);
  const title = escapeMarkdown(renderText(cited.kind === "inline" ? cited.text : cited.title, language));
  const heading = cited.kind === "inline" ? `${caption} ${title}`.trim() : `**${caption || title}**`;
  const parts =
    cited.kind === "inline"
      ? []
      : cited.blocks.map((block) =>
          evidenceMarkdown(block, { language, addFile, ...(isSingle && { caption, label }) }),
        );
  const comment = ["<!-- evidence", label && `{#${label}}`, caption, "-->"].filter(Boolean).join(" ");
  return [`::: {live=${key}}\n${comment}`, ...(isSingle ? [] : [heading]), ...parts, ":::"]
    .filter(Boolean)
    .join("\n\n");
}

/** A zip that `readReportArchive` reads, and that `pandoc -d pandoc.yaml` typesets. Live marks get their true values. */
export function writeReportArchive({
  markdown,
  bibliography,
  settings,
  cited,
  pictures,
  extras = [],
}: ReportExport): Buffer {
  const front = readFrontMatter(frontMatterOf(markdown));
  const { language } = { ...settings, ...front.settings };
  const files = new Map<string, Uint8Array>();
  for (const { path, bytes } of [...extras, ...pictures]) files.set(picturePath(path) ?? "", bytes);
  files.delete("");
  const addFile = (svg: string): string => {
    let number = 1;
    while (files.has(`evidence/figure-${number}.svg`)) number++;
    files.set(`evidence/figure-${number}.svg`, strToU8(svg));
    return `evidence/figure-${number}.svg`;
  };

  let [written, end] = ["", 0];
  for (const { key, from, to, block } of liveMarks(markdown)) {
    if (from < end || !Object.hasOwn(cited, key)) continue;
    const shown = cited[key];
    const text = renderText(shown.kind === "inline" ? shown.text : shown.title, language);
    written +=
      markdown.slice(end, from) +
      (block ? exportedBlock(markdown.slice(from, to), key, shown, language, addFile) : writeLiveMark({ key, text }));
    end = to;
  }
  files.set(MAIN_FILE, strToU8(written + markdown.slice(end)));

  const named = picturePath(front.bibliographies[0] ?? "");
  const bibliographyPath = named && /\.bib$/i.test(named) ? named : "references.bib";
  const hasBibliography = Boolean(bibliography.trim());
  if (hasBibliography) files.set(bibliographyPath, strToU8(bibliography));
  const defaults = {
    "input-file": MAIN_FILE,
    standalone: true,
    filters: ["pandoc-crossref", "citeproc"],
    metadata: { lang: language, ...(hasBibliography && { bibliography: bibliographyPath }) },
  };
  files.set("pandoc.yaml", strToU8(stringify(defaults)));
  const entries = [...files].map(([path, bytes]) => [
    path,
    [bytes, { level: /\.(jpe?g|png|webp|heic)$/i.test(path) ? 0 : 6 }],
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries) as Zippable));
}
