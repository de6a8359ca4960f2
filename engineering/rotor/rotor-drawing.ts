import { modelText as text } from "@/messages/methods/rotor-model";
import { fill } from "@/messages/text";
import { line, rectangle, type Drawing, type Point, type Shape } from "../figures/drawing";
import { nodePositions, type Rotor, type Shaft } from "./model";

/** Where each node stands along x when the two gears are put in one plane, and the length that both shafts take. */
export function alignedNodes({ shafts, mesh }: Rotor): { nodes: number[][]; length: number } {
  const own = shafts.map(nodePositions);
  const gears = own.map((positions, shaft) => positions[mesh?.nodes[shaft] ?? 0]);
  const nodes = own.map((positions, shaft) => positions.map((x) => x - gears[shaft] + Math.max(...gears)));
  return { nodes, length: Math.max(...nodes.flat()) };
}

function radiusAt({ elements }: Shaft, node: number): number {
  return Math.max(elements[node]?.diameter ?? 0, elements[node - 1]?.diameter ?? 0) / 2;
}

/** A disk is drawn as the solid cylinder that has its mass and polar inertia. */
function diskRadius(shaft: Shaft, { node, mass, polarInertia }: Shaft["disks"][number], length: number): number {
  return Math.max(1.5 * radiusAt(shaft, node), Math.min(length / 4, mass ? Math.sqrt((2 * polarInertia) / mass) : 0));
}

function shaftShapes(rotor: Rotor, index: number, nodes: number[], level: number, length: number): Shape[] {
  const shaft = rotor.shafts[index];
  const unit = length / 60;
  const band = (x: number, width: number, radius: number, stroke: Parameters<typeof rectangle>[3]): Shape =>
    rectangle([x, level - radius], width, 2 * radius, stroke);
  const elements = shaft.elements.flatMap(({ length: own, diameter, innerDiameter }, at) => [
    band(nodes[at], own, diameter / 2, { fill: "grid", weight: 0.8 }),
    ...(innerDiameter ? [band(nodes[at], own, innerDiameter / 2, { fill: "paper", weight: 0.5 })] : []),
  ]);
  const { mesh } = rotor;
  const disks = shaft.disks
    .filter(({ node }) => node !== mesh?.nodes[index])
    .map((disk) =>
      band(nodes[disk.node] - unit, 2 * unit, diskRadius(shaft, disk, length), { tone: "third", fill: "third" }),
    );
  const gears = (mesh ? [mesh] : []).map(({ nodes: seats, module, teeth, faceWidth = 2 * unit }) =>
    band(nodes[seats[index]] - faceWidth / 2, faceWidth, (module * teeth[index]) / 2, {
      tone: "accent",
      fill: "accent",
    }),
  );
  // Bearings stand on the outer side of each shaft and node numbers on the inner one.
  const outward = index || !mesh ? -1 : 1;
  const bearings = shaft.bearings.map(({ node }): Shape => {
    const [x, y] = [nodes[node], level + outward * radiusAt(shaft, node)];
    const points: Point[] = [
      [x, y],
      [x - unit, y + outward * 2 * unit],
      [x + unit, y + outward * 2 * unit],
    ];
    return { kind: "path", points, closed: true, fill: "ink" };
  });
  const unbalances = (shaft.unbalances ?? []).map(({ node }): Shape => {
    const centre: Point = [nodes[node], level + outward * (radiusAt(shaft, node) + unit)];
    return { kind: "circle", centre, radius: unit / 2, tone: "warn", fill: "warn" };
  });
  let lastNumbered = -Infinity;
  const numbers = nodes.flatMap((x, node): Shape[] => {
    if (x - lastNumbered < 2.5 * unit) return [];
    lastNumbered = x;
    return [{ kind: "label", at: [x, level - outward * (radiusAt(shaft, node) + 1.3 * unit)], text: node }];
  });
  return [
    ...[...elements, ...disks, ...gears, ...bearings, ...unbalances, ...numbers],
    line([nodes[0] - unit, level], [nodes[nodes.length - 1] + unit, level], {
      tone: "muted",
      dashed: true,
      weight: 0.5,
    }),
    {
      kind: "label",
      at: [nodes[0] - 1.8 * unit, level],
      text: fill(text.shaftNumber, { number: index }),
      anchor: "end",
    },
  ];
}

export function rotorDrawing(rotor: Rotor): Drawing {
  const { nodes, length } = alignedNodes(rotor);
  const { mesh } = rotor;
  const centreDistance = mesh ? (mesh.module * (mesh.teeth[0] + mesh.teeth[1])) / 2 : 0;
  const shapes = nodes.flatMap((own, shaft) => shaftShapes(rotor, shaft, own, -shaft * centreDistance, length));
  return { name: "rotor", title: text.drawing, shapes };
}
