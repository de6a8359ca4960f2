import { Matrix, solve } from "ml-matrix";
import { modelText } from "@/messages/methods/rotor-model";
import { responseText as text } from "@/messages/methods/rotor-response";
import { refuse } from "../input-error";
import { times, type ComplexVector } from "../numerics/dense-eigen";
import { dot } from "../numerics/dot";
import { isUnstable, stateModes, type ModalModel } from "./modal-model";
import type { Readout, Recurrence } from "./time-stepping";

/** A force Re(amplitude · e^(i·frequency·t)) on each degree of freedom. */
export type HarmonicLoad = { frequency: number; amplitude: ComplexVector };
export type Loads = { steady: number[]; harmonic: HarmonicLoad[] };
/** A combination of the displacements, differentiated 0, 1 or 2 times. */
export type Observed = { vector: number[]; derivative: number };

type Complex = [re: number, im: number];
const product = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const reciprocal = ([a, b]: Complex): Complex => [a / (a * a + b * b), -b / (a * a + b * b)];

function modalForce({ inverseMass, shapes }: ModalModel, force: number[]): number[] {
  return times(inverseMass, times(shapes, force));
}

function solved(matrix: Matrix, right: number[]): number[] {
  return solve(matrix, Matrix.columnVector(right)).to1DArray();
}

/** The steady answer to a harmonic force: the complex system written as a real one of twice the size. */
function harmonicMotion(model: ModalModel, speed: number, { frequency, amplitude }: HarmonicLoad): ComplexVector {
  const size = model.stiffness.rows;
  const real = Matrix.eye(size, size, -(frequency ** 2)).add(model.stiffness);
  const imaginary = Matrix.mul(model.gyroscopic, speed).add(model.damping).mul(frequency);
  const matrix = new Matrix(2 * size, 2 * size).setSubMatrix(real, 0, 0).setSubMatrix(real, size, size);
  matrix.setSubMatrix(imaginary, size, 0).setSubMatrix(imaginary.neg(), 0, size);
  const motion = solved(matrix, [...modalForce(model, amplitude.re), ...modalForce(model, amplitude.im)]);
  return { re: motion.slice(0, size), im: motion.slice(size) };
}

/**
 * Newmark's average acceleration is the trapezoidal rule, which puts s = (2/h)·(z − 1)/(z + 1) in every transfer
 * function. So a term R/(s − λ) of the damped, spinning system becomes R·a·(1 + (1 + μ)/(z − μ)), with
 * a = 1/(2/h − λ) and the pole μ = a·(2/h + λ). This is a change of coordinates: it neglects nothing.
 */
export function newmarkRecurrence(
  model: ModalModel,
  { speed, timeStep }: { speed: number; timeStep: number },
  loads: Loads,
  meshDirection: number[] | undefined,
  probes: Observed[],
): Recurrence {
  const size = model.frequencies.length;
  const rate = 2 / timeStep;
  const modes = stateModes(model, speed);
  if (isUnstable(modes)) refuse("speed", text.unstable);
  const direction = meshDirection ?? loads.steady.map(() => 0);
  const meshForce = modalForce(model, direction);
  const pairs = meshDirection ? modes.pairs : [];
  const weights = modes.expand([...meshForce.map(() => 0), ...meshForce]);
  const terms = pairs.map(({ re, im, vector }, at) => {
    const a = reciprocal([rate - re, -im]);
    const velocity = { re: vector.re.slice(size), im: vector.im.slice(size) };
    const [root, weight]: Complex[] = [
      [re, im],
      [weights.re[at], weights.im[at]],
    ];
    return { root, weight, a, velocity, pole: product(a, [rate + re, im]) };
  });

  const steadyMotion = solved(model.stiffness, modalForce(model, loads.steady));
  const harmonics = loads.harmonic.map(({ frequency, amplitude }) => {
    const stepped = rate * Math.tan(frequency / rate);
    return { frequency: stepped, motion: harmonicMotion(model, speed, { frequency: stepped, amplitude }) };
  });

  function readout({ vector, derivative }: Observed): Readout {
    const row = times(model.shapes, vector);
    const gains = new Float64Array(2 * terms.length);
    let direct = 0;
    for (const [at, { root, weight, a, velocity, pole }] of terms.entries()) {
      const ofVelocity = product(a, product(weight, [dot(row, velocity.re), dot(row, velocity.im)]));
      const term = product(ofVelocity, [reciprocal(root), [1, 0] as Complex, root][derivative]);
      gains.set(product(term, [1 + pole[0], pole[1]]), 2 * at);
      direct += ofVelocity[0] * rate ** (derivative - 1);
    }
    const waves = harmonics.flatMap(({ frequency, motion }) => {
      const differentiated: Complex[] = [
        [1, 0],
        [0, frequency],
        [-(frequency ** 2), 0],
      ];
      const [re, im] = product([dot(row, motion.re), dot(row, motion.im)], differentiated[derivative]);
      return [re, -im];
    });
    return { gains, direct, steady: derivative ? 0 : dot(row, steadyMotion), harmonics: Float64Array.from(waves) };
  }

  const deflection = readout({ vector: direction, derivative: 0 });
  // 1/(1 − μ), written so that nothing cancels when the step is small.
  const resting = terms.map(({ root, a }) => reciprocal(product(a, [-2 * root[0], -2 * root[1]])));
  const meshCompliance = resting.reduce(
    (sum, state, at) => sum + product(state, [deflection.gains[2 * at], deflection.gains[2 * at + 1]])[0],
    deflection.direct,
  );
  // Were the eigenvectors nearly dependent, the modes would not add up to the static deflection.
  const exact = dot(times(model.shapes, direction), solved(model.stiffness, meshForce));
  if (!(Math.abs(meshCompliance - exact) <= 1e-4 * Math.abs(exact))) refuse("", modelText.illConditioned);

  return {
    poles: Float64Array.from(terms.flatMap(({ pole }) => pole)),
    restingState: Float64Array.from(resting.flat()),
    meshCompliance,
    angleSteps: loads.harmonic.map(({ frequency }) => frequency * timeStep),
    deflection,
    deflectionRate: readout({ vector: direction, derivative: 1 }),
    probes: probes.map(readout),
  };
}
