// npx tsx bench/rotor.ts            time and memory
// npx tsx bench/rotor.ts errors     what the reductions and the time step cost in accuracy
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { meshCurve } from "@/engineering/gear/mesh-curve";
import { gearPairInput } from "@/engineering/gear/mesh-inputs";
import { meshStiffness } from "@/engineering/gear/mesh-stiffness";
import { validate } from "@/engineering/method/validate";
import { extremes } from "@/engineering/numerics/extremes";
import { median, rms } from "@/engineering/numerics/statistics";
import { rotorModes } from "@/engineering/rotor/modes";
import { responseInput, simulateRotor } from "@/engineering/rotor/simulate";
import { plainNewmark, worstError } from "@/tests/support/plain-newmark";
import { awkwardGearbox, falseLineShare } from "@/tests/support/rotors";
import { command } from "./command";

const ROOT = join(import.meta.dirname, "..");
const MILLION = JSON.parse(readFileSync(join(ROOT, "tests/cases/rotor.response--million-steps.json"), "utf8")).input;
const { material, speed, shafts, mesh, shaftDamping } = MILLION;
const CAMPBELL = {
  material,
  speed,
  shafts,
  mesh,
  shaftDamping,
  count: 10,
  campbell: { maxSpeed: "12000 rpm", speeds: 50 },
};

function inProcess(label: string, work: () => unknown): void {
  const times = Array.from({ length: 31 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  console.log(`${label}: ${median(times).toFixed(1)} ms (the first time, ${times[0].toFixed(0)} ms)`);
}

/** What the million steps are held against: one dense LU solve of the same size a step, on one core. */
function numpySolve(): void {
  const script = [
    "import numpy, time",
    "a, b = numpy.random.default_rng(1).random((90, 90)), numpy.ones(90)",
    "start = time.process_time()",
    "for _ in range(20000): numpy.linalg.solve(a, b)",
    "print(f'{(time.process_time() - start) * 50:.1f} s of CPU, with numpy {numpy.__version__}')",
  ].join("\n");
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };
  const { status, stdout } = spawnSync("python3", ["-c", script], { encoding: "utf8", env });
  const result = status === 0 ? stdout.trim() : "not measured, for want of python3 with numpy";
  console.log(`A million dense solves of 90 unknowns, from 20,000: ${result}`);
}

function measureSpeed(): void {
  const gears = validate(gearPairInput, meshStiffness.example);
  inProcess("A cracked stiffness curve", () => meshCurve(gears));
  inProcess("The same with its whole sheet", () => meshStiffness.run(meshStiffness.example));
  command("Start-up, with any rebuild", "gear.mesh-stiffness", meshStiffness.example);
  command("A million steps", "rotor.response", MILLION);
  numpySolve();
  command("Ten million steps, half of them kept", "rotor.response", { ...MILLION, duration: 100, discard: 50 });
  command("Campbell diagram at 50 speeds", "rotor.modes", CAMPBELL);
}

function measureErrors(): void {
  for (const fineness of [2, 5]) {
    const input = validate(responseInput, { ...awkwardGearbox(fineness), duration: 0.003 });
    const [ours, plain] = [simulateRotor(input), plainNewmark(input)];
    const errors = [
      worstError(ours.meshForce, plain.meshForce),
      ...plain.probes.map((own, at) => worstError(ours.probes[at], own)),
    ];
    console.log(
      `${8 * fineness} elements against plain Newmark, force and probes:`,
      errors.map((own) => own.toExponential(0)).join(" "),
    );
  }

  const diagram = rotorModes.run(CAMPBELL).values.campbell as { frequencies: number[][] };
  const all = rotorModes.run({ ...CAMPBELL, speed: CAMPBELL.campbell.maxSpeed, count: 16, campbell: undefined }).values
    .frequencies as number[];
  const errors = diagram.frequencies.map((track) => Math.min(...all.map((own) => Math.abs(track[49] / own - 1))));
  console.log(`Campbell diagram against all modes, at the highest speed: ${Math.max(...errors).toExponential(0)}`);

  for (const change of [{}, { antiAliasing: true }, { timeStep: 1e-6 }]) {
    const input = {
      ...MILLION,
      speed: "1000.7 rpm",
      mesh: { ...mesh, crack: undefined },
      duration: 2,
      discard: 1,
      ...change,
    };
    const response = simulateRotor(validate(responseInput, input));
    const [force, level] = [extremes(response.meshForce)[1], rms(response.probes[0])];
    const share = falseLineShare(response.probes[0], (response.sampleRate * 60) / (1000.7 * 36));
    console.log(
      `${JSON.stringify(change)}: peak ${force.toFixed(0)} N, RMS ${level.toFixed(2)} m/s², false lines ${(100 * share).toFixed(2)} %`,
    );
  }
}

if (process.argv[2] === "errors") measureErrors();
else measureSpeed();
