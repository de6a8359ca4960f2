import type { Spectra } from "./resolutions";
import type { TurnAverage } from "./turn-average";

/**
 * The ways in which a recording can differ, each with the chance that a healthy one exceeds its bound. The chances add
 * up to 4 % at most, however the indicators depend on each other.
 */
export const FALSE_ALARM = {
  broad: 0.01,
  bands: 0.003,
  narrow: 0.003,
  lines: 0.007,
  sidebands: 0.005,
  tooth: 0.012,
};
export const MOST_FALSE_ALARMS = 0.04;
export type Indicator = keyof typeof FALSE_ALARM;
export const INDICATORS = Object.keys(FALSE_ALARM) as Indicator[];

/** All that is kept of one channel of a recording. `turns` has the pinion's shaft, then the gear's. */
export type Features = { spectra: Spectra; turns?: TurnAverage[] };

/** One indicator on one channel, and on one gear's shaft if it looks at teeth. */
export type Gauge = {
  indicator: Indicator;
  gear?: number;
  /** A smaller distance is chance or ordinary drift, however well the references agree. */
  least: number;
  /** Each reference's distance when it is left out. */
  heldOut: number[];
  distance(features: Features): number | undefined;
};
