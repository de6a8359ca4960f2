import { extremes } from "../numerics/extremes";
import type { Axis } from "./plot";
import { svg, type SvgNode } from "./svg";

/** Equal cells that fill the ranges `x` and `y`. Each column runs from the bottom up, in the unit of `level`. */
export type HeatMap = { x: [number, number]; y: [number, number]; level: Axis; columns: number[][] };
export type Box = { left: number; top: number; width: number; height: number };

const [MOST_COLUMNS, MOST_ROWS] = [200, 130];
/** Viridis, whose lightness only rises: it reads in grey, to the colour-blind, and on either theme. */
const COLOURS = (
  "#440154 #481a6c #472f7d #414487 #39568c #31688e #2a788e #23888e " +
  "#1f988b #22a884 #35b779 #54c568 #7ad151 #a5db36 #d2e21b #fde725"
).split(" ");

/** Few enough cells to store. Each keeps the greatest of those that it stands for, so that no peak is hidden. */
export function pooled(columns: Float64Array[]): number[][] {
  const [across, up] = [Math.min(MOST_COLUMNS, columns.length), Math.min(MOST_ROWS, columns[0].length)];
  const cells = Array.from({ length: across }, () => Array<number>(up).fill(-Infinity));
  for (const [at, column] of columns.entries()) {
    const own = cells[Math.floor(((at + 0.5) * across) / columns.length)];
    for (let k = 0; k < column.length; k++) {
      const row = Math.floor(((k + 0.5) * up) / column.length);
      own[row] = Math.max(own[row], column[k]);
    }
  }
  return cells;
}

/** The middles of the cells along one side. */
export function cellCentres([from, to]: [number, number], count: number): number[] {
  return Array.from({ length: count }, (_, at) => from + ((to - from) * (at + 0.5)) / count);
}

/** One path a colour, in which each run of cells is a stroke. Strokes overlap a little, or viewers would show seams. */
export function heatCells(columns: number[][], { left, top, width, height }: Box): SvgNode {
  const [low, high] = extremes(columns.flat());
  const shadeOf = (level: number): number =>
    Math.min(COLOURS.length - 1, Math.floor((COLOURS.length * (level - low)) / (high - low || 1)));
  const strokes = COLOURS.map(() => "");
  for (const [at, column] of columns.entries()) {
    const shades = column.map(shadeOf);
    for (let row = 0, start = 0; row < shades.length; row++) {
      if (shades[row + 1] === shades[row]) continue;
      strokes[shades[row]] += `M${at} ${start}v${row - start + (row + 1 < shades.length ? 1.1 : 1)}`;
      start = row + 1;
    }
  }
  const [across, up] = [width / columns.length, height / columns[0].length];
  const transform = `translate(${left + across / 2} ${top + height}) scale(${across} ${-up})`;
  const paths = strokes.flatMap((d, shade) => (d ? [svg("path", { d, stroke: COLOURS[shade] })] : []));
  return svg("g", { transform, fill: "none", strokeWidth: 1 + 0.4 / across, shapeRendering: "crispEdges" }, ...paths);
}

/** Every colour, from the lowest level on the left. */
export function colourBar(box: Box): SvgNode {
  return heatCells(
    COLOURS.map((_, shade) => [shade]),
    box,
  );
}
