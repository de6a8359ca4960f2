import { randomLcg, randomNormal } from "d3-random";

export type Random = { uniform(): number; normal(): number };

export function seededRandom(seed: number): Random {
  // Neighbouring seeds of a congruential generator give related streams, so the seed is scattered first.
  const scattered = Math.abs(Math.sin(seed + 1) * 1e6) % 1;
  const uniform = randomLcg(scattered);
  return { uniform, normal: randomNormal.source(uniform)() };
}
