import { qrSvg } from "@/engineering/figures/qr";
import { serializeSvg } from "@/engineering/figures/svg";
import { nodesOf, picturesOf } from "@/engineering/report/read-tree";
import type { Block } from "@/engineering/sheet/blocks";
import { formatInstant } from "@/engineering/units/format";
import { renderText } from "@/engineering/units/render-text";
import { documentKindText, documentText as text } from "@/messages/documents";
import { reviewText } from "@/messages/review";
import { signingText } from "@/messages/signing";
import { fill, joined, type Locale, type Text } from "@/messages/text";
import type { Printable } from "../pdfs";
import { standingOf } from "../standing";
import { printedBlock } from "./blocks";
import { compilePdf } from "./compile";
import { typesetReport } from "./report";

function picturesAmong(blocks: Block[]): string[] {
  return blocks.flatMap((block) => {
    if (block.kind === "pictures") return block.pictures.map(({ sha256 }) => sha256);
    if (block.kind !== "report") return [];
    const cited = nodesOf(block.report).flatMap((node) => (node.kind === "live" ? node.blocks : []));
    return [...picturesOf(block.report).flatMap(({ file }) => file?.sha256 ?? []), ...picturesAmong(cited)];
  });
}

/** The checksums of the pictures that `typesetPdf` must be given. */
export function picturesIn({ blocks, team }: Printable): string[] {
  return [...new Set([...(team.logo ? [team.logo] : []), ...picturesAmong(blocks)])];
}

/** What a PDF says about its revision. */
function revisionData(printable: Printable, locale: Locale): object {
  const { title, team, number, author, reviews, sha256 } = printable;
  const { edition, warnings } = standingOf(printable);
  const say = (words: Text): string => renderText(words, locale);
  const when = (instant: Date): string => formatInstant(instant, locale, team.timeZone);
  const decisions = reviews.map(({ userId, userName, decision, note, createdAt }) => {
    const said = fill(reviewText[decision], { name: userName });
    return {
      said: say(userId === author.id ? joined(said, reviewText.ownWork, " ") : said),
      when: when(createdAt),
      note,
    };
  });
  return {
    title,
    team: team.name,
    logo: team.logo,
    verify: printable.verifyUrl && {
      url: printable.verifyUrl,
      label: say(signingText.scanToVerify),
      svg: serializeSvg(qrSvg(printable.verifyUrl)),
    },
    kind: say(documentKindText[printable.kind]),
    edition: say(edition),
    issued: say(fill(number ? text.issuedBy : text.printedBy, { name: author.name, when: when(printable.createdAt) })),
    decisions,
    footer: say(number ? joined(edition, fill(text.fingerprint, { sha256: sha256.slice(0, 16) })) : edition),
    notices: warnings.map((title) => printedBlock({ kind: "callout", status: "warn", title }, locale)),
  };
}

/** A design report is printed in its own language, whoever asks for it. */
export function typesetPdf(printable: Printable, locale: Locale, pictures = new Map<string, Buffer>()): Buffer {
  const [first, ...appendix] = printable.blocks;
  if (first?.kind === "report") {
    const revision = revisionData(printable, first.report.meta.language);
    return typesetReport({ report: first.report, title: printable.title, appendix, pictures }, revision).pdf;
  }
  const blocks = printable.blocks.map((block) => printedBlock(block, locale));
  return compilePdf("document.typ", locale, { ...revisionData(printable, locale), blocks }, pictures).pdf;
}
