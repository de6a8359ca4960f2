/** Breadth first from `root`, the least connected neighbours first. */
function sweep(neighbours: number[][], root: number): number[] {
  const reached = new Set([root]);
  for (const node of reached) for (const next of neighbours[node]) reached.add(next);
  return [...reached];
}

/**
 * The connected parts of a graph, each in reverse Cuthill–McKee order, which keeps neighbours close together and so
 * the profile of a matrix narrow.
 */
export function bandedParts(nodeCount: number, edges: (readonly [number, number])[]): number[][] {
  const neighbours = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [first, second] of edges) {
    neighbours[first].push(second);
    neighbours[second].push(first);
  }
  for (const own of neighbours) own.sort((a, b) => neighbours[a].length - neighbours[b].length);
  const placed = new Uint8Array(nodeCount);
  const parts: number[][] = [];
  for (let node = 0; node < nodeCount; node++) {
    if (placed[node]) continue;
    // Starting again from the last node reached ends near one extremity of the part.
    let part = sweep(neighbours, node);
    for (let pass = 0; pass < 2; pass++) part = sweep(neighbours, part[part.length - 1]);
    for (const own of part) placed[own] = 1;
    parts.push(part.reverse());
  }
  return parts;
}
