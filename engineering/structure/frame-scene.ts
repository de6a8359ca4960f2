import { frameText as text } from "@/messages/methods/frame";
import { fill, type Text } from "@/messages/text";
import type { Drawing } from "../figures/drawing";
import { spaced } from "../figures/plot";
import { boundsOf, packed, stillShapes, type Mark, type Motion, type Scene } from "../figures/scene";
import type { Mode } from "./frame-dynamics";
import type { FrameInput } from "./frame-input";
import type { Statics } from "./frame-statics";
import { norm, plus, scaled, type Vector } from "./vector";

const [MOST_NAMED, MOST_CURVED, MOST_DRAWN] = [40, 300, 3000];
const STILL_MODES = 2;

/** `stations` tells where each of the scene's points lies along a member, which is counted as in the input. */
type Skeleton = { scene: Scene; stations: [member: number, xi: number][] };

function marksOf({ supports, loads = [] }: FrameInput, pointOf: Map<string, number>): Mark[] {
  const isNamed = pointOf.size <= MOST_NAMED;
  return [...pointOf].flatMap(([name, point]): Mark[] => {
    const marks: Mark[] = Object.hasOwn(supports, name) ? [{ kind: "support", point }] : [];
    if (!isNamed) return marks;
    marks.push({ kind: "name", point, text: name });
    const force = loads.reduce<Vector>(
      (sum, load) => (load.node === name && load.force ? plus(sum, [...load.force]) : sum),
      [0, 0, 0],
    );
    const value = norm(force);
    if (value) marks.push({ kind: "force", point, direction: scaled(force, 1 / value), text: { value, unit: "N" } });
    return marks;
  });
}

/** Passes over a member whose node does not exist, so that a frame can be drawn while it is typed. */
function skeletonOf(input: FrameInput, intervals: number): Skeleton | undefined {
  const { nodes, vertical } = input;
  const [points, stations, pointOf]: [Vector[], Skeleton["stations"], Map<string, number>] = [[], [], new Map()];
  const lines = input.members.slice(0, MOST_DRAWN).flatMap(([from, to], member) => {
    if (!Object.hasOwn(nodes, from) || !Object.hasOwn(nodes, to)) return [];
    const line = spaced(0, 1, intervals).map((xi) => {
      const node = xi === 0 ? from : xi === 1 ? to : undefined;
      if (node !== undefined && pointOf.has(node)) return pointOf.get(node)!;
      if (node !== undefined) pointOf.set(node, points.length);
      stations.push([member, xi]);
      return points.push(plus(scaled([...nodes[from]], 1 - xi), [...nodes[to]], xi)) - 1;
    });
    return [line];
  });
  if (!lines.length) return undefined;
  const [low, high] = boundsOf(points);
  const size = norm(plus(high, low, -1));
  if (!size) return undefined;
  return { scene: { vertical, size, points, lines, marks: marksOf(input, pointOf), motions: [] }, stations };
}

function titled({ members }: FrameInput, title: Text): Text {
  return members.length > MOST_DRAWN ? fill(text.partDrawn, { title, count: MOST_DRAWN }) : title;
}

/** The frame as it was typed, whether or not it can stand. */
export function frameSketch(input: FrameInput): Drawing[] {
  const scene = skeletonOf(input, 1)?.scene;
  return scene ? [{ name: "frame", title: titled(input, text.sketch), shapes: stillShapes(scene), scene }] : [];
}

/** The deformed shape, whose scene also holds every mode, then still pictures of the lowest modes. */
export function frameDrawings(input: FrameInput, statics: Statics, modes: Mode[]): Drawing[] {
  const { scene, stations } = skeletonOf(input, input.members.length > MOST_CURVED ? 1 : 12)!;
  function exaggerated(movedAt: Mode["movedAt"]): { scale: number; real: number[] } {
    const moved = stations.map(([member, xi]) => movedAt(member, xi));
    const largest = moved.reduce((most, own) => Math.max(most, norm(own)), 0);
    const scale = largest > 1e-12 * scene.size ? Number((scene.size / 14 / largest).toPrecision(1)) : 1;
    return { scale, real: packed(moved, scene.size / scale) };
  }
  const { scale, real } = exaggerated((member, xi) => statics.members[member].movedAt(xi));
  const motions: Motion[] = [
    { title: fill(text.deformedDrawing, { scale }), real, oscillates: false },
    ...modes.map(({ frequency, movedAt }, at) => ({
      title: fill(text.modeDrawing, { number: at + 1, frequency: { value: frequency, unit: "Hz" } }),
      real: exaggerated(movedAt).real,
      oscillates: true,
    })),
  ];
  return motions.slice(0, 1 + STILL_MODES).map((motion, at) => ({
    name: at ? `mode-${at}` : "deformed",
    title: titled(input, motion.title),
    shapes: stillShapes(scene, motion),
    ...(!at && { scene: { ...scene, motions } }),
  }));
}
