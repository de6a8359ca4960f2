import {
  BorderStyle,
  ImageRun,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableRow,
  TextRun,
  WidthType,
  type IRunOptions,
  type ParagraphChild,
} from "docx";
import { PRINT_PALETTE } from "@/engineering/figures/svg";
import { POINTS_PER_PIXEL, TEXT_WIDTH } from "@/engineering/report/read-tree";
import type { Align } from "@/engineering/report/tree";
import type { Status } from "@/engineering/sheet/sheet";

export type Part = Paragraph | Table;
/** `letters` is how much it holds, by which its column is made wider or narrower. */
export type Cell = { children: ParagraphChild[]; letters: number; columns?: number };

export const TWIPS_PER_POINT = 20;
export const WIDTH = TEXT_WIDTH * TWIPS_PER_POINT;

/** XML holds no control character, and Word refuses the whole file for one. */
export function legal(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu, "").normalize();
}

export function words(text: string, style: IRunOptions = {}): TextRun[] {
  return legal(text)
    .split("\n")
    .map((line, at) => new TextRun({ ...style, text: line, ...(at && { break: 1 }) }));
}

export function colourOf(status: Status): string {
  return PRINT_PALETTE[status === "unknown" ? "warn" : status].slice(1);
}

export function placeholder(text: string): TextRun[] {
  return words(text, { color: colourOf("warn"), shading: { type: "clear", fill: "FDF1D3" } });
}

export function textCell(text: string, style?: IRunOptions): Cell {
  return { children: words(text, style), letters: text.length };
}

/** The size is in points. */
export function imageOf(
  data: Buffer,
  type: "jpg" | "png",
  { width, height }: { width: number; height: number },
  description = "",
): ImageRun {
  const transformation = { width: width / POINTS_PER_PIXEL, height: height / POINTS_PER_PIXEL };
  return new ImageRun({ type, data, transformation, altText: { name: "", description: legal(description) } });
}

/** Word joins two tables that touch. */
export function tableGap(twips = 20): Paragraph {
  return new Paragraph({ spacing: { line: twips, lineRule: "exact" } });
}

export function tableOf(head: Cell[][], rows: Cell[][], align: Align[]): Part[] {
  if (!head.length && !rows.length) return [];
  const whole = [...head, ...rows].filter(({ length }) => length === align.length);
  const shares = align.map(
    (_, at) => 4 + whole.reduce((most, row) => Math.max(most, Math.min(row[at].letters, 45)), 2),
  );
  const total = shares.reduce((sum, share) => sum + share);
  const columnWidths = shares.map((share) => Math.round((WIDTH * share) / total));
  const rowOf = (cells: Cell[], tableHeader: boolean): TableRow => {
    let next = 0;
    const children = cells.map(({ children: runs, columns }) => {
      const paragraph = new Paragraph({
        children: runs,
        alignment: align[next],
        style: tableHeader ? "TableHead" : "TableText",
      });
      next += columns ?? 1;
      return new TableCell({ children: [paragraph], columnSpan: columns });
    });
    return new TableRow({ children, ...(tableHeader && { tableHeader }) });
  };
  const edge = { style: BorderStyle.SINGLE, size: 8, color: "000000" };
  const table = new Table({
    rows: [...head.map((row) => rowOf(row, true)), ...rows.map((row) => rowOf(row, false))],
    columnWidths,
    width: { size: WIDTH, type: WidthType.DXA },
    margins: { left: 90, right: 90 },
    borders: { ...TableBorders.NONE, top: edge, bottom: edge, insideHorizontal: { ...edge, size: 4, color: "C3CAD5" } },
  });
  return [table, tableGap(200)];
}
