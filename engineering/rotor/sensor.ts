import type { z } from "zod";
import { recordingText as text } from "@/messages/rotors";
import { fill } from "@/messages/text";
import { refuse } from "../input-error";
import { count, group, positive, quantity } from "../method/fields";
import type { Progress } from "../method/method";
import { seededRandom } from "../numerics/random";
import { mean, rms } from "../numerics/statistics";
import type { Channel } from "../signal/channel";
import { fromSi } from "../units/unit";
import { resample, resampledLength } from "./resample";
import { probeUnit } from "./response-sheet";
import { simulateRotor, type ResponseInput } from "./simulate";

const [FEWEST_SAMPLES, MOST_SAMPLES] = [64, 2e6];

/** How a simulated response is recorded. `noise` is a share of each channel's RMS about its mean. */
export const sensorInput = group(text.save, {
  sampleRate: positive(text.sampleRate, "Hz"),
  noise: quantity(text.noise, "%", { min: 0, max: 10 }).prefault(0),
  seed: count(text.seed, { min: 0, max: 1e6 }).prefault(1),
});
export type Sensor = z.output<typeof sensorInput>;

export function checkSensor({ timeStep, duration, discard, probes }: ResponseInput, { sampleRate }: Sensor): void {
  const stride = 1 / (timeStep * sampleRate);
  if (stride < 1 - 1e-9) refuse("sampleRate", fill(text.rateTooHigh, { most: { value: 1 / timeStep, unit: "Hz" } }));
  const length = resampledLength(Math.round(duration / timeStep) - Math.round(discard / timeStep), stride);
  if (length < FEWEST_SAMPLES) refuse("sampleRate", fill(text.tooFewSamples, { fewest: FEWEST_SAMPLES }));
  if (length * probes.length > MOST_SAMPLES)
    refuse("sampleRate", fill(text.tooManySamples, { most: MOST_SAMPLES / 1e6 }));
}

/** A channel for each probe: `sim1`, `sim2`… Responses that share a seed get unrelated noise if `stream` differs. */
export function recordResponse(input: ResponseInput, sensor: Sensor, stream = 0, progress?: Progress): Channel[] {
  checkSensor(input, sensor);
  const { sampleRate, noise, seed } = sensor;
  const response = simulateRotor(input, progress);
  const random = seededRandom(1000 * seed + stream);
  return input.probes.map((probe, at) => {
    const unit = probeUnit(probe);
    const clean = resample(response.probes[at], response.sampleRate / sampleRate);
    const [spread, scale] = [noise * rms(clean, mean(clean)), fromSi(1, unit)];
    const samples = clean.map((sample) => scale * (sample + spread * random.normal()));
    return { name: `sim${at + 1}`, unit, sampleRate, samples };
  });
}
