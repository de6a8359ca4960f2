// npx tsx bench/frame.ts: the whole of frame.analysis, from the input as JSON to the finished sheet.
import { frameAnalysis } from "@/engineering/structure/frame";

/** A lattice of `along` × `across` × `levels` nodes, fixed to the ground, with a load on every node of its top. */
function lattice(along: number, across: number, levels: number): object {
  const [nodes, supports]: Record<string, unknown>[] = [{}, {}];
  const [members, loads]: unknown[][] = [[], []];
  const name = (...at: number[]): string => at.join("-");
  for (let z = 0; z < levels; z++) {
    for (let y = 0; y < across; y++) {
      for (let x = 0; x < along; x++) {
        const node = name(x, y, z);
        nodes[node] = [1.2 * x, y, 0.8 * z];
        if (x && z) members.push([name(x - 1, y, z), node]);
        if (y && z) members.push([name(x, y - 1, z), node]);
        if (z) members.push([name(x, y, z - 1), node]);
        else supports[node] = "fixed";
        if (z === levels - 1) loads.push({ node, force: [20, 50, -500] });
      }
    }
  }
  const material = { youngsModulus: "207 GPa", poissonRatio: 0.3, density: "7850 kg/m^3" };
  return { material, section: { shape: "square-tube", side: "50 mm", wall: "2 mm" }, nodes, members, supports, loads };
}

/** The median of three runs, the first of them included. */
function timed(input: object): string {
  const runs = [0, 1, 2].map(() => {
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    frameAnalysis.run(input);
    const { user, system } = process.cpuUsage(cpu);
    return { wall: (performance.now() - start) / 1e3, cpu: (user + system) / 1e6 };
  });
  const { wall, cpu } = runs.sort((a, b) => a.cpu - b.cpu)[1];
  return `${wall.toFixed(2)} s (CPU ${cpu.toFixed(2)} s)`;
}

const SHAPES: [along: number, across: number, levels: number][] = [
  [50, 4, 5],
  [500, 4, 5],
  [10, 10, 10],
];
console.table(
  SHAPES.map((shape) => {
    const input = lattice(...shape);
    return {
      nodes: shape.join(" × "),
      statics: timed({ ...input, modes: 0 }),
      "with ten modes": timed({ ...input, modes: 10 }),
    };
  }),
);
console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
