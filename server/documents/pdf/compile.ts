import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { PRINT_PALETTE } from "@/engineering/figures/svg";
import type { Locale } from "@/messages/text";
import { packagePath } from "../../platform/package-root";

const FONTS = ["400Regular", "400Regular_Italic", "600SemiBold", "600SemiBold_Italic"];
const FOLDER = packagePath("server", "documents", "pdf");

let compiler: NodeCompiler | undefined;

function createCompiler(): NodeCompiler {
  const { resolve } = createRequire(import.meta.url);
  const fontBlobs = FONTS.map((font) => readFileSync(resolve(`@expo-google-fonts/inter/${font}/Inter_${font}.ttf`)));
  return NodeCompiler.create({ workspace: FOLDER, fontArgs: [{ fontBlobs }] });
}

/** Typst takes no half of a surrogate pair, and fonts place a separate accent less well than their own. */
function printable(_: string, value: unknown): unknown {
  return typeof value === "string" ? value.replace(/\p{Cs}/gu, "\ufffd").normalize() : value;
}

/** `pictures` are by checksum. */
export function compilePdf(
  layout: string,
  locale: Locale,
  content: object,
  pictures = new Map<string, Buffer>(),
): { pdf: Buffer; pages: number } {
  compiler ??= createCompiler();
  compiler.resetShadow();
  for (const [sha256, bytes] of pictures) compiler.mapShadow(`${FOLDER}/${sha256}`, bytes);
  // Users' text goes in as data, so none of it is ever read as markup.
  const data = JSON.stringify({ lang: locale.slice(0, 2), palette: PRINT_PALETTE, ...content }, printable);
  try {
    const compiled = compiler.compile({ mainFilePath: `${FOLDER}/${layout}`, inputs: { data } });
    const { result } = compiled;
    if (!result) throw new Error(`Typst: ${JSON.stringify(compiled.takeDiagnostics()?.shortDiagnostics)}`);
    return { pdf: compiler.pdf(result), pages: result.numOfPages };
  } finally {
    compiler.evictCache(0);
  }
}
