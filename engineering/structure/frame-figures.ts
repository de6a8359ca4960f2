import { frameText as text } from "@/messages/methods/frame";
import { fill, type Quantity, type Text } from "@/messages/text";
import { arrow, label, line, supportMark, type Drawing, type Point, type Shape } from "../figures/drawing";
import { spaced, type Plot } from "../figures/plot";
import type { Table } from "../sheet/sheet";
import type { Mode } from "./frame-dynamics";
import type { Frame } from "./frame-model";
import type { Statics } from "./frame-statics";
import { AXES, norm, plus, scaled, vectorAt, type Vector } from "./vector";

const [MOST_ROWS, MOST_NAMED, MOST_CURVED, MOST_DRAWN] = [30, 40, 300, 3000];

function projected([x, y, z]: Vector, vertical: "y" | "z"): Point {
  const [depth, up] = vertical === "z" ? [y, z] : [-z, y];
  return [0.87 * x + 0.5 * depth, 0.94 * up + 0.3 * depth - 0.17 * x];
}

/** The frame and, exaggerated, its moved shape. `title` is told by how much. */
export function frameDrawing(
  frame: Frame,
  vertical: "y" | "z",
  figure: {
    name: string;
    title(scale: number): Text;
    movedAt(member: number, xi: number): Vector;
    withLoads?: boolean;
  },
): Drawing {
  const { positions, names, held, nodeLoads } = frame;
  const members = frame.members.slice(0, MOST_DRAWN);
  const place = (position: Vector): Point => projected(position, vertical);
  const origin = positions[members[0].from];
  const extent = members.reduce(
    (most, { to, length }) => Math.max(most, length, norm(plus(positions[to], origin, -1))),
    0,
  );
  const stations = spaced(0, 1, members.length > MOST_CURVED ? 1 : 12);
  const moved = members.map((_, at) => stations.map((xi) => figure.movedAt(at, xi)));
  const largest = moved.flat().reduce((most, own) => Math.max(most, norm(own)), 0);
  const scale = largest > 1e-12 * extent ? Number((extent / 14 / largest).toPrecision(1)) : 1;

  const shapes = members.flatMap(({ from, to, axes, length }, at): Shape[] => {
    const points = stations.map((xi, station) =>
      place(plus(plus(positions[from], axes[0], xi * length), moved[at][station], scale)),
    );
    const weight = members.length > MOST_CURVED ? 0.6 : 2;
    return [
      line(place(positions[from]), place(positions[to]), { tone: "muted", weight: weight / 2 }),
      { kind: "path", points, tone: "accent", weight },
    ];
  });
  for (const node of new Set(members.flatMap(({ from, to }) => [from, to]))) {
    const [x, y] = place(positions[node]);
    if (held.subarray(6 * node, 6 * node + 3).includes(1)) shapes.push(supportMark([x, y], extent / 45));
    if (names.length > MOST_NAMED || !figure.withLoads) continue;
    shapes.push(label([x - extent / 70, y + extent / 45], names[node], { anchor: "end", tone: "ink" }));
    const force = vectorAt(nodeLoads, 6 * node);
    if (!norm(force)) continue;
    const tail = place(plus(positions[node], force, -extent / 8 / norm(force)));
    shapes.push(arrow(tail, [x, y], { tone: "fail", weight: 1.6 }));
    shapes.push(
      label([tail[0] + extent / 70, tail[1]], { value: norm(force), unit: "N" }, { anchor: "start", tone: "fail" }),
    );
  }
  const corner = positions.map(place).reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])]);
  const triad = AXES.flatMap((name, axis): Shape[] => {
    const [x, y] = place(scaled(AXES.map((_, other) => Number(other === axis)) as Vector, extent / 14));
    const at = (reach: number): Point => [corner[0] - extent / 7 + reach * x, corner[1] + reach * y];
    return [arrow(at(0), at(1), { tone: "muted", weight: 0.8 }), label(at(1.3), name)];
  });
  const title = figure.title(scale);
  const isWhole = members.length === frame.members.length;
  return {
    name: figure.name,
    title: isWhole ? title : fill(text.partDrawn, { title, count: MOST_DRAWN }),
    shapes: [...shapes, ...triad],
  };
}

