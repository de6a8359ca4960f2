import { quantityText, responseText as text, type responseLabels } from "@/messages/methods/rotor-response";
import { fill, type Text } from "@/messages/text";
import type { LongOutput } from "../method/method";
import { extremes } from "../numerics/extremes";
import { mean, rms } from "../numerics/statistics";
import type { Source } from "../sheet/sheet";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { MECHANICS } from "../sheet/sources";
import { speedRatios, type Mesh } from "./model";
import { spectrumPlots, waveformPlot, type Pace, type Signal } from "./signal-plots";
import type { Probe, Response, Run } from "./simulate";
import type { MeshSpring } from "./system";

type ResponseSheet = SheetBuilder<keyof typeof responseLabels.steps, keyof typeof responseLabels.checks>;

const NEWMARK: Source = { name: text.newmarkSource, basis: "derived" };
const UNITS = {
  linear: { displacement: "µm", velocity: "mm/s", acceleration: "m/s^2" },
  angular: { displacement: "mrad", velocity: "rad/s", acceleration: "rad/s^2" },
};
const SETTLED = 0.1;

/** The unit in which a probe's signal is shown. */
export function probeUnit({ direction, quantity }: Probe): string {
  return UNITS[direction === "torsion" ? "angular" : "linear"][quantity];
}

/** With twenty steps to a period, Newmark lengthens it by under 1 %. */
function checkStep(
  { speed: Omega, timeStep }: Run,
  spring: MeshSpring | undefined,
  pace: Pace,
  sheet: ResponseSheet,
): void {
  const shown = { source: NEWMARK, unit: "µs" };
  const [least, k_max] = extremes(spring?.stiffness ?? []);
  let longest: number;
  if (spring && pace.mesh && least < k_max) {
    const natural = "f_t = sqrt(k_max / m_e) / (2 * pi)";
    const f_t = sheet.step(
      "toothFrequency",
      natural,
      { k_max, m_e: spring.equivalentMass },
      { source: MECHANICS, unit: "Hz" },
    );
    longest = sheet.step("longestStep", "h_max = 1 / (20 * f)", { f: Math.max(f_t, pace.mesh) }, shown);
  } else {
    const fastest = Math.max(Omega, spring ? (Omega * spring.baseRadii[0]) / spring.baseRadii[1] : 0);
    longest = sheet.step("longestStep", "h_max = 2 * pi / (50 * Omega)", { Omega: fastest }, shown);
  }
  const advice = fill(text.stepAdvice, { step: { value: longest, unit: "µs" } });
  if (!sheet.atMost("timeStep", timeStep, longest, { ...shown, advice, otherwise: "warn" })) {
    sheet.warn("timeStep", fill(text.coarseStep, { step: { value: timeStep, unit: "µs" } }));
  }
}

function reportMeshForce(T: number, { baseRadii }: MeshSpring, force: Float64Array, sheet: ResponseSheet): void {
  const F_0 = sheet.step(
    "staticMeshForce",
    "F_0 = T / r_b_1",
    { T, r_b_1: baseRadii[0] },
    { source: MECHANICS, unit: "N" },
  );
  const shown = { source: NEWMARK, unit: "N", note: text.overKeptPart };
  const [least, greatest] = extremes(force);
  sheet.found("meanMeshForce", "F_m", mean(force), shown);
  const F_max = sheet.found("peakMeshForce", "F_max", greatest, shown);
  sheet.found("leastMeshForce", "F_min", least, shown);
  if (F_0) sheet.step("dynamicFactor", "K_v = F_max / F_0", { F_max, F_0 }, { source: MECHANICS });
  if (!sheet.require("contact", least > 0, { source: NEWMARK, advice: text.contactAdvice, otherwise: "warn" })) {
    sheet.warn("torque", fill(text.separates, { force: { value: least, unit: "N" } }));
  }
  sheet.assume(text.inContact, text.halveTheStep);
}

/** How much the vibration differs between the first and the last whole turns that were kept. */
function drift(samples: Float64Array, perTurn: number): number {
  const length = Math.round(perTurn * Math.floor(samples.length / perTurn / 2));
  if (length < 2) return 0;
  const [early, late] = [samples.subarray(0, length), samples.subarray(-length)].map((part) => rms(part, mean(part)));
  return late > 1e-9 * Math.abs(samples[0]) ? Math.abs(early / late - 1) : 0;
}

function reportProbes(signals: Signal[], perTurn: number, sheet: ResponseSheet): void {
  const rows = signals.map(({ name, quantity, unit, samples }, at) => {
    const [least, greatest] = extremes(samples);
    // What is left of a zero mean is rounding.
    const average = Math.abs(mean(samples)) > 1e-9 * (greatest - least) ? mean(samples) : 0;
    const figures = {
      mean: average,
      rms: rms(samples),
      alternatingRms: rms(samples, average),
      peakToPeak: greatest - least,
    };
    sheet.value(`probes.${at}`, { ...figures, peak: Math.max(-least, greatest) });
    const change = drift(samples, perTurn);
    if (change > SETTLED)
      sheet.warn("discard", fill(text.unsettled, { probe: name, change: { value: change, unit: "%" } }));
    return [name, quantity, ...Object.values(figures).map((value) => ({ value, unit }))];
  });
  const columns = [text.probe, text.quantity, text.mean, text.rms, text.alternatingRms, text.peakToPeak];
  sheet.table({ name: "probes", title: text.probesTable, columns, rows });
}

/** The part of a sheet that any time response has. */
export function describeResponse(
  run: Run & { mesh?: Mesh },
  probes: (Probe & { name: Text })[],
  response: Response,
  sheet: ResponseSheet,
  offer: LongOutput,
): void {
  const { sampleRate, startTime, steps, meshForce, system } = response;
  const turns = run.speed / (2 * Math.PI);
  const pace = {
    turning: turns * Math.min(...speedRatios(run.mesh).map(Math.abs)),
    mesh: run.mesh && turns * run.mesh.teeth[0],
  };
  for (const [name, value] of Object.entries({ sampleRate, startTime, steps })) sheet.value(name, value);
  sheet.assume(text.simulated, text.start);
  checkStep(run, system.mesh, pace, sheet);
  if (system.mesh) {
    reportMeshForce(run.torque ?? 0, system.mesh, meshForce, sheet);
    const force = { key: "mesh-force", name: text.meshForce, quantity: text.meshForce, unit: "N", samples: meshForce };
    sheet.plot(waveformPlot(force, response, pace));
    offer("meshForce", meshForce);
  }
  const signals = probes.map(({ name, direction, quantity }, at) => ({
    ...{ key: `probe-${at + 1}`, name, quantity: quantityText[quantity], samples: response.probes[at] },
    unit: probeUnit({ direction, quantity }),
  }));
  reportProbes(signals, sampleRate / pace.turning, sheet);
  for (const [at, signal] of signals.entries()) {
    for (const plot of [waveformPlot(signal, response, pace), ...spectrumPlots(signal, response, pace)])
      sheet.plot(plot);
    offer(`probes.${at}.samples`, signal.samples);
  }
}
