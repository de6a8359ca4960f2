import { expect } from "vitest";
import { findMethod } from "@/engineering/registry";

/** The sheet of a method's example with some inputs changed. */
export function changed(id, changes = {}) {
  const method = findMethod(id);
  return method.run({ ...method.example, ...changes });
}

export function statuses({ checks }) {
  return Object.fromEntries(checks.map(({ name, status }) => [name, status]));
}

export function expectClose(got, wanted, tolerance = 1e-9) {
  expect(Math.abs(got / wanted - 1), `${got} against ${wanted}`).toBeLessThan(tolerance);
}
