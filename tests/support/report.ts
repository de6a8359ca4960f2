import { readFileSync } from "node:fs";
import { renderText } from "@/engineering/units/render-text";
import { parseReport } from "@/formats/report/parse-report";
import { reportSettings } from "@/formats/report/source";
import { verbatim } from "@/messages/text";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

export const EXAMPLE = { markdown: fixture("report.md"), bibliography: fixture("report.bib") };
export const PICTURE_PATH = "imagens/seção do eixo.png";

const table = {
  name: "t",
  title: verbatim("Reações"),
  columns: [verbatim("Apoio"), verbatim("Força")],
  rows: [["A | B", { value: 322.2, unit: "N" }]],
};
const axis = (label, unit) => ({ label: verbatim(label), unit });
const plot = {
  name: "p",
  title: verbatim("Momento"),
  x: axis("x", "m"),
  y: axis("M", "N*m"),
  series: [{ label: "M", x: [0, 0.1, 0.2], y: [0, 63, 0] }],
};
export const CITED = {
  factor: { kind: "inline", text: verbatim("1,28") },
  check: { kind: "inline", text: verbatim("não atende"), status: "fail" },
  table: { kind: "blocks", title: table.title, blocks: [{ kind: "table", table }] },
  plot: { kind: "blocks", title: plot.title, blocks: [{ kind: "plot", plot }] },
};

export function sourceOf(markdown, more = {}) {
  return {
    markdown,
    bibliography: EXAMPLE.bibliography,
    settings: reportSettings.parse({}),
    pictures: {},
    cited: CITED,
    ...more,
  };
}

export const reportOf = (markdown, more = {}) => parseReport(sourceOf(markdown, more));
export const warningsOf = ({ warnings }) => warnings.map(({ line, text }) => `${line}: ${renderText(text, "en")}`);
