import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { qrSvg } from "@/engineering/figures/qr";
import { PRINT_PALETTE, serializeSvg } from "@/engineering/figures/svg";
import type { Block } from "@/engineering/sheet/blocks";
import { formatInstant } from "@/engineering/units/format";
import { renderText } from "@/engineering/units/render-text";
import { documentKindText, documentStatusText, documentText as text } from "@/messages/documents";
import { reviewText } from "@/messages/review";
import { signingText } from "@/messages/signing";
import { fill, joined, type Locale, type Text } from "@/messages/text";
import { packagePath } from "../../platform/package-root";
import { statusOf } from "../../review/decisions";
import type { Printable } from "../pdfs";
import { printedBlock } from "./blocks";

const FONTS = ["400Regular/Inter_400Regular.ttf", "600SemiBold/Inter_600SemiBold.ttf"];
const FOLDER = packagePath("server", "documents", "pdf");

let compiler: NodeCompiler | undefined;

function createCompiler(): NodeCompiler {
  const { resolve } = createRequire(import.meta.url);
  const fontBlobs = FONTS.map((font) => readFileSync(resolve(`@expo-google-fonts/inter/${font}`)));
  return NodeCompiler.create({ workspace: FOLDER, fontArgs: [{ fontBlobs }] });
}

/** How the revision stands: whether it still holds, and who decided what on it. */
function standingBlocks({ number, latestNumber, isOutdated, team }: Printable): Block[] {
  const warning =
    number < latestNumber ? fill(text.superseded, { number: latestNumber }) : isOutdated ? text.outdated : undefined;
  return [team.isExample ? text.example : undefined, warning].flatMap((title) =>
    title ? [{ kind: "callout", status: "warn", title }] : [],
  );
}

/** The checksums of the JPEGs that `typesetPdf` must be given. */
export function picturesIn({ blocks, team }: Printable): string[] {
  const pictures = blocks.flatMap((block) =>
    block.kind === "pictures" ? block.pictures.map(({ sha256 }) => sha256) : [],
  );
  return team.logo ? [team.logo, ...pictures] : pictures;
}

export function typesetPdf(printable: Printable, locale: Locale, pictures = new Map<string, Buffer>()): Buffer {
  const { title, team, number, author, reviews } = printable;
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
  const data = {
    lang: locale.slice(0, 2),
    palette: PRINT_PALETTE,
    title,
    team: team.name,
    logo: team.logo,
    verify: printable.verifyUrl && {
      url: printable.verifyUrl,
      label: say(signingText.scanToVerify),
      svg: serializeSvg(qrSvg(printable.verifyUrl)),
    },
    kind: say(documentKindText[printable.kind]),
    revision: say(fill(text.revision, { number })),
    issued: say(fill(text.issuedBy, { name: author.name, when: when(printable.createdAt) })),
    status: say(documentStatusText[statusOf(reviews)]),
    decisions,
    fingerprint: say(fill(text.fingerprint, { sha256: printable.sha256.slice(0, 16) })),
    blocks: [...standingBlocks(printable), ...printable.blocks].map((block) => printedBlock(block, locale)),
  };

  compiler ??= createCompiler();
  compiler.resetShadow();
  for (const [sha256, jpeg] of pictures) compiler.mapShadow(`${FOLDER}/${sha256}.jpg`, jpeg);
  // Users' text goes in as data, so none of it is ever read as markup.
  const compiled = compiler.compile({ mainFilePath: `${FOLDER}/document.typ`, inputs: { data: JSON.stringify(data) } });
  if (!compiled.result) throw new Error(`Typst: ${JSON.stringify(compiled.takeDiagnostics()?.shortDiagnostics)}`);
  const pdf = compiler.pdf(compiled.result);
  compiler.evictCache(0);
  return pdf;
}
