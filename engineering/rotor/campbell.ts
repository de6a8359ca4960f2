import type { Progress } from "../method/method";
import { likeness, type Eigenpair } from "../numerics/dense-eigen";
import { stateModes, type ModalModel } from "./modal-model";
import { oscillations } from "./natural-modes";

/** Less alike than this, a mode at the next speed is another mode. A planar mode is 0.5 like a circular one. */
const SAME_MODE = 0.2;
const CROSSING_TOLERANCE = 1e-5;

/** One mode at each speed of the diagram; undefined from where it no longer oscillates. */
export type Track = (Eigenpair | undefined)[];
export type Crossing = { speed: number; mode: number; order: number; pair: Eigenpair };

function modesAt(model: ModalModel, speed: number): Eigenpair[] {
  return oscillations(model, stateModes(model, speed));
}

/** Modes of one frequency mix freely, so for them an unchanged frequency is enough. */
function resemblance(a: Eigenpair, b: Eigenpair): number {
  return Math.max(likeness(a.vector, b.vector), Math.abs(a.im / b.im - 1) < CROSSING_TOLERANCE ? SAME_MODE : 0);
}

/** Gives each mode the candidate most like it, the surest matches first, and no candidate twice. */
function matched(modes: Track, candidates: Eigenpair[]): Track {
  const matches = modes
    .flatMap((mode, at) =>
      mode ? candidates.map((candidate) => ({ at, candidate, score: resemblance(mode, candidate) })) : [],
    )
    .filter(({ score }) => score >= SAME_MODE)
    .sort((a, b) => b.score - a.score);
  const next: Track = modes.map(() => undefined);
  for (const { at, candidate } of matches) if (!next[at] && !next.includes(candidate)) next[at] = candidate;
  return next;
}

/** Follows the lowest `count` modes at the speed `from` up and down the rising `speeds`, by their shapes. */
export function trackModes(
  model: ModalModel,
  from: number,
  count: number,
  speeds: number[],
  progress: Progress,
): Track[] {
  const seeds = modesAt(model, from).slice(0, count);
  const tracks = seeds.map((): Track => speeds.map(() => undefined));
  const positions = [...speeds.keys()];
  let done = 0;
  for (const leg of [
    positions.filter((at) => speeds[at] >= from),
    positions.filter((at) => speeds[at] < from).reverse(),
  ]) {
    let modes: Track = seeds;
    for (const at of leg) {
      modes = matched(modes, modesAt(model, speeds[at]));
      modes.forEach((pair, mode) => (tracks[mode][at] = pair));
      progress(++done / speeds.length);
    }
  }
  return tracks;
}

type Bound = { speed: number; pair: Eigenpair };

/** Regula falsi on the mode itself. A track that only jumps over the line never converges, and gives nothing. */
function crossingBetween(model: ModalModel, multiple: number, low: Bound, high: Bound): Bound | undefined {
  const gap = ({ speed, pair }: Bound): number => pair.im - multiple * speed;
  const ends = [low, high];
  const gaps = ends.map(gap);
  for (let attempt = 0; attempt < 20; attempt++) {
    const speed = (ends[0].speed * gaps[1] - ends[1].speed * gaps[0]) / (gaps[1] - gaps[0]);
    // Modes of equal frequency at rest have no shape of their own, so the faster end names the mode.
    const [pair] = matched([ends[1].pair], modesAt(model, speed));
    if (!pair) return undefined;
    const found = { speed, pair };
    if (Math.abs(gap(found)) <= CROSSING_TOLERANCE * pair.im) return found;
    const side = gap(found) > 0 === gaps[0] > 0 ? 0 : 1;
    [ends[side], gaps[side]] = [found, gap(found)];
    if (attempt) gaps[1 - side] /= 2;
  }
  return undefined;
}

/** The speeds, slowest first, at which a mode's frequency equals one of `multiples` of the speed. */
export function crossings(model: ModalModel, speeds: number[], tracks: Track[], multiples: number[]): Crossing[] {
  const found = tracks.flatMap((track, mode) =>
    multiples.flatMap((multiple, order) =>
      speeds.slice(1).flatMap((speed, at) => {
        const [before, after] = [track[at], track[at + 1]];
        if (!before || !after || before.im > multiple * speeds[at] === after.im > multiple * speed) return [];
        const crossing = crossingBetween(model, multiple, { speed: speeds[at], pair: before }, { speed, pair: after });
        return crossing ? [{ ...crossing, mode, order }] : [];
      }),
    ),
  );
  return found.sort((a, b) => a.speed - b.speed);
}
