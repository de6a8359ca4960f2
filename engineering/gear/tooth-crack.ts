import type { Point } from "../figures/drawing";
import { FLANK_INDEX, type Tooth } from "./tooth-profile";

export type CrackShape = { depth: number; angle: number; start: keyof typeof FLANK_INDEX };

/**
 * A crack runs from the loaded flank (x > 0) inward and toward the root. At the centre line it turns, and climbs
 * toward the other flank as its own mirror image (Ma et al. 2014), so `deepest` is the same point as `tip` until then.
 */
export type CrackPath = { start: Point; deepest: Point; tip: Point; isPastCentre: boolean };

/** The depth at which the crack reaches the other flank, and the tooth comes off. */
export function severingDepth(tooth: Tooth, { angle, start }: CrackShape): number {
  return (2 * tooth.flank[FLANK_INDEX[start]][0]) / Math.sin(angle);
}

export function crackPath(tooth: Tooth, crack: CrackShape): CrackPath {
  const start = tooth.flank[FLANK_INDEX[crack.start]];
  const [sin, cos] = [Math.sin(crack.angle), Math.cos(crack.angle)];
  const inward = Math.min(crack.depth, severingDepth(tooth, crack) / 2);
  const beyond = crack.depth - inward;
  const deepest: Point = [start[0] - inward * sin, start[1] - inward * cos];
  return { start, deepest, tip: [deepest[0] - beyond * sin, deepest[1] + beyond * cos], isPastCentre: beyond > 0 };
}

/** The thickness that still carries load at a height `y` above the crack's deepest point. */
export function ligament({ deepest, tip }: CrackPath, halfThickness: number, y: number): number {
  const climbed = y >= tip[1] || tip[1] === deepest[1] ? 1 : Math.max(0, y - deepest[1]) / (tip[1] - deepest[1]);
  return halfThickness + Math.min(halfThickness, deepest[0] + climbed * (tip[0] - deepest[0]));
}
