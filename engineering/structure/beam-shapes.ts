/**
 * The shape functions of a member along ξ from 0 to 1: those of its ends (lines for a rod, Hermite cubics in bending),
 * then inner ones that vanish at both ends. The inner ones are integrals of Legendre polynomials, so in stiffness they
 * couple with nothing: a member gains accuracy in vibration without being cut up, and the static factor still serves.
 *
 * A function is held as its coefficients in the Legendre polynomials of 2ξ − 1.
 */
type Polynomial = number[];

/** `stiffness`, `mass` and `geometric` (what compression takes from the stiffness) are full matrices, by rows, for a member of unit length and properties. */
export type Shapes = {
  ends: number;
  size: number;
  functions: Polynomial[];
  stiffness: Float64Array;
  mass: Float64Array;
  geometric: Float64Array;
};

/** From ξ = 0. */
function integral(polynomial: Polynomial, start = 0): Polynomial {
  const result = Array<number>(polynomial.length + 1).fill(0);
  result[0] = start;
  for (const [degree, coefficient] of polynomial.entries()) {
    const share = coefficient / (4 * degree + 2);
    result[degree + 1] += share;
    if (degree) result[degree - 1] -= share;
    else result[0] += share;
  }
  return result;
}

function products(polynomials: Polynomial[]): Float64Array {
  const product = (a: Polynomial, b: Polynomial): number =>
    a.reduce((sum, coefficient, degree) => sum + (coefficient * (b[degree] ?? 0)) / (2 * degree + 1), 0);
  return Float64Array.from(polynomials.flatMap((a) => polynomials.map((b) => product(a, b))));
}

/** The strain (slope of a rod, curvature of a beam) of each end's function. */
// prettier-ignore
const END_STRAINS = { rod: [[-1], [1]], beam: [[0, 6], [-1, 3], [0, -6], [1, 3]] };
export type ShapeKind = keyof typeof END_STRAINS;
const known: Record<ShapeKind, Shapes[]> = { rod: [], beam: [] };

function build(kind: ShapeKind, innerCount: number): Shapes {
  const ends = END_STRAINS[kind].length;
  const inner = Array.from({ length: innerCount }, (_, at) => [...Array<number>(at + ends / 2).fill(0), 1]);
  const strains = [...END_STRAINS[kind], ...inner];
  const slopes = strains.map((strain, at) => (kind === "rod" ? strain : integral(strain, at === 1 ? 1 : 0)));
  const functions = slopes.map((slope, at) => integral(slope, at === 0 ? 1 : 0));
  return {
    ends,
    size: strains.length,
    functions,
    stiffness: products(strains),
    mass: products(functions),
    geometric: products(slopes),
  };
}

export function shapesOf(kind: ShapeKind, innerCount: number): Shapes {
  return (known[kind][innerCount] ??= build(kind, innerCount));
}

export function valueAlong(polynomial: Polynomial, xi: number): number {
  const t = 2 * xi - 1;
  let previous = 0;
  let current = 1;
  let sum = 0;
  for (let degree = 0; degree < polynomial.length; degree++) {
    sum += polynomial[degree] * current;
    const next = ((2 * degree + 1) * t * current - degree * previous) / (degree + 1);
    previous = current;
    current = next;
  }
  return sum;
}
