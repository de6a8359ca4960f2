import { frameText as text } from "@/messages/methods/frame";
import { refuse } from "../input-error";
import { largestAt } from "../numerics/extremes";
import type { Solver } from "../numerics/sparse-modes";
import type { Frame, Member } from "./frame-model";
import { deformationsOf, factorOf, gather, scatter, solverOf, type Deformation } from "./frame-system";
import { inner, norm, plus, vectorAt, type Vector } from "./vector";

/** At one section, in the member's axes. Tension is positive; the others are sizes. */
type Forces = { axial: number; shear: number; torsion: number; momentY: number; momentZ: number };
/** The largest of each along the member. */
export type MemberResult = {
  compression: number;
  stress: number;
  axial: number;
  shear: number;
  moment: number;
  momentY: number;
  momentZ: number;
  torsion: number;
  displacement: number;
  /** The translation at ξ from 0 to 1. */
  movedAt(xi: number): Vector;
};
/** `deformations` has four for each member. */
export type Statics = {
  deformations: Deformation[];
  factor: Solver;
  displacements: Float64Array;
  reactions: Float64Array;
  members: MemberResult[];
};

const INTERVALS = 20;
const STATIONS = Array.from({ length: INTERVALS + 1 }, (_, at) => at / INTERVALS);
/** Of the reactions against the loads. Past it, rounding has spoilt the solution. */
const WORST_IMBALANCE = 1e-4;

/** The uniform load of deformation `way` of a member, times its length. Nothing twists it along the way. */
function totalLoad({ load, axes, length }: Member, way: number): number {
  return way < 3 ? inner(load, axes[way]) * length : 0;
}

function stressOf({ axial, shear, torsion, momentY, momentZ }: Forces, { section }: Member): number {
  const [aboutY, aboutZ] = [momentY / section.modulusY, momentZ / section.modulusZ];
  const normal = Math.abs(axial) / section.area + (section.isRound ? Math.hypot(aboutY, aboutZ) : aboutY + aboutZ);
  const twisting = torsion / section.torsionModulus;
  const atAxis = twisting + (section.shearPeak * shear) / section.area;
  return Math.sqrt(Math.max(normal ** 2 + 3 * twisting ** 2, (axial / section.area) ** 2 + 3 * atAxis ** 2));
}

/** Where values at the stations peak between them: the top of a parabola through the largest and its neighbours. */
function crestOf(values: number[]): number {
  const at = Math.min(Math.max(largestAt(values), 1), INTERVALS - 1);
  const bend = 2 * values[at] - values[at - 1] - values[at + 1];
  const offset = bend > 0 ? (values[at + 1] - values[at - 1]) / (2 * bend) : 0;
  return Math.min(Math.max((at + offset) / INTERVALS, 0), 1);
}

