// Read from the XML, because the usual readers drop number formats, merges, hidden sheets and error cells.
import { posix } from "node:path";
import { elements, walk } from "./xml";

/** Both count from 1. */
export type Address = { line: number; column: number };
export type Visitor<Format> = {
  /** Empty cells are skipped. An error such as `#DIV/0!` is text. */
  cell(at: Address, value: number | string, format: Format): void;
  merge?(from: Address, to: Address): void;
};
export type Worksheet<Format> = { name: string; isVisible: boolean; read(visitor: Visitor<Format>): void };
/** Adding `epochShift` to a date's number gives its days in the usual system, that of 1900. */
export type Workbook<Format> = { sheets: Worksheet<Format>[]; epochShift: number };

/** The built-in formats that matter here (ECMA-376, 18.8.30), reduced to their kind. */
const BUILT_IN: Record<string, number[]> = {
  "0.00E+00": [11, 48],
  d: [14, 15, 16, 17, 22],
  h: [18, 19, 20, 21, 45, 46, 47],
};
const DAYS_FROM_1900_TO_1904 = 1462;

export function isXmlPart(name: string): boolean {
  return /\.(xml|rels)$/i.test(name);
}

/** A format's code for positive numbers: as it shows, and `bare` of literal text. */
export function positivePart(code: string): { shown: string; bare: string } {
  const [positive] = code.replace(/\[(?![hms]+\])[^\]]*\]|[_*]./gi, "").split(";");
  return { shown: positive.replace(/["\\]/g, ""), bare: positive.replace(/"[^"]*"|\\./g, "") };
}

function formatCodes(xml: string | undefined): string[] {
  const own = new Map(elements(xml, "numFmt").map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  const codes: string[] = [];
  let inCellStyles = false;
  walk(xml, {
    open(name, attributes) {
      inCellStyles ||= name === "cellXfs";
      if (!inCellStyles || name !== "xf") return;
      const { numFmtId = "0" } = attributes();
      codes.push(own.get(numFmtId) ?? Object.keys(BUILT_IN).find((code) => BUILT_IN[code].includes(+numFmtId)) ?? "");
    },
    close: (name) => void (name === "cellXfs" && (inCellStyles = false)),
  });
  return codes;
}

function valueOf(content: string, type: string, strings: string[]): number | string {
  if (type === "n" && Number.isFinite(Number(content))) return Number(content);
  const raw = type === "s" ? strings[Number(content)] : type === "b" ? String(content === "1").toUpperCase() : content;
  return raw.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function addressOf(reference: string): Address {
  const [, letters = "", digits] = /^([A-Z]+)(\d+)$/.exec(reference) ?? [];
  return {
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    line: Number(digits),
  };
}

function readSheet<Format>(
  xml: string,
  strings: string[],
  formatAt: (style: number) => Format,
  { cell, merge }: Visitor<Format>,
): void {
  let [line, column, type, style] = [0, 0, "n", 0];
  walk(xml, {
    open(name, attributes) {
      if (name === "row") [line, column] = [Number(attributes().r ?? line + 1), 0];
      else if (name === "mergeCell") {
        const [from, to = from] = (attributes().ref ?? "").split(":").map(addressOf);
        merge?.(from, { ...to, line: Math.min(to.line, line) });
      } else if (name === "c") {
        const { r, t = "n", s = 0 } = attributes();
        ({ line, column } = r ? addressOf(r) : { line, column: column + 1 });
        [type, style] = [t, Number(s)];
      }
    },
    close(name, content) {
      if (name !== "c" || !content) return;
      if (!(Number.isInteger(line) && line > 0 && column > 0)) throw new Error("A cell has no address");
      cell({ line, column }, valueOf(content, type, strings), formatAt(style));
    },
  });
}

/**
 * The sheets in the order of their tabs, from the files of the zip. Undefined if it holds no workbook; throws if that is
 * damaged, also in `read`. `formatOf` makes of each number format's code what the caller needs.
 */
export function openWorkbook<Format>(
  files: [name: string, bytes: Uint8Array][],
  formatOf: (code: string) => Format,
): Workbook<Format> | undefined {
  const parts = new Map(files.map(([name, bytes]) => [name.replaceAll("\\", "/").toLowerCase(), bytes]));
  const xmlAt = (path = ""): string | undefined => {
    const bytes = parts.get(posix.resolve("/xl", path).slice(1).toLowerCase());
    return bytes && new TextDecoder().decode(bytes);
  };
  const workbook = xmlAt("workbook.xml");
  if (workbook === undefined) return undefined;
  const links = elements(xmlAt("_rels/workbook.xml.rels"), "Relationship");
  const ofType = (type: string): string | undefined => xmlAt(links.find(({ Type }) => Type?.endsWith(type))?.Target);

  const strings: string[] = [];
  walk(ofType("/sharedStrings"), { close: (name, content) => void (name === "si" && strings.push(content)) });
  const [formats, general] = [formatCodes(ofType("/styles")).map(formatOf), formatOf("")];
  const targets = new Map(links.map(({ Id, Target = "" }) => [Id, posix.resolve("/xl", Target).toLowerCase()]));
  const seen = new Set<string | undefined>();
  const sheets = elements(workbook, "sheet").map(({ name = "", id, state = "visible" }) => ({
    name,
    isVisible: state === "visible",
    read(visitor: Visitor<Format>): void {
      const target = targets.get(id);
      const xml = seen.has(target) ? undefined : xmlAt(target);
      if (xml === undefined) throw new Error("A sheet has no part of its own");
      seen.add(target);
      readSheet(xml, strings, (style) => formats[style] ?? general, visitor);
    },
  }));
  const from1904 = elements(workbook, "workbookPr").some(({ date1904 }) => date1904 === "1" || date1904 === "true");
  return { sheets, epochShift: from1904 ? DAYS_FROM_1900_TO_1904 : 0 };
}
