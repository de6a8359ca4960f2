import { frameText as text } from "@/messages/methods/frame";
import { fill } from "@/messages/text";
import { refuse } from "../input-error";
import { bandedParts } from "../numerics/sparse-order";
import { GRAVITY } from "../units/unit";
import type { FrameInput } from "./frame-input";
import { refuseMechanism } from "./mechanism";
import { sectionOf, type Section } from "./sections";
import { addAt, cross, norm, plus, scaled, type Vector } from "./vector";

/** `axes` are the member's own: along it, across its width, and along its height. `load` is per length. */
export type Member = { from: number; to: number; length: number; axes: Vector[]; section: Section; load: Vector };

/** Nodes are numbered in the solver's order, and each has six freedoms: three translations, then three rotations. */
export type Frame = {
  names: string[];
  numbers: Map<string, number>;
  positions: Vector[];
  members: Member[];
  held: Uint8Array;
  nodeLoads: Float64Array;
  material: FrameInput["material"];
};

const HELD: Record<FrameInput["supports"][string], number[]> = {
  fixed: [0, 1, 2, 3, 4, 5],
  pinned: [0, 1, 2],
  "slides-x": [1, 2],
  "slides-y": [0, 2],
  "slides-z": [0, 1],
  "holds-x": [0],
  "holds-y": [1],
  "holds-z": [2],
};
const SHORTEST = 1e-6;

export function nodeNumber(numbers: Map<string, number>, name: string, field: string): number {
  return numbers.get(name) ?? refuse(field, fill(text.unknownNode, { name }));
}

/** The height is as upright as the member lets it be, and along x in an upright member. */
function axesOf(along: Vector, up: Vector, roll: number): Vector[] {
  const level = cross(up, along);
  const across = norm(level) > 1e-6 ? level : cross([1, 0, 0], along);
  const width = scaled(across, 1 / norm(across));
  const rolled = plus(scaled(width, Math.cos(roll)), cross(along, width), Math.sin(roll));
  return [along, rolled, cross(along, rolled)];
}

function orderedParts({ nodes, members }: FrameInput): string[][] {
  const names = Object.keys(nodes);
  const numbers = new Map(names.map((name, at) => [name, at]));
  const edges = members.map(([from, to], at): [number, number] => [
    nodeNumber(numbers, from, `members.${at}.0`),
    nodeNumber(numbers, to, `members.${at}.1`),
  ]);
  return bandedParts(names.length, edges).map((part) => part.map((node) => names[node]));
}

function membersOf(input: FrameInput, numbers: Map<string, number>, usual: Section): Member[] {
  const up: Vector = input.vertical === "z" ? [0, 0, 1] : [0, 1, 0];
  const sections = new Map(
    Object.entries(input.sections ?? {}).map(([name, own]) => [name, sectionOf(own, `sections.${name}`)]),
  );
  const pairKey = (a: number, b: number): number => Math.min(a, b) * numbers.size + Math.max(a, b);
  const byEnds = new Map<number, Member>();
  for (const [at, [first, second, name]] of input.members.entries()) {
    const [from, to] = [numbers.get(first)!, numbers.get(second)!];
    const span = plus([...input.nodes[second]], [...input.nodes[first]], -1);
    const length = norm(span);
    if (length < SHORTEST) refuse(`members.${at}`, fill(text.noLength, { first, second }));
    if (byEnds.has(pairKey(from, to))) refuse(`members.${at}`, fill(text.repeatedMember, { first, second }));
    const section =
      name === undefined
        ? usual
        : (sections.get(name) ?? refuse(`members.${at}.2`, fill(text.unknownSection, { name })));
    const load = scaled(up, input.selfWeight ? -GRAVITY * input.material.density * section.area : 0);
    byEnds.set(pairKey(from, to), {
      from,
      to,
      length,
      axes: axesOf(scaled(span, 1 / length), up, section.roll),
      section,
      load,
    });
  }
  for (const [at, { from, to, force }] of (input.distributedLoads ?? []).entries()) {
    const field = `distributedLoads.${at}`;
    const key = pairKey(nodeNumber(numbers, from, `${field}.from`), nodeNumber(numbers, to, `${field}.to`));
    const member = byEnds.get(key) ?? refuse(`${field}.to`, fill(text.unknownMember, { first: from, second: to }));
    member.load = plus(member.load, [...force]);
  }
  return [...byEnds.values()];
}

/** `section` is that of the members that name no other. Refuses a frame that could not stand. */
export function buildFrame(input: FrameInput, section: Section): Frame {
  const parts = orderedParts(input);
  const names = parts.flat();
  const numbers = new Map(names.map((name, at) => [name, at]));
  const members = membersOf(input, numbers, section);
  const [held, nodeLoads] = [new Uint8Array(6 * names.length), new Float64Array(6 * names.length)];
  for (const [name, support] of Object.entries(input.supports)) {
    const node = nodeNumber(numbers, name, `supports.${name}`);
    for (const freedom of HELD[support]) held[6 * node + freedom] = 1;
  }
  for (const [at, { node, force, moment }] of (input.loads ?? []).entries()) {
    const first = 6 * nodeNumber(numbers, node, `loads.${at}.node`);
    if (!force && !moment) refuse(`loads.${at}.force`, text.emptyLoad);
    if (force) addAt(nodeLoads, first, [...force]);
    if (moment) addAt(nodeLoads, first + 3, [...moment]);
  }
  const positions = names.map((name): Vector => [...input.nodes[name]]);
  const frame = { names, numbers, positions, members, held, nodeLoads, material: input.material };
  for (const part of parts) {
    if (part.length === 1) refuse(`nodes.${part[0]}`, fill(text.looseNode, { name: part[0] }));
    refuseMechanism(
      frame,
      part.map((name) => numbers.get(name)!),
    );
  }
  return frame;
}
