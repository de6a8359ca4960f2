import { drawingText as text } from "@/messages/methods/elevator-rules";
import { fill, joined, type TextValue } from "@/messages/text";
import { line, rectangle, type Drawing, type Point, type Shape } from "../figures/drawing";
import { DEGREE } from "../units/unit";
import { type Elevator } from "./data-sheet";

// Each is undefined while a value that sets its scale is unknown.

const ROPE = { tone: "accent", weight: 1.6 } as const;
const CAR = { tone: "accent", fill: "accent" } as const;
const IRON = { tone: "ink", fill: "grid" } as const;
const CAR_HEIGHT = 2.2;

function label(at: Point, words: TextValue, anchor: "start" | "middle" | "end" = "middle"): Shape {
  return { kind: "label", at, text: words, anchor };
}

/** Anticlockwise when `to` is the larger angle. */
function arc([x, y]: Point, radius: number, from: number, to: number): Point[] {
  return Array.from({ length: 25 }, (_, at) => {
    const angle = from + ((to - from) * at) / 24;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

function wheel(centre: Point, radius: number): Shape[] {
  return [
    { kind: "circle", centre, radius, ...IRON },
    { kind: "circle", centre, radius: radius / 10, fill: "paper" },
  ];
}

/** A section with the car at the lowest floor. Pit, headroom and heights of car and counterweight are typical ones. */
export function hoistwayDrawing(elevator: Elevator): Drawing | undefined {
  const { travel, stops = 2, carDepth = 1.4, sheaveDiameter = 0.5, carMass, counterweightMass } = elevator;
  if (!travel) return undefined;
  const depth = Math.max(elevator.shaftDepth ?? carDepth + 0.7, carDepth + 0.4);
  const [top, pit, carAt, weightAt] = [travel + 3.8, -1.4, 0.1 + carDepth / 2, depth - 0.15];
  const axle = top + 0.3 + sheaveDiameter / 2;
  const floors = Array.from({ length: stops }, (_, at) => (at * travel) / (stops - 1));
  const gap = (top - pit) / 40;
  const masses: [number, number | undefined][] = [
    [CAR_HEIGHT / 2, carMass],
    [travel + 1, counterweightMass],
  ];
  const shapes: Shape[] = [
    rectangle([0, pit], depth, top - pit, { tone: "muted" }),
    ...floors.map((level) => line([-3 * gap, level], [0, level], { tone: "muted" })),
    ...wheel([carAt + sheaveDiameter / 2, axle], sheaveDiameter / 2),
    {
      kind: "path",
      points: [
        [carAt, CAR_HEIGHT],
        ...arc([carAt + sheaveDiameter / 2, axle], sheaveDiameter / 2, Math.PI, 1),
        [weightAt, top],
        [weightAt, travel + 2],
      ],
      ...ROPE,
      weight: 1,
    },
    rectangle([0.1, 0], carDepth, CAR_HEIGHT, CAR),
    rectangle([weightAt - 0.1, travel], 0.2, 2, IRON),
    label([-4 * gap, 0], { value: 0, unit: "m" }, "end"),
    label([-4 * gap, travel], { value: travel, unit: "m" }, "end"),
    ...masses.flatMap(([level, value]) => (value ? [label([depth + gap, level], { value, unit: "kg" }, "start")] : [])),
  ];
  return { name: "hoistway", title: text.hoistway, shapes };
}

export function planDrawing({
  carWidth: a,
  carDepth: b,
  shaftWidth,
  shaftDepth,
  doorWidth,
}: Elevator): Drawing | undefined {
  if (!a || !b || !shaftWidth || !shaftDepth) return undefined;
  const size = (width: number, depth: number): TextValue => joined(width, { value: depth, unit: "m" }, " × ");
  const front = Math.max(0, (shaftDepth - b) / 3);
  const door = doorWidth ? [line([-doorWidth / 2, front], [doorWidth / 2, front], { weight: 4 })] : [];
  const shapes = [
    rectangle([-shaftWidth / 2, 0], shaftWidth, shaftDepth, { tone: "muted", weight: 2 }),
    rectangle([-a / 2, front], a, b, CAR),
    ...door,
    label([0, front + b / 2], size(a, b)),
    label([0, 1.06 * shaftDepth], size(shaftWidth, shaftDepth)),
  ];
  return { name: "plan", title: text.plan, shapes };
}

/** The sheave, its wrap and the pulleys to scale; the falls are cut short. */
export function ropingDrawing(elevator: Elevator): Drawing | undefined {
  const { sheaveDiameter: D, wrap, roping, ropeCount, ropeDiameter } = elevator;
  if (!D || !wrap || !roping) return undefined;
  const [R, r] = [D / 2, (elevator.pulleyDiameter ?? 0.8 * D) / 2];
  // The rope leaves the sheave at this angle from the horizontal, and a diverter turns it down again.
  const leaves = Math.PI - Math.min(Math.max(wrap, Math.PI / 2), Math.PI);
  const [cos, sin, run] = [Math.cos(leaves), Math.sin(leaves), 1.15 * (R + r)];
  const diverter: Point = [(R - r) * cos + run * sin, (R - r) * sin - run * cos];
  const isDiverted = leaves > DEGREE;
  const bend = isDiverted ? arc(diverter, r, leaves, 0) : [];
  const [left, right, low] = [-R, isDiverted ? diverter[0] + r : R, -2.2 * (R + r)];

  function hung(x: number, side: number, width: number, look: typeof CAR | typeof IRON, name: TextValue): Shape[] {
    const [middle, top] = roping === 1 ? [x, low] : [x + side * r, low - 1.3 * r];
    const body = [
      rectangle([middle - width / 2, top - 1.8 * R], width, 1.8 * R, look),
      label([middle, top - 2.2 * R], name),
    ];
    if (roping === 1) return body;
    const anchor = x + 2 * side * r;
    const under = arc([middle, low], r, side < 0 ? 0 : -Math.PI, side < 0 ? -Math.PI : 0);
    return [
      ...wheel([middle, low], r),
      line([middle, low], [middle, top]),
      { kind: "path", points: [...under, [anchor, 0]], ...ROPE },
      line([anchor - r / 3, 0], [anchor + r / 3, 0], { weight: 3 }),
      ...body,
    ];
  }

  const ropes = ropeCount && ropeDiameter ? joined(ropeCount, { value: ropeDiameter, unit: "mm" }, " × Ø ") : "";
  const shapes: Shape[] = [
    ...wheel([0, 0], R),
    ...(isDiverted ? wheel(diverter, r) : []),
    { kind: "path", points: [[left, low], ...arc([0, 0], R, Math.PI, leaves), ...bend, [right, low]], ...ROPE },
    ...hung(left, -1, 1.1 * D, CAR, text.car),
    ...hung(right, 1, 0.35 * D, IRON, text.counterweight),
    label([0, 1.45 * R], fill(text.sheave, { diameter: { value: D, unit: "mm" }, wrap: { value: wrap, unit: "deg" } })),
    label([left - R / 5 - (roping === 1 ? 0 : 2 * r), low / 2], ropes, "end"),
  ];
  // Higher ropings have more falls than are drawn.
  return roping > 2 ? undefined : { name: "roping", title: fill(text.roping, { roping }), shapes };
}

/** One rope in its groove. */
export function grooveDrawing(elevator: Elevator): Drawing | undefined {
  const { ropeDiameter: d, grooveType: type, grooveAngle: gamma } = elevator;
  const beta = type === "u" ? 0 : elevator.undercutAngle;
  if (!d || !type || (type === "v" ? !gamma : beta === undefined)) return undefined;
  const [r, half, rim] = [d / 2, (gamma ?? 0) / 2, 0.15 * d];
  const flank = (y: number): Point => [r / Math.cos(half) + y * Math.tan(half), y];
  const floor = Math.max(-1.4 * r, type === "v" ? -r / Math.sin(half) : -Infinity);
  const seat = type === "v" ? [flank(floor)] : arc([0, 0], r, -half, Math.min(-half, (beta ?? 0) / 2 - Math.PI / 2));
  const undercut: Point[] = type !== "v" && beta ? [[seat[seat.length - 1][0], floor]] : [];
  const edge = Math.max(1.1 * d, flank(rim)[0] + r / 2);
  const side: Point[] = [[edge, -2.1 * r], [edge, rim], flank(rim), ...seat, ...undercut];
  const angles = [
    ["γ", gamma],
    ["β", type === "v" ? undefined : beta],
  ] as const;
  const named = angles.flatMap(([symbol, value]) => (value ? [joined(symbol, { value, unit: "deg" }, " = ")] : []));
  const shapes: Shape[] = [
    { kind: "path", points: [...side, ...side.map(([x, y]): Point => [-x, y]).reverse()], closed: true, ...IRON },
    { kind: "circle", centre: [0, 0], radius: r, ...CAR },
    label([0, 1.4 * r], joined("Ø", { value: d, unit: "mm" }, " ")),
    ...(named.length
      ? [
          label(
            [0, -2.55 * r],
            named.reduce((first, second) => joined(first, second)),
          ),
        ]
      : []),
  ];
  return { name: "groove", title: text.groove, shapes };
}