/** `amplitudes` and `forces` are those of the end functions, by deformation. Exact for a uniform load. */
function resultOf(member: Member, own: Deformation[], amplitudes: number[][], forces: number[][]): MemberResult {
  const loads = [0, 1, 2].map((way) => totalLoad(member, way));
  const [along, width, height] = member.axes;

  function movedAt(xi: number): Vector {
    const rest = 1 - xi;
    const bent = (way: number): number => {
      const a = amplitudes[way];
      const sag = (loads[way] * (xi * rest) ** 2) / (24 * own[way].stiffness);
      return rest * rest * (a[0] * (1 + 2 * xi) + a[1] * xi) + xi * xi * (a[2] * (1 + 2 * rest) - a[3] * rest) + sag;
    };
    const u = amplitudes[0][0] * rest + amplitudes[0][1] * xi + (loads[0] * xi * rest) / (2 * own[0].stiffness);
    const v = bent(1);
    const w = bent(2);
    return [
      u * along[0] + v * width[0] + w * height[0],
      u * along[1] + v * width[1] + w * height[1],
      u * along[2] + v * width[2] + w * height[2],
    ];
  }

  function forcesAt(xi: number): Forces {
    const moment = (way: number): number =>
      member.length * Math.abs(forces[way][0] * xi - forces[way][1] + (loads[way] * xi * xi) / 2);
    const shear = Math.hypot(forces[1][0] + loads[1] * xi, forces[2][0] + loads[2] * xi);
    return {
      axial: -forces[0][0] - loads[0] * xi,
      shear,
      torsion: Math.abs(forces[3][0]),
      momentY: moment(2),
      momentZ: moment(1),
    };
  }

  const moved = STATIONS.map((xi) => norm(movedAt(xi)));
  const result = {
    compression: 0,
    stress: 0,
    axial: 0,
    shear: 0,
    moment: 0,
    momentY: 0,
    momentZ: 0,
    torsion: Math.abs(forces[3][0]),
    displacement: Math.max(moved[largestAt(moved)], norm(movedAt(crestOf(moved)))),
    movedAt,
  };
  const isLoaded = loads.some(Boolean);
  const sections = (isLoaded ? STATIONS : [0, 1]).map(forcesAt);
  if (isLoaded) {
    const stresses = sections.map((here) => stressOf(here, member));
    const moments = sections.map(({ momentY, momentZ }) => Math.hypot(momentY, momentZ));
    sections.push(forcesAt(crestOf(stresses)), forcesAt(crestOf(moments)));
  }
  for (const here of sections) {
    result.stress = Math.max(result.stress, stressOf(here, member));
    result.compression = Math.max(result.compression, -here.axial);
    if (Math.abs(here.axial) > Math.abs(result.axial)) result.axial = here.axial;
    result.shear = Math.max(result.shear, here.shear);
    result.moment = Math.max(result.moment, Math.hypot(here.momentY, here.momentZ));
    result.momentY = Math.max(result.momentY, here.momentY);
    result.momentZ = Math.max(result.momentZ, here.momentZ);
  }
  return result;
}

function refuseImbalance({ names }: Frame, loads: Float64Array, reactions: Float64Array, extent: number): void {
  let [sum, scale]: [Vector, number] = [[0, 0, 0], 0];
  for (let at = 0; at < 6 * names.length; at += 6) {
    sum = plus(plus(sum, vectorAt(loads, at)), vectorAt(reactions, at));
    scale += norm(vectorAt(loads, at)) + norm(vectorAt(loads, at + 3)) / extent;
  }
  if (!(norm(sum) <= WORST_IMBALANCE * scale)) refuse("members", text.illConditioned);
}

export function solveStatics(frame: Frame): Statics {
  const deformations = frame.members.flatMap((member) => deformationsOf(member, frame.material));
  const factorised = factorOf(frame, deformations);
  const factor = factorised?.below === 0 ? factorised.solve : refuse("members", text.illConditioned);
  // The mean of a shape function is its first Legendre coefficient.
  const endLoad = (at: number, end: number): number =>
    totalLoad(frame.members[at >> 2], at & 3) * deformations[at].shapes.functions[end][0];
  const loads = frame.nodeLoads.slice();
  for (const [at, deformation] of deformations.entries()) {
    for (let end = 0; end < deformation.shapes.ends; end++) scatter(deformation, end, endLoad(at, end), loads);
  }
  const displacements = loads.slice();
  solverOf(deformations, factor)(displacements);

  const unbalanced = frame.nodeLoads.map((load) => -load);
  const scratch = new Float64Array(4);
  const members = frame.members.map((member, number) => {
    const own = deformations.slice(4 * number, 4 * number + 4);
    const amplitudes = own.map((deformation) => {
      gather(deformation, displacements, scratch);
      return deformation.places.map((_, end) => scratch[end]);
    });
    const forces = own.map((deformation, way) =>
      deformation.places.map((_, end) => {
        const { ends, stiffness } = deformation.shapes;
        const elastic = amplitudes[way].reduce((sum, amplitude, j) => sum + stiffness[end * ends + j] * amplitude, 0);
        const force = deformation.stiffness * elastic - endLoad(4 * number + way, end);
        scatter(deformation, end, force, unbalanced);
        return force;
      }),
    );
    return resultOf(member, own, amplitudes, forces);
  });
  const reactions = unbalanced.map((force, at) => (frame.held[at] ? force : 0));
  refuseImbalance(frame, loads, reactions, frame.members[0].length);
  return { deformations, factor, displacements, reactions, members };
}
