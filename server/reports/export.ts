import type { Report } from "@/engineering/report/tree";
import type { Block } from "@/engineering/sheet/blocks";
import { renderText } from "@/engineering/units/render-text";
import { evidenceMarkdown } from "@/formats/report/evidence-markdown";
import { writeReportArchive } from "@/formats/report/write-archive";
import { reportText as text } from "@/messages/reports";
import { fill, type Locale } from "@/messages/text";
import type { Actor } from "../access/actor";
import { reportDocx } from "../documents/docx/report-docx";
import { typesetPdf } from "../documents/pdf/typeset";
import { loadPictures } from "../documents/pdf-pictures";
import { printableOf, type Printable } from "../documents/pdfs";
import { standingOf } from "../documents/standing";
import { db } from "../platform/database";
import { readWhole } from "../platform/file-store";
import { NAMED } from "../records/listing";
import { threadBlocks } from "../review/thread-blocks";
import { listThreads } from "../review/threads";
import { draftContent, type FrozenReport } from "./content";
import { requireReport } from "./drafts";
import { liveNumbers } from "./live-numbers";
import { citesOutdated, frozen, frozenReport } from "./reports";
import type { ExportRequest } from "./transfer";

type Version = { printable: Printable; source: FrozenReport };

/** The draft as the revision that it would make, with the number 0. */
async function draftVersion(actor: Actor, documentId: string): Promise<Version> {
  const { kind, name: title } = await requireReport(actor, documentId);
  const { blocks, source } = await frozen(actor.teamId, await draftContent(documentId));
  const printable = {
    ...{ kind, title, blocks, number: 0, latestNumber: 0, sha256: "", createdAt: new Date(), reviews: [] },
    author: await db().user.findUniqueOrThrow({ where: { id: actor.userId }, ...NAMED }),
    team: await db().team.findUniqueOrThrow({ where: { id: actor.teamId } }),
    isOutdated: await citesOutdated(actor.teamId, source),
  };
  return { printable, source };
}

/** Only the PDF that Prumo signs may carry the address at which a signature is checked. */
async function revisionVersion(actor: Actor, revisionId: string): Promise<Version> {
  const { printable } = await printableOf(actor, revisionId);
  return { printable: { ...printable, verifyUrl: undefined }, source: await frozenReport(actor, revisionId) };
}

/** A .docx has no cover block, so each page says how the version stands. */
function standingLine(printable: Printable, language: Locale): string {
  const { edition, warnings } = standingOf(printable);
  return [edition, ...warnings].map((part) => renderText(part, language)).join(" · ");
}

async function archiveOf(
  teamId: string,
  source: FrozenReport,
  { meta: { language } }: Report,
  threads: Block[],
): Promise<Buffer> {
  const cited = Object.fromEntries(
    (await liveNumbers(teamId, source.keys)).map((number) => [number.key, number.cited]),
  );
  const pictures = [];
  for (const [path, { sha256 }] of Object.entries(source.pictures))
    pictures.push({ path, bytes: await readWhole(sha256) });
  const discussion = threads.map((block) => evidenceMarkdown(block, { language, addFile: () => "" })).join("\n\n");
  const extras = threads.length
    ? [{ path: renderText(text.threadsFile, language), bytes: Buffer.from(discussion) }]
    : [];
  return writeReportArchive({ ...source, cited, pictures, extras });
}

export async function exportedReport(
  actor: Actor,
  documentId: string,
  { revisionId, format, withThreads }: ExportRequest,
): Promise<{ name: string; bytes: Buffer }> {
  const version = revisionId ? await revisionVersion(actor, revisionId) : await draftVersion(actor, documentId);
  const { title, number, team, blocks } = version.printable;
  const [{ report }, ...appendix] = blocks as [{ kind: "report"; report: Report }, ...Block[]];
  const { language } = report.meta;
  const threads = withThreads ? threadBlocks(await listThreads(actor, documentId), language, team.timeZone) : [];
  const printable = { ...version.printable, blocks: [...blocks, ...threads] };
  const name = `${renderText(fill(number ? text.revisionFile : text.draftFile, { title, number }), language)}.${format}`;
  if (format === "zip") return { name, bytes: await archiveOf(actor.teamId, version.source, report, threads) };
  const pictures = await loadPictures(printable);
  if (format === "pdf") return { name, bytes: typesetPdf(printable, language, pictures) };
  const printed = { report, title, appendix: [...appendix, ...threads], pictures };
  return { name, bytes: await reportDocx(printed, standingLine(printable, language)) };
}
