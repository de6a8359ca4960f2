import { modesText as text, whirlText } from "@/messages/methods/rotor-modes";
import { fill, type Text } from "@/messages/text";
import { line, type Drawing, type Point, type Shape } from "../figures/drawing";
import type { Plot, Series } from "../figures/plot";
import { fromSi } from "../units/unit";
import { freedomsAt } from "./assemble";
import type { Crossing, Track } from "./campbell";
import type { Rotor } from "./model";
import { hertzOf, type NaturalMode } from "./natural-modes";
import { alignedNodes } from "./rotor-drawing";

/** In lengths of the rotor. */
const [SWING, ROW, COLUMN] = [0.11, 0.27, 1.2];
const PER_DRAWING = 4;
export const PER_ELEMENT = [0.25, 0.5, 0.75, 1];

/** An excitation at a multiple of the first shaft's speed. */
export type Order = { name: string; label: Text; multiple: number };

/** Seen from above and from one `side` (±1), so that both planes of bending show. */
function oblique([x, level]: Point, y: number, z: number, side = 1): Point {
  return [x + 0.35 * side * y, level + 0.85 * z + 0.55 * side * y];
}

/** The deflection between two nodes, by the cubic through their deflections and tilts. */
function between(values: number[], ends: number[], tilts: number[], length: number, t: number): number {
  const [first, second] = ends.map((at) => values[at]);
  const bow = values[tilts[0]] * (1 - t) - values[tilts[1]] * t;
  return first + (second - first) * t * t * (3 - 2 * t) + length * t * (1 - t) * bow;
}

export function bentAxis(
  rotor: Rotor,
  shaft: number,
  nodes: number[],
  values: number[],
): { x: number; y: number; z: number }[] {
  return rotor.shafts[shaft].elements.flatMap(({ length }, at) => {
    const [a, b] = [at, at + 1].map((node) => freedomsAt(rotor, shaft, node));
    return [...(at ? [] : [0]), ...PER_ELEMENT].map((t) => ({
      x: nodes[at] + t * length,
      y: between(values, [a.y, b.y], [a.tiltY, b.tiltY], length, t),
      z: between(values, [a.z, b.z], [a.tiltZ, b.tiltZ], length, t),
    }));
  });
}

/** Bending and twist are each scaled by the root of their share of the energy. */
function modeShapes(rotor: Rotor, { shape, torsionalShare }: NaturalMode, [left, top]: Point): Shape[] {
  const { nodes, length } = alignedNodes(rotor);
  const [now, later] = [shape.re, shape.im].map((part) => nodes.map((own, shaft) => bentAxis(rotor, shaft, own, part)));
  const twists = nodes.map((own, shaft) => own.map((_, node) => shape.re[freedomsAt(rotor, shaft, node).torsion]));
  const scaleOf = (share: number, sizes: number[]): number =>
    (SWING * Math.sqrt(Math.max(0, share))) / (Math.max(...sizes) || 1);
  const bending = scaleOf(
    1 - torsionalShare,
    [...now, ...later].flat().map(({ y, z }) => Math.hypot(y, z)),
  );
  const twisting = scaleOf(torsionalShare, twists.flat().map(Math.abs));
  // From the other side, a mode that bends along the line of sight would look straight.
  const side = now.flat().reduce((sum, { y, z }) => sum + y * z, 0) < 0 ? -1 : 1;
  const rounded = (points: Point[]): Point[] => points.map(([x, y]) => [Number(x.toFixed(4)), Number(y.toFixed(4))]);

  return nodes.flatMap((own, shaft): Shape[] => {
    const onAxis = (x: number): Point => [left + x / length, top - (shaft + 0.6) * ROW];
    const placed = (at: number, angle: number): Point => {
      const [a, b] = [now[shaft][at], later[shaft][at]];
      const [cos, sin] = [bending * Math.cos(angle), bending * Math.sin(angle)];
      return oblique(onAxis(a.x), a.y * cos - b.y * sin, a.z * cos - b.z * sin, side);
    };
    const orbits = [...own.keys()]
      .filter((node) => node % Math.ceil(own.length / 12) === 0)
      .map((node) => Array.from({ length: 16 }, (_, at) => placed(node * PER_ELEMENT.length, (at * Math.PI) / 8)));
    const twist = own.map((x, node) => oblique(onAxis(x), 0, twisting * twists[shaft][node]));
    return [
      line(onAxis(own[0]), onAxis(own[own.length - 1]), { tone: "muted", weight: 0.6 }),
      ...orbits.map((orbit): Shape => ({
        kind: "path",
        points: rounded(orbit),
        closed: true,
        tone: "third",
        weight: 0.6,
      })),
      { kind: "path", points: rounded(now[shaft].map((_, at) => placed(at, 0))), tone: "accent", weight: 1.6 },
      ...(torsionalShare > 0.01 ? [{ kind: "path", points: rounded(twist), tone: "warn", dashed: true } as const] : []),
    ];
  });
}

