// Recordings of the 36/56 gearbox for the detection benches. Each crack is simulated once, and kept in the system's
// temporary folder; every recording is then played from that turn at its own speed, start and noise.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { extremes } from "@/engineering/numerics/extremes";
import { seededRandom } from "@/engineering/numerics/random";
import { GEARBOX } from "@/engineering/rotor/examples";
import { responseInput, simulateRotor } from "@/engineering/rotor/simulate";
import type { Recording } from "@/engineering/signal/channel";
import type { GearedModel } from "@/engineering/signal/detection/crack-model";
import { coefficientsOf, synthesised } from "@/engineering/signal/detection/series";

export const [RATE, SECONDS, SPEED_ERROR] = [25_600, 5, 0.005];
const [MESH_PERIOD, SETTLING, POINTS] = [0.002, 0.6, 1 << 17];
const CACHE = join(tmpdir(), "prumo-simulated-gearbox");

export const MODEL_INPUT = {
  ...GEARBOX,
  speed: (2 * Math.PI) / (36 * MESH_PERIOD),
  ...{ torque: "8.545 N*m", timeStep: "2 µs", duration: "1 s", antiAliasing: true },
  probes: [{ shaft: 0, node: 0, direction: "z", quantity: "acceleration" }],
};
export const MODEL = responseInput.parse(MODEL_INPUT) as GearedModel;

/** What is recorded: a model, and the gain of its sensor at each frequency. */
export type Machine = { model: GearedModel; gain(hertz: number): number };
export const AS_MODELLED: Machine = { model: MODEL, gain: (hertz) => Number(hertz < 0.47 * RATE) };
/** Not as the detector is told: softer teeth, more damping, coarse steps, and a sensor upside down behind a filter. */
export const OTHERWISE: Machine = {
  model: {
    ...MODEL,
    mesh: { ...MODEL.mesh, youngsModulus: 177e9, dampingRatio: 0.04, bores: [0.023, 0.035] },
    ...{ timeStep: 1e-5, antiAliasing: false },
  },
  gain: (hertz) => (hertz < 0.5 * RATE ? -0.0102 / Math.sqrt(1 + (hertz / 9500) ** 8) : 0),
};

/** A depth of 0 is a sound gear. */
export type Fault = { gear: "pinion" | "gear"; depth: number };
export type Player = (seed: number, noise: number) => Recording;

function simulatedTurn(model: GearedModel, { gear, depth }: Fault, teeth: number): Float64Array {
  const crack = { gear, depth, angle: Math.PI / 4, start: "involute" as const, teeth: [1] };
  const input = {
    ...model,
    mesh: { ...model.mesh, crack },
    discard: SETTLING,
    duration: SETTLING + teeth * MESH_PERIOD,
  };
  const file = join(CACHE, createHash("sha256").update(JSON.stringify(input)).digest("hex"));
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(file, simulateRotor(input).probes[0]);
  }
  return new Float64Array(new Uint8Array(readFileSync(file)).buffer);
}

/** `noise` is the standard deviation of white noise, as a share of the signal's peak. */
export function playerOf({ model, gain }: Machine, fault: Fault): Player {
  const teeth = model.mesh.teeth[fault.gear === "pinion" ? 0 : 1];
  const period = teeth * MESH_PERIOD;
  const orders = coefficientsOf(simulatedTurn(model, fault, teeth))
    .subarray(0, 2 * Math.floor((period * RATE) / 2))
    .map((own, at) => 2 * own * gain((at >> 1) / period));
  const turn = synthesised(orders, POINTS).filter((_, at) => at % 2 === 0);
  const peak = Math.max(...extremes(turn).map(Math.abs));
  return (seed, noise) => {
    const random = seededRandom(seed);
    const [start, pace] = [random.uniform(), 1 + SPEED_ERROR * (2 * random.uniform() - 1)];
    const samples = new Float64Array(RATE * SECONDS).map((_, at) => {
      const position = (start + (pace * at) / RATE / period) * POINTS;
      const below = Math.floor(position);
      const [from, to] = [turn[below % POINTS], turn[(below + 1) % POINTS]];
      return from + (position - below) * (to - from) + noise * peak * random.normal();
    });
    return { name: `${seed}`, channels: [{ name: "a", unit: null, sampleRate: RATE, samples }] };
  };
}
