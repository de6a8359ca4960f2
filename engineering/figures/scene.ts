import type { Locale, Text, TextValue } from "@/messages/text";
import { arrow, label, shapeNode, supportMark, type Point, type Shape } from "./drawing";
import { pathThrough, svg, svgRoot, type Palette, type SvgNode } from "./svg";

export type Place = [x: number, y: number, z: number];

/** Each stands at one of the scene's points, at rest. A force's `direction` is a unit vector. */
export type Mark =
  | { kind: "support"; point: number }
  | { kind: "name"; point: number; text: TextValue }
  | { kind: "force"; point: number; direction: Place; text: TextValue };

/**
 * How far each point moves, three numbers to a point, in ten-thousandths of the scene's `size`. One that `oscillates`
 * moves by Re((real + i·imaginary)·e^(i·phase)).
 */
export type Motion = { title: Text; real: number[]; imaginary?: number[]; oscillates: boolean };

/** Lines in space, and the ways in which they move. Sheets store it, so a field is only ever added. */
export type Scene = {
  vertical: "y" | "z";
  /** A length typical of the whole, by which marks and motions are sized. */
  size: number;
  points: Place[];
  /** The points that each line passes through. */
  lines: number[][];
  marks: Mark[];
  motions: Motion[];
};

/** In radians: the turn about the vertical, and how far above the horizon the eye is. */
export type View = { yaw: number; pitch: number };
export type Pose = View & { motion?: Motion; phase?: number };

export const FIRST_VIEW: View = { yaw: -0.52, pitch: 0.35 };
const MOTION_UNIT = 1e-4;
const MANY_LINES = 300;
const AXIS_NAMES = ["x", "y", "z"];

/** Movements, in the scene's unit of length, as a `Motion` holds them. */
export function packed(movements: Place[], size: number): number[] {
  return movements.flatMap((movement) => movement.map((own) => Math.round(own / size / MOTION_UNIT) + 0));
}

/** The corners of the box that holds the points. */
export function boundsOf(points: Place[]): [low: Place, high: Place] {
  const end = (pick: (a: number, b: number) => number): Place =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])]);
  return [end(Math.min), end(Math.max)];
}

function upright([x, y, z]: Place, vertical: Scene["vertical"]): Place {
  return vertical === "z" ? [x, y, z] : [x, -z, y];
}

function projection({ vertical }: Scene, { yaw, pitch }: View): (place: Place) => Point {
  const [cos, sin, level, tilt] = [Math.cos(yaw), Math.sin(yaw), Math.cos(pitch), Math.sin(pitch)];
  return (place) => {
    const [x, depth, up] = upright(place, vertical);
    return [cos * x - sin * depth, level * up + tilt * (sin * x + cos * depth)];
  };
}

export function movedPoints({ points, size }: Scene, { real, imaginary }: Motion, phase: number): Place[] {
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)].map((own) => own * size * MOTION_UNIT);
  const by = (at: number): number => real[at] * cos - (imaginary?.[at] ?? 0) * sin;
  return points.map(([x, y, z], at) => [x + by(3 * at), y + by(3 * at + 1), z + by(3 * at + 2)]);
}

type Layer = { lines: Point[][]; tone: "muted" | "accent"; weight: number };

function layersOf(scene: Scene, pose: Pose): Layer[] {
  const project = projection(scene, pose);
  const through = (points: Place[]): Point[][] => scene.lines.map((own) => own.map((at) => project(points[at])));
  const weight = scene.lines.length > MANY_LINES ? 0.6 : 2;
  if (!pose.motion) return [{ lines: through(scene.points), tone: "accent", weight }];
  return [
    { lines: through(scene.points), tone: "muted", weight: weight / 2 },
    { lines: through(movedPoints(scene, pose.motion, pose.phase ?? 0)), tone: "accent", weight },
  ];
}

/** Loads have no part in a free vibration. */
function markShapes(scene: Scene, pose: Pose): Shape[] {
  const { size, points } = scene;
  const project = projection(scene, pose);
  return scene.marks.flatMap((mark): Shape[] => {
    const [x, y] = project(points[mark.point]);
    if (mark.kind === "support") return [supportMark([x, y], size / 45)];
    if (mark.kind === "name") return [label([x - size / 70, y + size / 45], mark.text, { anchor: "end", tone: "ink" })];
    if (pose.motion?.oscillates) return [];
    const [across, up] = project(mark.direction);
    const tail: Point = [x - (across * size) / 8, y - (up * size) / 8];
    return [
      arrow(tail, [x, y], { tone: "fail", weight: 1.6 }),
      label([tail[0] + size / 70, tail[1]], mark.text, { anchor: "start", tone: "fail" }),
    ];
  });
}

function triad(scene: Scene, view: View, origin: Point, length: number): Shape[] {
  return AXIS_NAMES.flatMap((name, axis): Shape[] => {
    const [x, y] = projection(scene, view)([0, 1, 2].map((other) => (other === axis ? length : 0)) as Place);
    const at = (reach: number): Point => [origin[0] + reach * x, origin[1] + reach * y];
    return [arrow(at(0), at(1), { tone: "muted", weight: 0.8 }), label(at(1.35), name)];
  });
}

/** The still picture of a scene, for a drawing's `shapes`. */
export function stillShapes(scene: Scene, motion?: Motion): Shape[] {
  const pose = { ...FIRST_VIEW, motion };
  const layers = layersOf(scene, pose);
  const corner = layers[0].lines.flat().reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])]);
  return [
    ...layers.flatMap(({ lines, ...stroke }) => lines.map((points): Shape => ({ kind: "path", points, ...stroke }))),
    ...markShapes(scene, pose),
    ...triad(scene, pose, [corner[0] - scene.size / 7, corner[1]], scene.size / 14),
  ];
}

/** The scale does not depend on the yaw or the motion, so the picture holds still as those change. */
export function sceneSvg(scene: Scene, pose: Pose, locale: Locale, palette: Palette, [width, height]: Point): SvgNode {
  const [low, high] = boundsOf(scene.points);
  const halves = upright(low.map((own, axis) => (high[axis] - own) / 2) as Place, scene.vertical);
  const [radius, spare] = [Math.hypot(halves[0], halves[1]), scene.size / 8];
  const reach = radius * Math.abs(Math.sin(pose.pitch)) + halves[2] * Math.cos(pose.pitch);
  const scale = Math.min(width / (radius + spare), height / (reach + spare)) / 2;
  const centre = projection(scene, pose)(low.map((own, axis) => (high[axis] + own) / 2) as Place);
  const place = ([x, y]: Point): Point => [width / 2 + (x - centre[0]) * scale, height / 2 - (y - centre[1]) * scale];
  const corner: Point = [centre[0] - (width / 2 - 40) / scale, centre[1] - (height / 2 - 40) / scale];

  // One path to a layer: thousands of elements could not be redrawn sixty times a second.
  const paths = layersOf(scene, pose).map(({ lines, tone, weight }) => {
    const d = lines.map((points) => pathThrough(points.map(place))).join("");
    return svg("path", { d, fill: "none", stroke: palette[tone], strokeWidth: weight, strokeLinejoin: "round" });
  });
  const marks = [...markShapes(scene, pose), ...triad(scene, pose, corner, 24 / scale)];
  return svgRoot(width, height, [...paths, ...marks.map((shape) => shapeNode(shape, place, scale, locale, palette))]);
}
