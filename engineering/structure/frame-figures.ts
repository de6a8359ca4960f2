import { frameText as text } from "@/messages/methods/frame";
import { fill, type Quantity, type Text } from "@/messages/text";
import { spaced, type Plot } from "../figures/plot";
import type { Table } from "../sheet/sheet";
import type { Mode } from "./frame-dynamics";
import type { Frame } from "./frame-model";
import type { Statics } from "./frame-statics";
import { AXES, norm, vectorAt } from "./vector";

const MOST_ROWS = 30;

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