export function modeLabel({ frequency, whirl }: NaturalMode, number: number): Text {
  return fill(text.shapeLabel, { number, frequency: { value: frequency, unit: "Hz" }, whirl: whirlText[whirl] });
}

export function modeDrawings(rotor: Rotor, modes: NaturalMode[]): Drawing[] {
  const height = (rotor.shafts.length + 0.45) * ROW;
  return Array.from({ length: Math.ceil(modes.length / PER_DRAWING) }, (_, page) => {
    const first = page * PER_DRAWING;
    const shown = modes.slice(first, first + PER_DRAWING);
    const panels = shown.flatMap((mode, at): Shape[] => {
      const corner: Point = [(at % 2) * COLUMN, -(at >> 1) * height];
      return [
        { kind: "label", at: corner, text: modeLabel(mode, first + at + 1), anchor: "start", tone: "ink" },
        ...modeShapes(rotor, mode, corner),
      ];
    });
    // An unseen rule keeps a lone mode at the scale of the others.
    const frame = line([0, 0], [COLUMN + 1, 0], { weight: 0 });
    const title = fill(text.shapesDrawing, { first: first + 1, last: first + shown.length });
    return { name: `modes-${page + 1}`, title, shapes: [frame, ...panels] };
  });
}

export function campbellPlot(
  running: number,
  speeds: number[],
  tracks: Track[],
  orders: Order[],
  criticals: Crossing[],
): Plot {
  const inRpm = (speed: number): number => fromSi(speed, "rpm");
  const tones = ["accent", "second", "third", "pass"] as const;
  const modes = tracks.map((track, mode): Series => ({
    label: fill(text.modeNumber, { number: mode + 1 }),
    x: speeds.filter((_, at) => track[at]).map(inRpm),
    y: track.flatMap((pair) => (pair ? [hertzOf(pair)] : [])),
    tone: tones[mode % tones.length],
  }));
  const fastest = speeds[speeds.length - 1];
  const ceiling = 1.05 * Math.max(0, ...modes.flatMap(({ y }) => y));
  const lines = orders.map(({ name, label, multiple }, at): Series => {
    const end = Math.min(fastest, (2 * Math.PI * ceiling) / multiple);
    const tone = name === "mesh" ? "warn" : at ? "muted" : "ink";
    return { label, x: [0, inRpm(end)], y: [0, (multiple * end) / (2 * Math.PI)], style: "dashed", tone };
  });
  const marks: Series[] = [];
  if (running <= fastest)
    marks.push({ label: text.runningSpeed, x: [running, running].map(inRpm), y: [0, ceiling], tone: "muted" });
  if (criticals.length) {
    const [x, y] = [criticals.map(({ speed }) => inRpm(speed)), criticals.map(({ pair }) => hertzOf(pair))];
    marks.push({ label: text.criticalTable, x, y, style: "points", tone: "fail" });
  }
  return {
    name: "campbell",
    title: text.campbell,
    x: { label: text.pinionSpeed, unit: "rpm" },
    y: { label: text.frequency, unit: "Hz", fromZero: true },
    series: [...modes, ...lines, ...marks],
  };
}
