import { packed, type Mark, type Motion, type Place, type Scene } from "../figures/scene";
import { freedomsAt } from "./assemble";
import { bentAxis, modeLabel, PER_ELEMENT } from "./mode-figures";
import type { Rotor } from "./model";
import type { NaturalMode } from "./natural-modes";
import { alignedNodes } from "./rotor-drawing";

/** In lengths of the rotor. */
const [SWING, APART, RING] = [0.07, 0.3, 0.07];
/** In radians. */
const TWIST = 0.5;

/** A point carried by a node, at `y` and `z` from the shaft's axis. */
type Carried = { shaft: number; node: number; y: number; z: number };

/** A ring with a spoke at each disk, and a spoke at each end of a shaft, on which twist can be seen. */
function carriedLines({ shafts }: Rotor, radius: number): Carried[][] {
  return shafts.flatMap(({ disks, elements }, shaft) => {
    const around = (node: number, count: number): Carried[] => [
      { shaft, node, y: 0, z: 0 },
      ...Array.from({ length: count }, (_, at) => {
        const angle = (at * Math.PI) / 10;
        return { shaft, node, y: radius * Math.sin(angle), z: radius * Math.cos(angle) };
      }),
    ];
    return [around(0, 1), around(elements.length, 1), ...disks.map(({ node }) => around(node, 21))];
  });
}

/** As in the still drawings, bending and twist are each scaled by the root of their share of the energy. */
function motionOf(rotor: Rotor, carried: Carried[], mode: NaturalMode, number: number): Motion {
  const { nodes, length } = alignedNodes(rotor);
  const parts = [mode.shape.re, mode.shape.im];
  const axes = parts.map((part) => nodes.flatMap((own, shaft) => bentAxis(rotor, shaft, own, part)));
  const twists = carried.flatMap(({ shaft, node }) =>
    parts.map((part) => part[freedomsAt(rotor, shaft, node).torsion]),
  );
  const scaleOf = (share: number, sizes: number[]): number => Math.sqrt(Math.max(0, share)) / (Math.max(...sizes) || 1);
  const deflections = axes.flat().map(({ y, z }) => Math.hypot(y, z));
  const bending = SWING * length * scaleOf(1 - mode.torsionalShare, deflections);
  const twisting = TWIST * scaleOf(mode.torsionalShare, twists.map(Math.abs));
  const [real, imaginary] = parts.map((part, which) => {
    const ofAxes = axes[which].map(({ y, z }): Place => [0, bending * y, bending * z]);
    const ofCarried = carried.map(({ shaft, node, y, z }): Place => {
      const at = freedomsAt(rotor, shaft, node);
      const twist = twisting * part[at.torsion];
      const tilt = part[at.tiltY] * y + part[at.tiltZ] * z;
      return [-bending * tilt, bending * part[at.y] - twist * z, bending * part[at.z] + twist * y];
    });
    return packed([...ofAxes, ...ofCarried], length);
  });
  return { title: modeLabel(mode, number), real, imaginary, oscillates: true };
}

/** The shafts as lines side by side, to be turned and set whirling. */
export function modeScene(rotor: Rotor, modes: NaturalMode[]): Scene {
  const { nodes, length } = alignedNodes(rotor);
  const points: Place[] = [];
  const lineThrough = (places: Place[]): number[] => places.map((place) => points.push(place) - 1);
  const atRest = modes[0].shape.re.map(() => 0);
  const axes = nodes.map((own, shaft) =>
    lineThrough(bentAxis(rotor, shaft, own, atRest).map(({ x }) => [x, shaft * APART * length, 0])),
  );
  const carried = carriedLines(rotor, RING * length);
  const rings = carried.map((own) =>
    lineThrough(own.map(({ shaft, node, y, z }) => [nodes[shaft][node], shaft * APART * length + y, z])),
  );
  const marks = rotor.shafts.flatMap(({ bearings }, shaft) =>
    bearings.map(({ node }): Mark => ({ kind: "support", point: axes[shaft][node * PER_ELEMENT.length] })),
  );
  const motions = modes.map((mode, at) => motionOf(rotor, carried.flat(), mode, at + 1));
  return { vertical: "z", size: length, points, lines: [...axes, ...rings], marks, motions };
}
