import { expect, test } from "vitest";
import { lowestEigenpairs, roughEigenvalues } from "@/engineering/numerics/sparse-modes";

// A diagonal stiffness and a unit mass: the eigenvalues are the diagonal, crowded at its low end as a long frame's are.
const VALUES = Array.from({ length: 2000 }, (_, at) => 1 + 1e-4 * at ** 2);
const pencil = {
  size: VALUES.length,
  timesMass: (x, result) => result.set(x),
  factorAt: (shift) => ({
    solve: (x) => VALUES.forEach((value, at) => (x[at] /= value - shift)),
    below: VALUES.filter((value) => value < shift).length,
  }),
};
const { solve } = pencil.factorAt(0);
const rough = roughEigenvalues(pencil, solve, 6);

test("a quick look gives no eigenvalue too low", () => {
  expect(rough).toHaveLength(6);
  for (const [at, { value }] of rough.entries()) expect(value).toBeGreaterThanOrEqual(VALUES[at]);
});

test.each([
  ["none", undefined],
  ["the quick look's", rough[0]],
  ["one above many eigenvalues", { value: 1.5, error: 0.002 }],
  ["one far too low", { value: 0.1, error: 0.002 }],
])("the lowest eigenvalues are the same whatever the guess: %s", (_, guess) => {
  const found = lowestEigenpairs(pencil, solve, 6, guess);
  expect(found).toHaveLength(6);
  for (const [at, { value }] of found.entries()) expect(value).toBeCloseTo(VALUES[at], 6);
});
