// Oscilloscopes and loggers write their settings above, or beside, the samples.
import { unitLike } from "@/engineering/units/unit";
import { isValue, parseNumber, readsBothWays, splitCells } from "./cells";
import type { Dialect } from "./dialect";
import type { Header } from "./header";
import { headingOf, unitIn, type Heading } from "./headings";

const SETTINGS_LINES = 100;
const RATE_NAME =
  /sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|(?:taxa|frequ[eê]ncia) de amostragem|^\W*(?:fs|rate|taxa)/;
const STEP_NAME = /(?:sampl(?:e|ing)|time)[ _]?(?:interval|period|step)|intervalo de amostragem|\btinc|^\W*dt/;
const SETTING = /\s*(?:[([](\S+)[)\]])?[\s:=;,"]+(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)(?![.,]?\d)[ ;,\t"]*([\p{L}/]*)/u;

function settingIn(lines: string[], name: RegExp, like: string): number | undefined {
  const pattern = new RegExp(`(?:${name.source})${SETTING.source}`, "iu");
  for (const line of lines) {
    const [, before, figure, after] = pattern.exec(line.slice(0, 400)) ?? [];
    if (!figure) continue;
    const symbol = (before ?? after).replace(/^([kM]?)Sa?\/s$/, "$1Hz").replace(/S$/, "s");
    const factor = unitLike(symbol || like, like)?.factor;
    // 12.800 Hz is left alone: the user is asked for the rate, rather than given one a thousand times off.
    if (factor && !(factor === 1 && readsBothWays(figure))) return Number(figure.replace(",", ".")) * factor;
  }
  return undefined;
}

/** The rate that the lines above the data state, for a table without a time column. */
export function statedRate(lines: string[], { firstDataLine }: Header, dialect: Dialect): number | null {
  const above = lines.slice(0, Math.min(firstDataLine - 1, SETTINGS_LINES));
  const rate =
    settingIn(above, RATE_NAME, "Hz") ?? 1 / (rigolIncrement(above, dialect) ?? settingIn(above, STEP_NAME, "s") ?? 0);
  return rate > 0 && Number.isFinite(rate) ? Number(rate.toPrecision(12)) : null;
}

/** Rigol: `X,CH1,Start,Increment` over `Sequence,Volt,-3e-07,5e-10`. */
function rigolIncrement(lines: string[], { delimiter, decimal }: Dialect): number | undefined {
  const [names = [], values = []] = lines.slice(0, 2).map((line) => splitCells(line, delimiter));
  const at = names.indexOf("Increment");
  return at > 1 && names[at - 1] === "Start" ? parseNumber(values[at] ?? "", decimal) : undefined;
}

function rigolHeadings([names, units]: string[][]): Heading[] {
  return names.slice(0, names.indexOf("Start")).map((name, at) => {
    return units[at] === "Sequence"
      ? { name: "sequence", unit: null }
      : { name: headingOf(name).name, unit: unitIn(units[at]) };
  });
}

/** Tektronix TDS and TBS, and older Siglent: three columns of settings, then time and the signal, once per channel. */
function headingsBesideSettings(rows: string[][], names: string[][]): (Heading | null)[] {
  const stated = (label: string, at: number): string | undefined =>
    rows.find((cells) => cells[at - 4] === label)?.[at - 3];
  const settings = rows[0].flatMap((cell, at) => (cell === "Record Length" ? [at, at + 1, at + 2] : []));
  return rows[0].map((_, at) => {
    if (settings.includes(at)) return null;
    if (settings.includes(at - 1)) return { name: "time", unit: "s" };
    return {
      name: stated("Source", at) ?? names[0]?.[at] ?? "",
      unit: unitIn(stated("Vertical Units", at) ?? names[1]?.[at]),
    };
  });
}

/** The header of the layouts that the general rules cannot find. */
export function oscilloscopeHeader(lines: string[], dialect: Dialect): Header | undefined {
  const isRigol = rigolIncrement(lines, dialect) !== undefined;
  if (!isRigol && !/^"?Record Length/.test(lines[0])) return undefined;
  const rows = lines.map((line) => splitCells(line, dialect.delimiter));
  const from = (first: number, headerLine: number, headings: Header["headings"]): Header => {
    return { headerLine, headerEnd: first, firstDataLine: first + 1, headings, rows: rows.slice(first) };
  };
  if (isRigol) return from(2, 1, rigolHeadings(rows));
  const first = rows.findIndex((cells) => [3, 4].every((at) => isValue(cells[at] ?? "", dialect.decimal)));
  if (first < 0 || first > 2 || !rows[0][4]) return undefined;
  return from(first, Math.min(first, 1), headingsBesideSettings(rows.slice(0, SETTINGS_LINES), rows.slice(0, first)));
}

/** Newer Tektronix and Siglent files list `Horizontal Units` and `Vertical Units` above the names. */
export function withStatedUnits(header: Header, lines: string[], { delimiter }: Dialect): Header {
  const above = lines.slice(0, Math.min(header.headerLine, SETTINGS_LINES)).map((line) => splitCells(line, delimiter));
  const [across, up] = ["Horizontal Units", "Vertical Units"].map((label) => above.find(([cell]) => cell === label));
  const headings = header.headings.map((heading, at) => {
    const stated = at ? up?.[at]?.replace(/^CH\d:/, "") : across?.[1];
    return heading && { ...heading, unit: heading.unit ?? unitIn(stated) };
  });
  return { ...header, headings };
}
