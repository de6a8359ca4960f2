import type { Locale, Text, TextValue } from "@/messages/text";
import { renderValue } from "../units/render-text";
import type { Scene } from "./scene";
import { pathThrough, svg, svgRoot, type Palette, type SvgNode, type Tone } from "./svg";

export type Point = [x: number, y: number];
type Stroke = { tone?: Tone; fill?: Tone; dashed?: boolean; weight?: number };
/** With `size`, in the drawing's unit, a label is bold and grows with the drawing. */
type Lettering = { anchor?: "start" | "middle" | "end"; tone?: Tone; size?: number };

export type Shape =
  | ({ kind: "path"; points: Point[]; closed?: boolean } & Stroke)
  | ({ kind: "circle"; centre: Point; radius: number } & Stroke)
  | ({ kind: "label"; at: Point; text: TextValue } & Lettering);

/**
 * Shapes in any one unit of length, y upward, drawn to scale and fitted to the space that they are given. A page shows
 * the `scene` instead where there is one; the shapes are then its still picture, for the PDF.
 */
export type Drawing = { name: string; title: Text; shapes: Shape[]; scene?: Scene };

export function rectangle([x, y]: Point, width: number, height: number, stroke: Stroke = {}): Shape {
  const [right, top] = [x + width, y + height];
  return {
    kind: "path",
    points: [
      [x, y],
      [right, y],
      [right, top],
      [x, top],
    ],
    closed: true,
    ...stroke,
  };
}

export function line(from: Point, to: Point, stroke: Stroke = {}): Shape {
  return { kind: "path", points: [from, to], ...stroke };
}

export function circle(centre: Point, radius: number, stroke: Stroke = {}): Shape {
  return { kind: "circle", centre, radius, ...stroke };
}

export function label(at: Point, text: TextValue, lettering: Lettering = {}): Shape {
  return { kind: "label", at, text, ...lettering };
}

export function arrow(from: Point, to: Point, stroke: Stroke = {}): Shape {
  const [x, y] = [(from[0] - to[0]) / 4, (from[1] - to[1]) / 4];
  const barb = (side: number): Point => [to[0] + x - side * y, to[1] + y + side * x];
  return { kind: "path", points: [from, to, barb(0.4), to, barb(-0.4)], ...stroke };
}

/** The triangle that stands for a support under `at`. */
export function supportMark([x, y]: Point, size: number): Shape {
  const corner = (side: number): Point => [x + side * size, y - size];
  return { kind: "path", points: [[x, y], corner(0.6), corner(-0.6)], closed: true, fill: "ink" };
}

function extentOf(shape: Shape): Point[] {
  if (shape.kind === "path") return shape.points;
  if (shape.kind === "label") return [shape.at];
  return [-shape.radius, shape.radius].map((reach) => [shape.centre[0] + reach, shape.centre[1] + reach]);
}

function rangeOf(points: Point[], axis: 0 | 1): [number, number] {
  return points.reduce(
    ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
    [Infinity, -Infinity],
  );
}

/** `place` takes a point to the screen, where a unit of length is `scale` pixels. */
export function shapeNode(
  shape: Shape,
  place: (point: Point) => Point,
  scale: number,
  locale: Locale,
  palette: Palette,
): SvgNode {
  if (shape.kind === "label") {
    const [x, y] = place(shape.at);
    const style = { textAnchor: shape.anchor ?? "middle", fill: palette[shape.tone ?? "muted"] };
    const sized = shape.size ? { fontSize: shape.size * scale, fontWeight: 700 } : undefined;
    return svg("text", { x, y: y + 4, ...style, ...sized }, renderValue(shape.text, locale));
  }
  const style = {
    stroke: palette[shape.tone ?? "ink"],
    strokeWidth: shape.weight ?? 1.2,
    strokeLinejoin: "round",
    fill: shape.fill ? palette[shape.fill] : "none",
    fillOpacity: shape.fill === "paper" || shape.fill === "grid" ? 1 : 0.18,
    ...(shape.dashed && { strokeDasharray: "4 3" }),
  };
  if (shape.kind === "path")
    return svg("path", { d: pathThrough(shape.points.map(place)) + (shape.closed ? "Z" : ""), ...style });
  const [cx, cy] = place(shape.centre);
  return svg("circle", { cx, cy, r: shape.radius * scale, ...style });
}

const MARGIN = { x: 64, y: 16 };

export function drawingSvg(drawing: Drawing, locale: Locale, palette: Palette, width: number, tallest = 300): SvgNode {
  const points = drawing.shapes.flatMap(extentOf);
  const [[left, right], [bottom, top]] = [rangeOf(points, 0), rangeOf(points, 1)];
  const scale = Math.min((width - 2 * MARGIN.x) / (right - left), (tallest - 2 * MARGIN.y) / (top - bottom));
  const place = ([x, y]: Point): Point => [width / 2 + (x - (left + right) / 2) * scale, MARGIN.y + (top - y) * scale];

  const nodes = drawing.shapes.map((shape) => shapeNode(shape, place, scale, locale, palette));
  return svgRoot(width, Math.ceil((top - bottom) * scale + 2 * MARGIN.y), nodes);
}
