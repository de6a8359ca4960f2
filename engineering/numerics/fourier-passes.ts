/**
 * The passes of Stockham's self-sorting transform. Each splits `stride / 2` interleaved transforms of `radix · parts`
 * points into `radix` times as many of `parts` points. `roots` holds exp(−2πik/n). Indices count real numbers.
 */
export type Pass = (to: Float64Array, from: Float64Array, roots: Float64Array, parts: number, stride: number) => void;

/** Stores (re + i·im) times a root. */
function turn(to: Float64Array, at: number, re: number, im: number, roots: Float64Array, root: number): void {
  to[at] = re * roots[root] - im * roots[root + 1];
  to[at + 1] = re * roots[root + 1] + im * roots[root];
}

const passOfTwo: Pass = (to, from, roots, parts, stride) => {
  const gap = parts * stride;
  for (let root = 0; root < gap; root += stride) {
    for (let a = root, at = 2 * root; a < root + stride; a += 2, at += 2) {
      const b = a + gap;
      to[at] = from[a] + from[b];
      to[at + 1] = from[a + 1] + from[b + 1];
      turn(to, at + stride, from[a] - from[b], from[a + 1] - from[b + 1], roots, root);
    }
  }
};

const passOfFour: Pass = (to, from, roots, parts, stride) => {
  const gap = parts * stride;
  for (let root = 0; root < gap; root += stride) {
    for (let a = root, at = 4 * root; a < root + stride; a += 2, at += 2) {
      const b = a + gap;
      const c = b + gap;
      const d = c + gap;
      const evenRe = from[a] + from[c];
      const evenIm = from[a + 1] + from[c + 1];
      const oddRe = from[b] + from[d];
      const oddIm = from[b + 1] + from[d + 1];
      const acRe = from[a] - from[c];
      const acIm = from[a + 1] - from[c + 1];
      const bdRe = from[b] - from[d];
      const bdIm = from[b + 1] - from[d + 1];
      to[at] = evenRe + oddRe;
      to[at + 1] = evenIm + oddIm;
      turn(to, at + stride, acRe + bdIm, acIm - bdRe, roots, root);
      turn(to, at + 2 * stride, evenRe - oddRe, evenIm - oddIm, roots, 2 * root);
      turn(to, at + 3 * stride, acRe - bdIm, acIm + bdRe, roots, 3 * root);
    }
  }
};

const [COS_1, COS_2] = [1, 2].map((k) => Math.cos((2 * Math.PI * k) / 5));
const [SIN_1, SIN_2] = [1, 2].map((k) => Math.sin((2 * Math.PI * k) / 5));

/** The odd pass written out, since round decimal lengths are mostly fives. */
const passOfFive: Pass = (to, from, roots, parts, stride) => {
  const gap = parts * stride;
  for (let root = 0; root < gap; root += stride) {
    for (let a = root, at = 5 * root; a < root + stride; a += 2, at += 2) {
      const outerRe = from[a + gap] + from[a + 4 * gap];
      const outerIm = from[a + gap + 1] + from[a + 4 * gap + 1];
      const innerRe = from[a + 2 * gap] + from[a + 3 * gap];
      const innerIm = from[a + 2 * gap + 1] + from[a + 3 * gap + 1];
      const outerGapRe = from[a + gap] - from[a + 4 * gap];
      const outerGapIm = from[a + gap + 1] - from[a + 4 * gap + 1];
      const innerGapRe = from[a + 2 * gap] - from[a + 3 * gap];
      const innerGapIm = from[a + 2 * gap + 1] - from[a + 3 * gap + 1];
      to[at] = from[a] + outerRe + innerRe;
      to[at + 1] = from[a + 1] + outerIm + innerIm;
      let cosRe = from[a] + COS_1 * outerRe + COS_2 * innerRe;
      let cosIm = from[a + 1] + COS_1 * outerIm + COS_2 * innerIm;
      let sinRe = SIN_1 * outerGapRe + SIN_2 * innerGapRe;
      let sinIm = SIN_1 * outerGapIm + SIN_2 * innerGapIm;
      turn(to, at + stride, cosRe + sinIm, cosIm - sinRe, roots, root);
      turn(to, at + 4 * stride, cosRe - sinIm, cosIm + sinRe, roots, 4 * root);
      cosRe = from[a] + COS_2 * outerRe + COS_1 * innerRe;
      cosIm = from[a + 1] + COS_2 * outerIm + COS_1 * innerIm;
      sinRe = SIN_2 * outerGapRe - SIN_1 * innerGapRe;
      sinIm = SIN_2 * outerGapIm - SIN_1 * innerGapIm;
      turn(to, at + 2 * stride, cosRe + sinIm, cosIm - sinRe, roots, 2 * root);
      turn(to, at + 3 * stride, cosRe - sinIm, cosIm + sinRe, roots, 3 * root);
    }
  }
};

/** Outputs k and radix − k share their sums, with the sign of the sines changed. */
function oddPass(radix: number): Pass {
  return (to, from, roots, parts, stride) => {
    const gap = parts * stride;
    for (let root = 0; root < gap; root += stride) {
      for (let a = root, at = radix * root; a < root + stride; a += 2, at += 2) {
        let sumRe = from[a];
        let sumIm = from[a + 1];
        for (let k = 1; 2 * k < radix; k++) {
          sumRe += from[a + k * gap] + from[a + (radix - k) * gap];
          sumIm += from[a + k * gap + 1] + from[a + (radix - k) * gap + 1];
          let cosRe = from[a];
          let cosIm = from[a + 1];
          let sinRe = 0;
          let sinIm = 0;
          for (let b = a + gap, c = a + (radix - 1) * gap, angle = k; b < c; b += gap, c -= gap) {
            const cos = roots[angle * gap];
            const sin = roots[angle * gap + 1];
            cosRe += cos * (from[b] + from[c]);
            cosIm += cos * (from[b + 1] + from[c + 1]);
            sinRe += sin * (from[b] - from[c]);
            sinIm += sin * (from[b + 1] - from[c + 1]);
            angle += angle + k < radix ? k : k - radix;
          }
          turn(to, at + k * stride, cosRe - sinIm, cosIm + sinRe, roots, k * root);
          turn(to, at + (radix - k) * stride, cosRe + sinIm, cosIm - sinRe, roots, (radix - k) * root);
        }
        to[at] = sumRe;
        to[at + 1] = sumIm;
      }
    }
  };
}

export function passOf(radix: number): Pass {
  return { 2: passOfTwo, 4: passOfFour, 5: passOfFive }[radix] ?? oddPass(radix);
}
