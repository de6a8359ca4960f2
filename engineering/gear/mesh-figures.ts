import { meshText as text, partText } from "@/messages/methods/gear-mesh";
import { fill, type Text } from "@/messages/text";
import { line, type Drawing, type Point, type Shape } from "../figures/drawing";
import type { Plot, Series } from "../figures/plot";
import { thinned } from "../numerics/extremes";
import { GEAR_NAMES, overTurn, PARTS, SAMPLES_PER_MESH, type MeshCurve } from "./mesh-curve";
import { ligament, type CrackPath } from "./tooth-crack";
import { involuteAt, type Tooth } from "./tooth-profile";

function turned([x, y]: Point, angle: number): Point {
  return [x * Math.cos(angle) + y * Math.sin(angle), y * Math.cos(angle) - x * Math.sin(angle)];
}

function arc(radius: number, from: number, to: number): Point[] {
  return Array.from({ length: 25 }, (_, at) => turned([0, radius], from + ((to - from) * at) / 24));
}

function crackShapes(tooth: Tooth, path: CrackPath): Shape[] {
  const { start, deepest, tip } = path;
  const depth =
    Math.hypot(start[0] - deepest[0], start[1] - deepest[1]) + Math.hypot(tip[0] - deepest[0], tip[1] - deepest[1]);
  const above = tooth.flank.filter(([, y], at) => at % 10 === 0 && y >= start[1]);
  const cutOff = above.map(([x, y]): Point => [Math.max(0, ligament(path, x, y)) - x, y]).reverse();
  const label = fill(text.crackLabel, { depth: { value: depth, unit: "mm" } });
  return [
    { kind: "path", points: [tip, deepest, ...above, ...cutOff], closed: true, tone: "warn", fill: "warn", weight: 0 },
    { kind: "path", points: [start, deepest, tip], tone: "fail", weight: 2.4 },
    {
      kind: "label",
      at: [start[0], tooth.flank[0][1] - 0.35 * tooth.module],
      text: label,
      anchor: "start",
      tone: "fail",
    },
  ];
}

function loadArrow(tooth: Tooth): Shape[] {
  const { x, y, loadAngle } = involuteAt(tooth, 0.15 * tooth.firstRoll + 0.85 * tooth.lastRoll);
  const away = (length: number, angle: number): Point => [
    x + length * tooth.module * Math.cos(loadAngle + angle),
    y + length * tooth.module * Math.sin(loadAngle + angle),
  ];
  return [
    line([x, y], away(1.1, 0), { tone: "accent", weight: 1.6 }),
    { kind: "path", points: [away(0.22, 0.35), [x, y], away(0.22, -0.35)], tone: "accent", weight: 1.6 },
    { kind: "label", at: away(1.18, 0), text: text.load, anchor: "start", tone: "accent" },
  ];
}

/** The cracked tooth between its neighbours, with the part that no longer carries load shaded. */
export function toothDrawing({ profiles, crack }: MeshCurve): Drawing {
  const tooth = profiles[crack?.gear ?? 0];
  const { teeth, module, rootRadius, tipRadius } = tooth;
  const pitch = (2 * Math.PI) / teeth;
  const flank = tooth.flank.filter((_, at) => at % 10 === 0);
  const outline = [...flank.map(([x, y]): Point => [-x, y]), ...flank.toReversed()];
  const row = [-1, 0, 1].flatMap((place) => outline.map((point) => turned(point, place * pitch)));
  const rim = Math.min(rootRadius - 0.9 * module, (crack?.path.deepest[1] ?? Infinity) - 0.3 * module);
  const pitchLine = arc((module * teeth) / 2, -1.5 * pitch, 1.5 * pitch);
  const reach = pitch + tooth.rootAngle;
  return {
    name: "tooth",
    title: fill(text.toothDrawing, { gear: GEAR_NAMES[crack?.gear ?? 0] }),
    shapes: [
      { kind: "path", points: [...row, ...arc(rim, reach, -reach)], closed: true, tone: "grid", fill: "grid" },
      { kind: "path", points: row },
      { kind: "path", points: pitchLine, tone: "muted", dashed: true, weight: 0.7 },
      line([0, rim], [0, tipRadius + 0.3 * module], { tone: "muted", dashed: true, weight: 0.7 }),
      ...(crack ? crackShapes(tooth, crack.path) : []),
      ...loadArrow(tooth),
    ],
  };
}

export function stiffnessPlots({ profiles, soundPair, crack }: MeshCurve): Plot[] {
  const { teeth } = profiles[crack?.gear ?? 0];
  const perTooth = 360 / teeth;
  const x = { label: fill(text.rotation, { gear: GEAR_NAMES[crack?.gear ?? 0] }), unit: "deg" };
  const y = { label: text.stiffness, unit: "MN/m" };
  const series = (label: Text, values: Float64Array, stretches: number, start = 0): Series => ({
    label,
    ...thinned(values, { start, step: perTooth / SAMPLES_PER_MESH, scale: 1e-6, stretches }),
  });
  const sound = overTurn(teeth, soundPair.total);
  const totals = (cut: (turn: Float64Array) => Float64Array, stretches: number, start = 0): Series[] => [
    ...(crack ? [{ ...series(text.cracked, cut(crack.turn), stretches, start), tone: "fail" as const }] : []),
    { ...series(text.sound, cut(sound), stretches, start), tone: "accent" },
  ];

  // From a mesh period before the first cracked tooth enters until one after it leaves.
  const tooth = (crack?.teeth[0] ?? 1) - 1;
  const closeUp = (turn: Float64Array): Float64Array =>
    new Float64Array(soundPair.total.length + 2 * SAMPLES_PER_MESH).map(
      (_, at) => turn[((tooth - 1 + teeth) * SAMPLES_PER_MESH + at) % turn.length],
    );
  const pairs: Series[] = [
    { ...series(text.soundPair, soundPair.total, 40, tooth * perTooth), tone: "accent", style: "dashed" },
  ];
  if (crack)
    pairs.push({ ...series(text.crackedPair, crack.pair.total, 40, tooth * perTooth), tone: "fail", style: "dashed" });

  const parts = [...PARTS, "total" as const].map((part) =>
    series(partText[part], overTurn(teeth, soundPair[part], crack?.pair[part], crack?.teeth), 300),
  );
  return [
    { name: "turn", title: text.turnPlot, x, y: { ...y, fromZero: true }, series: totals((turn) => turn, 500) },
    {
      ...{ name: "pairs", title: text.pairsPlot, x, y: { ...y, fromZero: true } },
      series: [...totals(closeUp, 95, (tooth - 1) * perTooth), ...pairs],
    },
    { name: "parts", title: text.partsPlot, x, y: { ...y, log: true }, series: parts },
  ];
}
