export type Vector = [x: number, y: number, z: number];

export const AXES = ["x", "y", "z"] as const;

export function scaled([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor];
}

/** `a + factor·b`. */
export function plus(a: Vector, b: Vector, factor = 1): Vector {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function inner(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function norm(a: Vector): number {
  return Math.sqrt(inner(a, a));
}

export function vectorAt(values: Float64Array, at: number): Vector {
  return [values[at], values[at + 1], values[at + 2]];
}

export function addAt(values: Float64Array, at: number, vector: Vector, factor = 1): void {
  for (let axis = 0; axis < 3; axis++) values[at + axis] += factor * vector[axis];
}
