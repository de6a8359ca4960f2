import { responseText as text } from "@/messages/methods/rotor-response";
import { fill, type Text } from "@/messages/text";
import type { Plot } from "../figures/plot";
import { extremes, thinned } from "../numerics/extremes";
import { powerSpectrum } from "../signal/power-spectrum";
import { fromSi } from "../units/unit";
import type { Response } from "./simulate";

export type Signal = { key: string; name: Text; quantity: Text; unit: string; samples: Float64Array };
/** In hertz: the slower shaft's turning, and the mesh's frequency if there is one. */
export type Pace = { turning: number; mesh?: number };

const LONGEST_SEGMENT = 1 << 17;
/** Segments beyond these would only average the same periodic signal again. */
const MOST_SEGMENTS = 2;
/** How far below its highest line a spectrum is drawn. Lower still is rounding. */
const SPECTRUM_DEPTH = 1e-6;

export function waveformPlot(
  { key, name, quantity, unit, samples }: Signal,
  response: Response,
  { turning }: Pace,
): Plot {
  const { sampleRate, startTime } = response;
  const first = Math.max(0, samples.length - Math.max(16, Math.ceil((2 * sampleRate) / turning)));
  const axis = { start: startTime + first / sampleRate, step: 1 / sampleRate, scale: fromSi(1, unit) };
  return {
    name: key,
    title: fill(text.lastTurns, { name }),
    x: { label: text.time, unit: "s" },
    y: { label: quantity, unit },
    series: [{ label: quantity, ...thinned(samples.subarray(first), axis) }],
  };
}

/** The amplitude of a line at each bin. */
export function amplitudeSpectrum(samples: Float64Array, sampleRate: number, segment: number): Float64Array {
  // A Hann window spreads a line's power over 1.5 bins.
  return powerSpectrum(samples, sampleRate, segment).map((density) => Math.sqrt((3 * density * sampleRate) / segment));
}

/** As a logarithmic axis should show them. */
export function floored(amplitudes: Float64Array): Float64Array {
  const floor = SPECTRUM_DEPTH * extremes(amplitudes)[1];
  return amplitudes.map((amplitude) => Math.max(amplitude, floor));
}

/** The whole spectrum, then a close-up of its strongest mesh harmonic, where a crack's sidebands can be told apart. */
export function spectrumPlots(
  { key, name, quantity, unit, samples }: Signal,
  { sampleRate }: Response,
  pace: Pace,
): Plot[] {
  const segment = Math.min(LONGEST_SEGMENT, 2 ** Math.floor(Math.log2(samples.length)));
  const step = sampleRate / segment;
  const shown = floored(amplitudeSpectrum(samples.subarray(-MOST_SEGMENTS * segment), sampleRate, segment));
  const [, highest] = extremes(shown);
  if (!highest) return [];

  function between(from: number, to: number, suffix: string, title: Text): Plot {
    const first = Math.floor(from / step);
    const part = shown.subarray(first, Math.ceil(to / step) + 1);
    return {
      ...{ name: `${key}-${suffix}`, title, x: { label: text.frequency, unit: "Hz" } },
      y: { label: text.amplitude, unit, log: true },
      series: [{ label: quantity, ...thinned(part, { start: first * step, step, scale: fromSi(1, unit) }) }],
    };
  }

  const whole = between(0, pace.mesh ? sampleRate / 2 : 10 * pace.turning, "spectrum", fill(text.spectrum, { name }));
  if (!pace.mesh || pace.turning < 3 * step || pace.mesh > sampleRate / 4) return [whole];
  const harmonic = Math.max(1, Math.round((shown.indexOf(highest) * step) / pace.mesh));
  const title = fill(text.sidebands, { name, harmonic });
  return [whole, between((harmonic - 0.6) * pace.mesh, (harmonic + 0.6) * pace.mesh, "sidebands", title)];
}
