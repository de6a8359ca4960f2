import { mean } from "../../numerics/statistics";
import type { Signal } from "./reconcile";
import { coefficientsOf, floorOf, powerOfTwoFrom, powersOf } from "./series";
import { turnsPerSecond, USABLE_SHARE, type ShaftAngle } from "./shaft-angle";

/**
 * The synchronous average of one shaft, as the complex amplitude of each order from 0. `noise` is the variance that
 * all else leaves in each, judged from the lines just beside it.
 */
export type TurnAverage = { teeth: number; orders: Float64Array; noise: Float64Array };

const [HALF_TAPS, PHASES] = [12, 1024];
/** What is this small beside the average itself is an error of interpolation, even in a signal without noise. */
const LEAST_NOISE = 0.004;
const [FLOOR_WIDTH, LINES_BESIDE] = [48, 12];

let sincTable: Float64Array | undefined;

function windowedSinc(): Float64Array {
  return (sincTable ??= Float64Array.from({ length: (PHASES + 1) * 2 * HALF_TAPS }, (_, at) => {
    const x = Math.PI * ((at % (2 * HALF_TAPS)) - HALF_TAPS + 1 - Math.floor(at / (2 * HALF_TAPS)) / PHASES);
    return x ? (Math.sin(x) / x) * (0.5 + 0.5 * Math.cos(x / HALF_TAPS)) : 1;
  }));
}

/** Each whole turn at `points` equal angles. A turn of this shaft takes `ratio` turns of the pinion. */
function* turnsOf(
  { samples, rate }: Signal,
  angle: ShaftAngle,
  ratio: number,
  points: number,
): Generator<Float64Array> {
  const { turns, step } = angle;
  const table = windowedSinc();
  const start = (turns[1] * HALF_TAPS) / (step * rate);
  const turn = new Float64Array(points);
  for (let [count, block] = [0, 0]; ; count++) {
    for (let point = 0; point < points; point++) {
      const wanted = start + ratio * (count + point / points);
      while (block < turns.length - 2 && turns[block + 1] < wanted) block++;
      const position = (block + (wanted - turns[block]) / (turns[block + 1] - turns[block])) * step * rate;
      const whole = Math.floor(position);
      if (!(whole >= HALF_TAPS - 1 && whole + HALF_TAPS < samples.length)) return;
      const row = Math.round((position - whole) * PHASES) * 2 * HALF_TAPS;
      const first = whole - HALF_TAPS + 1;
      // About one of the samples, so that a large offset does not bring out the table's ripple.
      const offset = samples[whole];
      let sum = offset;
      for (let tap = 0; tap < 2 * HALF_TAPS; tap++) sum += table[row + tap] * (samples[first + tap] - offset);
      turn[point] = sum;
    }
    yield turn;
  }
}

/** The mean of the turns' orders, each turned on by `cycles` over the whole recording: a line just beside each order. */
function meanOf(turns: Float64Array[], cycles: number): Float64Array {
  const sums = new Float64Array(turns[0].length);
  for (const [count, turn] of turns.entries()) {
    const [cos, sin] = [Math.cos, Math.sin].map(
      (part) => part((2 * Math.PI * cycles * count) / turns.length) / turns.length,
    );
    for (let at = 2; at < sums.length; at += 2) {
      sums[at] += turn[at] * cos - turn[at + 1] * sin;
      sums[at + 1] += turn[at] * sin + turn[at + 1] * cos;
    }
  }
  return sums;
}

export function turnAverage(signal: Signal, angle: ShaftAngle, teeth: number[], gear: number): TurnAverage {
  const ratio = teeth[gear] / teeth[0];
  const samplesPerTurn = (ratio * signal.rate) / turnsPerSecond(angle.speed);
  const size = Math.floor(USABLE_SHARE * samplesPerTurn);
  const turns = Array.from(turnsOf(signal, angle, ratio, powerOfTwoFrom(samplesPerTurn)), (turn) =>
    coefficientsOf(turn).slice(0, 2 * size),
  );
  const orders = meanOf(turns, 0).map((own) => signal.gain * own);

  const beside = Math.min(LINES_BESIDE, turns.length - 1);
  const scatter = new Float64Array(size);
  for (let line = 0; line < beside; line++) {
    const powers = powersOf(meanOf(turns, (line % 2 ? -1 : 1) * (1 + (line >> 1))));
    for (let k = 0; k < size; k++) scatter[k] += (signal.gain ** 2 * powers[k]) / beside;
  }
  const least = LEAST_NOISE ** 2 * mean(powersOf(orders));
  // The median of such means is low by a third of a line. An order's own counts only where well above its neighbours'.
  const [low, rough] = [1 - 1 / (3 * beside), 1 + 2 / Math.sqrt(beside)];
  const noise = floorOf(scatter, FLOOR_WIDTH).map(
    (floor, k) => (scatter[k] > (rough * floor) / low ? scatter[k] : floor / low) + least,
  );
  return { teeth: teeth[gear], orders, noise };
}
