import { reportWords } from "@/messages/report-format";
import type { Locale } from "@/messages/text";
import { renderText } from "../units/render-text";
import type { Inline, Length, NodeOf, Report, ReportNode, ReportPicture } from "./tree";

// What the page, the PDF and the .docx all ask of a report.

/** The width of an A4 page's text, in points. */
export const TEXT_WIDTH = 453;
export const POINTS_PER_PIXEL = 0.75;
const TALLEST_PICTURE = 560;

export function everyNode(nodes: ReportNode[]): ReportNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === "list") return [node, ...everyNode(node.items.flat())];
    return node.kind === "quote" ? [node, ...everyNode(node.nodes)] : [node];
  });
}

export function nodesOf({ meta, nodes, footnotes }: Report): ReportNode[] {
  return everyNode([...meta.abstract, ...nodes, ...footnotes.flatMap((note) => note.nodes)]);
}

export function inlinesOf(node: ReportNode): Inline[] {
  if (node.kind === "table")
    return [...node.caption, ...[...node.head, ...node.rows].flat().flatMap((cell) => cell.content)];
  return "content" in node ? node.content : "caption" in node ? node.caption : [];
}

export function picturesOf(report: Report): ReportPicture[] {
  return nodesOf(report)
    .flatMap((node) => [node, ...inlinesOf(node)])
    .flatMap((part) => ("picture" in part ? [part.picture] : []));
}

export function plainText(content: Inline[], language: Locale): string {
  const words = content.map((run) => {
    if (run.kind === "live") return renderText(run.text, language);
    if (run.kind === "math") return run.tex.replace(/[\\{}]/g, "");
    return "text" in run ? run.text : run.kind === "break" ? " " : "";
  });
  return words.join("").trim();
}

export function counterOf(node: NodeOf<"figure" | "table" | "live">): "fig" | "tbl" | undefined {
  return node.kind === "live" ? node.counter : node.kind === "figure" ? "fig" : "tbl";
}

/** "Figura 3", or nothing for what has no number. */
export function captionLabel(node: NodeOf<"figure" | "table" | "live">, language: Locale): string | undefined {
  const counter = counterOf(node);
  return counter && node.number && `${renderText(reportWords[counter], language)} ${node.number}`;
}

/** In points. The picture keeps its proportions inside the size that was asked for, and inside the page. */
export function pictureSize(
  { file, width, height }: ReportPicture,
  room = TEXT_WIDTH,
): { width: number; height: number } {
  const natural = file ?? { width: 4, height: 3 };
  const points = (length: Length | undefined, whole: number): number =>
    length ? (length.unit === "%" ? (length.value * whole) / 100 : length.value) : Infinity;
  const scale = Math.min(
    width || height ? Infinity : POINTS_PER_PIXEL,
    Math.min(points(width, room), room) / natural.width,
    Math.min(points(height, TALLEST_PICTURE), TALLEST_PICTURE) / natural.height,
  );
  return { width: natural.width * scale, height: natural.height * scale };
}
