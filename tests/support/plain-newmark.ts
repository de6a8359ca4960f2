import { Matrix, solve } from "ml-matrix";
import { times } from "@/engineering/numerics/dense-eigen";
import { dot } from "@/engineering/numerics/dot";
import { assembleRotor, freedomsAt } from "@/engineering/rotor/assemble";
import type { ResponseInput } from "@/engineering/rotor/simulate";
import { GRAVITY } from "@/engineering/units/unit";

const solved = (matrix: Matrix, right: number[]): number[] => solve(matrix, Matrix.columnVector(right)).to1DArray();
const plus = (a: number[], factor: number, b: number[]): number[] => a.map((own, at) => own + factor * b[at]);

/** The textbook's Newmark: every degree of freedom, and the whole matrix built and factorised at each step. */
export function plainNewmark(input: ResponseInput): { probes: number[][]; meshForce: number[] } {
  const { mass: M, mesh: spring, ...system } = assembleRotor(input);
  const { speed, timeStep: h, mesh, torque = 0 } = input;
  const zero = M.diag().map(() => 0);
  const ratios = mesh ? [1, -mesh.teeth[0] / mesh.teeth[1]] : [1];
  const s = spring?.direction ?? zero;
  const S = Matrix.columnVector(s).mmul(Matrix.rowVector(s));
  const damperOf = (k: number): number => (spring?.dampingFactor ?? 0) * Math.sqrt(k);
  const mean = spring?.meanStiffness ?? 0;
  const meanK = Matrix.add(system.stiffness, system.crossStiffness);
  const meanC = Matrix.mul(system.gyroscopic, speed).add(system.damping);

  function stiffnessAt(time: number): number {
    if (!spring) return 0;
    const position = speed * time * spring.samplesPerRadian;
    const [a, b] = [0, 1].map((ahead) => spring.stiffness[(Math.floor(position) + ahead) % spring.stiffness.length]);
    return a + (b - a) * (position % 1);
  }

  function unbalanceAt(shaft: number, turned: number): number[] {
    const force = [...zero];
    for (const { node, amount, phase } of input.shafts[shaft].unbalances ?? []) {
      const { y, z } = freedomsAt(input, shaft, node);
      force[y] += amount * (ratios[shaft] * speed) ** 2 * Math.cos(turned + phase);
      force[z] += amount * (ratios[shaft] * speed) ** 2 * Math.sin(turned + phase);
    }
    return force;
  }

  const steady = times(
    M,
    zero.map((_, at) => (input.gravity && at % 5 === 1 ? -GRAVITY : 0)),
  );
  mesh?.nodes.forEach(
    (node, shaft) => (steady[freedomsAt(input, shaft, node).torsion] += torque / Math.abs(ratios[shaft])),
  );

  // The start: each unbalance on its steady orbit, and the rest in static equilibrium.
  let [q, v, a] = [zero, zero, zero];
  for (const [shaft, ratio] of ratios.entries()) {
    const w = (2 / h) * Math.tan((ratio * speed * h) / 2);
    const [dynamic, n] = [Matrix.mul(M, -w * w).add(meanK), M.rows];
    const both = new Matrix(2 * n, 2 * n).setSubMatrix(dynamic, 0, 0).setSubMatrix(dynamic, n, n);
    both.setSubMatrix(Matrix.mul(meanC, w), 0, n).setSubMatrix(Matrix.mul(meanC, -w), n, 0);
    const orbit = solved(both, [...unbalanceAt(shaft, 0), ...unbalanceAt(shaft, Math.PI / 2)]);
    [q, v, a] = [plus(q, 1, orbit.slice(0, n)), plus(v, w, orbit.slice(n)), plus(a, -w * w, orbit.slice(0, n))];
  }
  const turning = times(
    M,
    zero.map((_, at) => (at % 5 === 4 ? ratios[at < freedomsAt(input, 1, 0).y ? 0 : 1] : 0)),
  );
  const noTurning = Matrix.columnVector(turning)
    .mmul(Matrix.rowVector(turning))
    .mul(1e4 / dot(turning, turning));
  const first = stiffnessAt(0);
  const ofOrbit = (first - mean) * dot(s, q) + (damperOf(first) - damperOf(mean)) * dot(s, v);
  q = plus(
    q,
    1,
    solved(
      Matrix.mul(S, first - mean)
        .add(meanK)
        .add(noTurning),
      plus(steady, -ofOrbit, s),
    ),
  );

  const probes = input.probes.map((): number[] => []);
  const meshForce: number[] = [];
  for (let step = 0; step < Math.round(input.duration / h); step++) {
    const k = stiffnessAt(step * h);
    if (step) {
      const K = Matrix.mul(S, k - mean).add(meanK);
      const C = Matrix.mul(S, damperOf(k) - damperOf(mean)).add(meanC);
      const force = ratios.reduce(
        (sum, ratio, shaft) => plus(sum, 1, unbalanceAt(shaft, ratio * speed * step * h)),
        steady,
      );
      [q, v] = [plus(plus(q, h, v), (h * h) / 4, a), plus(v, h / 2, a)];
      const residual = plus(plus(force, -1, times(K, q)), -1, times(C, v));
      a = solved(
        K.mul((h * h) / 4)
          .add(C.mul(h / 2))
          .add(M),
        residual,
      );
      [q, v] = [plus(q, (h * h) / 4, a), plus(v, h / 2, a)];
    }
    input.probes.forEach(({ shaft, node, direction, quantity }, at) => {
      probes[at].push(
        { displacement: q, velocity: v, acceleration: a }[quantity][freedomsAt(input, shaft, node)[direction]],
      );
    });
    if (spring) meshForce.push(k * dot(s, q) + damperOf(k) * dot(s, v));
  }
  return { probes, meshForce };
}

/** The largest difference at any step, over the largest value. */
export function worstError(samples: ArrayLike<number>, reference: number[]): number {
  const differences = reference.map((value, at) => Math.abs(value - samples[at]));
  return Math.max(...differences) / Math.max(...reference.map(Math.abs));
}
