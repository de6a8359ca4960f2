import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { refuse } from "@/engineering/input-error";
import type { ReportWarning } from "@/engineering/report/tree";
import { frontMatterOf, readFrontMatter } from "@/formats/report/front-matter";
import { pathFinder, pathForms } from "@/formats/report/picture-path";
import {
  ARCHIVE_LIMITS,
  bibliographiesOf,
  isZip,
  readReportArchive,
  readReportText,
} from "@/formats/report/read-archive";
import { reportFileText as text } from "@/messages/report-format";
import { fill } from "@/messages/text";
import { bytesOf } from "./files";

export type ReportFiles = {
  markdown: string;
  bibliography: string;
  warnings: ReportWarning[];
  picture(typed: string): Buffer | undefined;
};

const LARGEST = ARCHIVE_LIMITS.megabytes * 2 ** 20;

async function readWhole(file: string, field: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of bytesOf(file, field)) {
    chunks.push(chunk);
    if ((size += chunk.length) > LARGEST)
      refuse(field, fill(text.tooLarge, { name: file, limit: ARCHIVE_LIMITS.megabytes }));
  }
  return Buffer.concat(chunks);
}

/** Reads only ordinary files that, with every symbolic link followed, lie inside the folder. */
function folderReader(folder: string): (typed: string) => Buffer | undefined {
  const root = realpathSync(folder);
  const finders = new Map<string, ReturnType<typeof pathFinder>>();
  const read = (path: string): Buffer | undefined => {
    let place = root;
    try {
      for (const part of path.split("/")) {
        if (!finders.has(place)) finders.set(place, pathFinder(readdirSync(place)));
        const name = finders.get(place)!(part);
        if (!name) return undefined;
        place = realpathSync(join(place, name));
        if (!(place + sep).startsWith(join(root, sep))) return undefined;
      }
      const stats = statSync(place);
      return stats.isFile() && stats.size <= LARGEST ? readFileSync(place) : undefined;
    } catch {
      return undefined;
    }
  };
  return (typed) => pathForms(typed).reduce<Buffer | undefined>((found, path) => found ?? read(path), undefined);
}

function besideMarkdown(file: string, markdown: string): ReportFiles {
  const read = folderReader(dirname(file));
  const named = readFrontMatter(frontMatterOf(markdown)).bibliographies.map((path) =>
    /\.\w+$/.test(path) ? path : `${path}.bib`,
  );
  const beside = readdirSync(dirname(file)).filter((name) => /\.bib$/i.test(name));
  const { found, warnings } = bibliographiesOf(markdown, [...named, ...beside].filter(read));
  return {
    markdown,
    bibliography: found.map((path) => readReportText(path, read(path)!)).join("\n"),
    warnings,
    picture: read,
  };
}

/** A zip's own files, or those in the Markdown's folder. */
export async function readReportFiles(file: string, bibliographyFile?: string): Promise<ReportFiles> {
  const bytes = await readWhole(file, "file");
  const archive = readReportArchive(basename(file), bytes);
  const find = pathFinder(archive.pictures.map(({ path }) => path));
  const picture = (typed: string): Buffer | undefined =>
    archive.pictures.find(({ path }) => path === find(typed))?.bytes;
  const files = isZip(bytes) || file === "-" ? { ...archive, picture } : besideMarkdown(file, archive.markdown);
  if (bibliographyFile === undefined) return files;
  const bibliography = readReportText(bibliographyFile, await readWhole(bibliographyFile, "bibliography"));
  return {
    ...files,
    bibliography,
    warnings: files.warnings.filter((warning) => warning.text.en !== text.missingBibliography.en),
  };
}
