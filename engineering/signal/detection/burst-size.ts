import { extremes } from "../../numerics/extremes";
import { circularMean, powerOfTwoFrom, powersOf, synthesised } from "./series";
import { harmonicsOf, type Residual } from "./tooth-residual";

/** In teeth: a cracked tooth is in contact for less than two, and the ringing follows. */
const WINDOW = 2.5;
/** In harmonics: wide enough that it matters little which one a resonance falls on. */
const SMOOTHING = 2;

/** `size` and its standard `error` are in the recording's unit; `ofModel` gives the size of a simulated turn in it too. */
export type Burst = { size: number; error: number; ofModel(orders: Float64Array): number };

/** The mesh harmonics' power about each order. */
export function meshEnvelope(harmonics: Float64Array, teeth: number, orders: number): Float64Array {
  const powers = powersOf(harmonics);
  return Float64Array.from({ length: orders }, (_, k) =>
    powers.reduce(
      (sum, power, h) => sum + power * Math.exp(-0.5 * ((k / teeth - h) / SMOOTHING) ** 2),
      Number.MIN_VALUE,
    ),
  );
}

/**
 * The strength of what one tooth adds, less the noise. A model is first made as loud as the recording's own mesh, band
 * by band, so that the sensor's scale, its filter and the load cancel.
 */
export function burstSize({ teeth, orders, variance, harmonics }: Residual): Burst {
  const measured = meshEnvelope(harmonics, teeth, variance.length);
  const weights = measured.map((power, k) => Math.sqrt(power / variance[k]));
  const points = powerOfTwoFrom(2 * variance.length);
  function energyOf(amplitude: (at: number) => number): number {
    const weighted = orders.map((_, at) => weights[at >> 1] * amplitude(at));
    return extremes(circularMean(powersOf(synthesised(weighted, points)), (WINDOW * points) / teeth))[1];
  }

  const noises = measured.filter((_, k) => weights[k] > 0);
  const noise = noises.reduce((sum, own) => sum + own, 0);
  const variates = ((WINDOW / teeth) * noise ** 2) / noises.reduce((sum, own) => sum + own ** 2, 0);
  const energy = Math.max(0, energyOf((at) => orders[at]) - noise);
  const size = Math.sqrt(energy);
  return {
    size,
    error: Math.sqrt((noise ** 2 + 2 * noise * energy) / variates) / (2 * size),
    ofModel(simulated) {
      const own = meshEnvelope(
        harmonicsOf({ teeth, orders: simulated }).subarray(0, harmonics.length),
        teeth,
        variance.length,
      );
      return Math.sqrt(energyOf((at) => (simulated[at] ?? 0) * Math.sqrt(measured[at >> 1] / own[at >> 1])));
    },
  };
}
