import iconv from "iconv-lite";
import Papa from "papaparse";
import { refuse } from "@/engineering/input-error";
import { fleetFileText as text } from "@/messages/fleet-file";
import { fill } from "@/messages/text";
import { decodeText, detectEncoding } from "../table/decode";
import { MOST_COLUMNS } from "../table/options";
import { filledCells, tidy, type Cell, type Grid, type GridRow } from "./grid";
import { recognise } from "./headers";
import { MOST_FLEET_ROWS } from "./options";

const DELIMITERS = [";", "\t", ",", "|"];
/** What Excel writes as "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)". The first wins a tie. */
const CODE_PAGES = ["windows-1252", "macintosh", "cp850"];
/** Characters beyond ASCII, in the places where Portuguese or English has them. */
const PLAUSIBLE =
  /(?<!\d)[áàâãéêíóôõúüç](?![A-Z])|(?<![a-z])[ÁÀÂÃÉÊÍÓÔÕÚÇ](?=\p{L})|(?<=[A-Z])[ÁÃÉÊÓÔ]|(?<=[\dNn])[ºª°]|(?<= )[–—]|’s\b|(?<=\b[dDO])’|\u00a0|“[^”\n]*”/gu;

function decode(bytes: Buffer): string {
  if (!["utf-8", "windows-1252"].includes(detectEncoding(bytes))) return decodeText(bytes);
  // A few stray bytes do not make UTF-8 a code page: the cells that hold them are reported.
  const unicode = iconv.decode(bytes, "utf-8");
  const count = (pattern: RegExp): number => unicode.match(pattern)?.length ?? 0;
  if (count(/\ufffd/g) <= count(/[\u00a0-\u00ff]/g)) return unicode;
  const readings = CODE_PAGES.map((page) => iconv.decode(bytes, page));
  const scores = readings.map((reading) => reading.match(PLAUSIBLE)?.length ?? 0);
  return readings[scores.indexOf(Math.max(...scores))];
}

/** Undoes the two ways of keeping a spreadsheet from interpreting text: `="007"` and `'=text`. */
function cellOf(raw: string): Cell | undefined {
  const words = tidy(raw).replace(/^="(.*)"$|^'(?='*(?:[=+\-@]|\d+$))/, "$1");
  return words ? { text: words } : undefined;
}

function parse(source: string, delimiter: string, preview = 0): { rows: GridRow[]; brokenLine?: number } {
  const rows: GridRow[] = [];
  let [line, cursor] = [1, 0];
  let brokenLine: number | undefined;
  // A quote opens a cell even after the spaces that some people type behind the delimiter.
  const tight = source.replace(new RegExp(`([${delimiter}]) +(?="[^"\\n]*" *(?:[${delimiter}]|$))`, "gm"), "$1");
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: "\n",
    preview,
    step({ data, errors, meta }) {
      if (errors.length) brokenLine ??= line;
      const cells = data.map(cellOf);
      cells.length = cells.findLastIndex(Boolean) + 1;
      if (cells.length > MOST_COLUMNS) refuse("file", fill(text.tooManyColumns, { limit: MOST_COLUMNS }));
      if (cells.length) rows.push({ line, cells });
      if (rows.length > MOST_FLEET_ROWS) refuse("file", fill(text.tooManyRows, { limit: MOST_FLEET_ROWS }));
      for (; cursor < meta.cursor; cursor++) if (tight[cursor] === "\n") line++;
    },
  });
  return { rows, brokenLine };
}

/** The one that shows the most known headers, or failing that the most cells. */
function findDelimiter(source: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { rows } = parse(source.slice(0, 1 << 16), delimiter, 200);
    const known = Math.max(0, ...rows.map((row) => Object.keys(recognise(row).columns).length));
    return (known > 1 ? known * 1e6 : 0) + rows.flatMap(filledCells).length;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

export function csvGrid(bytes: Buffer): Grid {
  const decoded = decode(bytes).replace(/\r{1,2}\n|\r/g, "\n");
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(decoded)) refuse("file", text.otherFormat);
  const [declaration = "", declared] = /^"?sep=([^\n"\w\\\]^])[^\n]*/i.exec(decoded) ?? [];
  const source = decoded.slice(declaration.length);
  const delimiter = declared ?? findDelimiter(source);
  const { rows, brokenLine } = parse(source, delimiter);
  if (brokenLine) refuse("file", fill(text.brokenQuote, { line: String(brokenLine) }));
  return { rows, delimiter };
}
