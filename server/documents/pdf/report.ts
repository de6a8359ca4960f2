import { addedHeading, aroundReferences, type PrintedReport } from "@/engineering/report/printing";
import type { ReportWarning } from "@/engineering/report/tree";
import { renderText } from "@/engineering/units/render-text";
import { reportWarningText, reportWords } from "@/messages/report-format";
import { printedBlock } from "./blocks";
import { compilePdf } from "./compile";
import { ReportData, type Formula } from "./report-data";

const WORDS = ["contents", "figures", "tables", "abstract", "keywords", "brokenMaths"] as const;
/** Typst's calls nest 80 deep at most. */
const DEEPEST_FORMULA = 50;

function depthOf(part: unknown): number {
  if (typeof part !== "object" || !part) return 0;
  return (
    Number(!Array.isArray(part)) +
    Object.values(part).reduce((most: number, inner) => Math.max(most, depthOf(inner)), 0)
  );
}

/** Finds by halves the formulas that Typst fails on. */
function unprintable(formulas: Formula[]): Formula[] {
  try {
    compilePdf("formulas.typ", "en", { formulas });
    return [];
  } catch {
    const half = formulas.length >> 1;
    return half ? [...unprintable(formulas.slice(0, half)), ...unprintable(formulas.slice(half))] : formulas;
  }
}

/** `revision` is what typeset.ts says of a stored one. The warnings are the report's and those of typesetting. */
export function typesetReport(
  { report, title, appendix = [], pictures = new Map() }: PrintedReport<Buffer>,
  revision?: object,
): { pdf: Buffer; pages: number; warnings: ReportWarning[] } {
  const { meta } = report;
  const data = new ReportData(report, pictures);
  const [before, after] = aroundReferences(report);
  const content = {
    ...revision,
    title: meta.title ?? title,
    cover: { ...meta, abstract: data.nodes(meta.abstract) },
    words: Object.fromEntries(WORDS.map((name) => [name, renderText(reportWords[name], meta.language)])),
    before: data.nodes(before),
    references: report.references.map((reference) => ({ ...reference, anchor: data.anchor(reference.id) })),
    after: data.nodes(
      appendix.length
        ? [...after, { kind: "pageBreak", from: 0, to: 0 }, addedHeading(report, "the appendix", reportWords.appendix)]
        : after,
    ),
    appendix: appendix.map((block) => printedBlock(block, meta.language)),
    anchors: Object.fromEntries([...data.anchors].map((id, at) => [id, `a${at}`])),
    contents: data.contents,
    formulas: data.formulas,
  };
  const compile = (without: Formula[]): { pdf: Buffer; pages: number } => {
    for (const formula of without) delete formula.tree;
    return compilePdf("report.typ", meta.language, content, pictures);
  };
  let result;
  try {
    result = compile(data.formulas.filter(({ tree }) => depthOf(tree) > DEEPEST_FORMULA));
  } catch {
    result = compile(unprintable(data.formulas));
  }
  const lines = new Set(data.formulas.flatMap(({ tree, line }) => (tree ? [] : [line])));
  const added = [...lines].map((line) => ({ line, text: reportWarningText.unprintableMaths }));
  return { ...result, warnings: [...report.warnings, ...added].sort((one, other) => one.line - other.line) };
}