/** All rows in their order, or else the largest ones. */
function tableOf(
  name: string,
  title: Text,
  columns: Text[],
  rows: { size: number; cells: Table["rows"][number] }[],
): Table {
  const isLong = rows.length > MOST_ROWS;
  const shown = isLong ? rows.toSorted((a, b) => b.size - a.size).slice(0, MOST_ROWS) : rows;
  const counts = { title, count: MOST_ROWS, total: rows.length };
  return {
    name,
    title: isLong ? fill(text.largestRows, counts) : title,
    columns,
    rows: shown.map(({ cells }) => cells),
  };
}

/** What is a billionth of `largest` is rounding, and is shown as zero. */
function cleaned(values: number[], unit: string, largest: number): Quantity[] {
  return values.map((value) => ({ value: Math.abs(value) > 1e-9 * largest ? value : 0, unit }));
}

export function resultTables({ names, numbers, held, members }: Frame, statics: Statics, order: string[]): Table[] {
  const nodes = order.map((name) => ({ name, at: 6 * numbers.get(name)! }));
  const each = (pattern: Text): Text[] => AXES.map((axis) => fill(pattern, { axis }));
  const peak = (values: Float64Array): number => values.reduce((most, own) => Math.max(most, Math.abs(own)), 0);
  const [largestMove, largestForce] = [peak(statics.displacements), peak(statics.reactions)];
  const displacements = nodes.map(({ name, at }) => {
    const moved = vectorAt(statics.displacements, at);
    return { size: norm(moved), cells: [name, ...cleaned([...moved, norm(moved)], "mm", largestMove)] };
  });
  const reactions = nodes
    .filter(({ at }) => held.subarray(at, at + 3).includes(1))
    .map(({ name, at }) => {
      const [force, moment] = [vectorAt(statics.reactions, at), vectorAt(statics.reactions, at + 3)];
      return {
        size: norm(force),
        cells: [name, ...cleaned(force, "N", largestForce), ...cleaned(moment, "N*m", largestForce)],
      };
    });
  const forces = statics.members.map(({ axial, shear, moment, torsion, stress }, at) => ({
    size: stress,
    cells: [
      `${names[members[at].from]}–${names[members[at].to]}`,
      ...cleaned([axial, shear], "N", largestForce),
      ...cleaned([moment, torsion], "N*m", largestForce),
      ...cleaned([stress], "MPa", largestForce / members[at].section.area),
    ],
  }));
  return [
    tableOf("displacements", text.displacements, [text.node, ...each(text.along), text.total], displacements),
    tableOf("reactions", text.reactions, [text.node, ...each(text.forceAlong), ...each(text.momentAbout)], reactions),
    tableOf(
      "members",
      text.memberForces,
      [text.member, text.axial, text.shear, text.bending, text.torsion, text.stress],
      forces,
    ),
  ];
}

export function responsePlot(response: (frequency: number) => number, modes: Mode[], working: number): Plot {
  const natural = modes.map(({ frequency }) => frequency);
  const x = [...spaced(0, Math.max(1.05 * natural[natural.length - 1], working), 300), ...natural].sort(
    (a, b) => a - b,
  );
  return {
    name: "harmonic",
    title: text.harmonic,
    x: { label: text.frequency, unit: "Hz" },
    y: { label: text.amplitude, unit: "mm", log: true },
    series: [
      { label: text.amplitude, x, y: x.map((frequency) => 1000 * response(frequency)) },
      { label: text.excitation, x: [working], y: [1000 * response(working)], style: "points", tone: "fail" },
    ],
  };
}
