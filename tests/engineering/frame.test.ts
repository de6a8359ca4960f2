import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { frameAnalysis } from "@/engineering/structure/frame";
import { cross, norm, plus, scaled } from "@/engineering/structure/vector";
import { expectClose, statuses } from "../support/machine-sheets";
import { refusedAt } from "../support/refused";

const [E, nu, rho, D] = [200e9, 0.3, 7850, 0.02];
const [A, I] = [(Math.PI * D ** 2) / 4, (Math.PI * D ** 4) / 64];
const material = { youngsModulus: E, poissonRatio: nu, density: rho, yieldStrength: 250e6 };
const run = (input) =>
  frameAnalysis.run({ material, section: { shape: "round-bar", diameter: D }, modes: 0, ...input });
const beam = (supports, end = [2, 0, 0]) => ({ nodes: { a: [0, 0, 0], b: end }, members: [["a", "b"]], supports });
const cantilever = beam({ a: "fixed" });
const bendingFrequency = (root, length) => ((root / length) ** 2 * Math.sqrt((E * I) / (rho * A))) / (2 * Math.PI);

function chain(count, step, supportOf) {
  const names = Array.from({ length: count + 1 }, (_, at) => `n${at}`);
  return {
    nodes: Object.fromEntries(names.map((name, at) => [name, [at * step, 0, 0]])),
    members: names.slice(1).map((name, at) => [names[at], name]),
    supports: Object.fromEntries(names.flatMap((name, at) => (supportOf(at) ? [[name, supportOf(at)]] : []))),
  };
}

describe("statics", () => {
  test("a cantilever stretches, bends and twists as the closed forms say", () => {
    const { values } = run({ ...cantilever, loads: [{ node: "b", force: [500, 0, -10], moment: [4, 0, 0] }] });
    expectClose(values.nodes.b.translation[0], (500 * 2) / (E * A));
    expectClose(values.nodes.b.translation[2], (-10 * 8) / (3 * E * I));
    expectClose(values.nodes.b.rotation[0], (4 * 2 * (1 + nu)) / (E * I));
    expectClose(values.members[0].axial, 500);
    expectClose(values.maximumStress, Math.hypot(500 / A + (20 * D) / (2 * I), (Math.sqrt(3) * D) / I));
  });

  test("a load along a span gives the sag and the moment between its nodes", () => {
    const distributedLoads = [{ from: "b", to: "a", force: [0, 30, -40] }];
    const { values } = run({ ...beam({ a: "fixed", b: "fixed" }), distributedLoads });
    expectClose(values.maximumDisplacement, (50 * 16) / (384 * E * I));
    expectClose(values.members[0].moment, (50 * 4) / 12);
    const propped = run({ ...beam({ a: "fixed", b: "holds-z" }), selfWeight: true }).values;
    expectClose(propped.reactions.b.force[2], (3 / 8) * rho * A * 2 * 9.80665);
  });

  test("a rectangle stands on its height until it is rolled, also as a member's own section", () => {
    const flat = { shape: "rectangular-bar", width: 0.01, height: 0.03 };
    const sag = (input) =>
      run({ ...cantilever, loads: [{ node: "b", force: [0, 0, -10] }], ...input }).values.nodes.b.displacement;
    expectClose(sag({ section: flat }), 80 / (3 * E * ((0.01 * 0.03 ** 3) / 12)));
    expectClose(
      sag({ sections: { flat: { ...flat, roll: "90 deg" } }, members: [["a", "b", "flat"]] }),
      9 * sag({ section: flat }),
    );
  });

  test("a column buckles at Euler's load, and fails its check though its stress passes", () => {
    const { values, checks } = run({ ...beam({ a: "fixed" }, [0, 0, 2]), loads: [{ node: "b", force: [0, 0, -800] }] });
    expectClose(values.bucklingFactor, (Math.PI ** 2 * E * I) / 16 / 800, 1e-5);
    expect(checks.map(({ name, status }) => [name, status])).toEqual([
      ["stress", "pass"],
      ["buckling", "fail"],
      ["combined", "warn"],
    ]);
    const held = run({
      ...chain(8, 0.25, (at) => ({ 0: "fixed", 8: "slides-x" })[at]),
      loads: [{ node: "n8", force: [-800, 0, 0] }],
    });
    expectClose(held.values.bucklingFactor, (20.1907 * E * I) / 4 / 800, 1e-4);
  });

  test("a compared section gives what it would give as the main one", () => {
    const loaded = { ...cantilever, selfWeight: true, modes: 1 };
    const section = { shape: "round-tube", diameter: 0.04, wall: 0.002 };
    const [compared, alone] = [run({ ...loaded, alternatives: [section] }).values, run({ ...loaded, section }).values];
    expect(alone).toMatchObject(compared.alternatives[0]);
  });

  test("a cantilever of 3000 members keeps its accuracy", () => {
    const { values } = run({
      ...chain(3000, 0.01, (at) => !at && "fixed"),
      loads: [{ node: "n3000", force: [0, 1e-3, 0] }],
    });
    expectClose(values.nodes.n3000.displacement, (1e-3 * 30 ** 3) / (3 * E * I), 1e-5);
  });
});

describe("no pass for", () => {
  const atTip = (force, input) => run({ ...cantilever, loads: [{ node: "b", force }], ...input });

  test("a frame that carries nothing", () => {
    expect(run({ ...cantilever, allowedDisplacement: 0.001 }).checks).toEqual([]);
  });

  test("a peak that lies between the stations of a member", () => {
    // A propped cantilever sags most at 0.5785 of its span. An end moment moves a simple span's peak to 0.475.
    const distributedLoads = [{ from: "a", to: "b", force: [0, 0, -50] }];
    const propped = run({ ...beam({ a: "fixed", b: "holds-z" }), distributedLoads }).values;
    expectClose(propped.maximumDisplacement, (((39 + 55 * Math.sqrt(33)) / 65536) * 50 * 16) / (E * I), 1e-5);
    const { values } = run({
      nodes: { ...cantilever.nodes, c: [0, 1, 0] },
      members: [...cantilever.members, ["a", "c"]],
      supports: { a: "pinned", b: "slides-x", c: "holds-z" },
      loads: [{ node: "b", moment: [0, 5, 0] }],
      distributedLoads,
    });
    expectClose(values.members[0].moment, 47.5 ** 2 / 100);
    expectClose(values.maximumStress, (47.5 ** 2 / 100) * (D / (2 * I)));
  });

  test("a beam-column whose bending its compression amplifies past yield", () => {
    const sheet = atTip([-450, 0, -45]);
    const k = Math.sqrt((2 * 450) / (E * I));
    expect(((2 * 45 * Math.tan(2 * k)) / k) * (D / (2 * I))).toBeGreaterThan(material.yieldStrength);
    expect(statuses(sheet)).toEqual({ stress: "pass", buckling: "pass", combined: "warn" });
    expect(statuses(atTip([-100, 0, -10])).combined).toBe("pass");
  });

  test("a flat bar on edge that may tip over, or a wall that may buckle", () => {
    const flat = { shape: "rectangular-bar", width: 0.003, height: 0.1 };
    expect(statuses(atTip([0, 0, -240], { section: flat }))).toEqual({ stress: "pass", lateralBuckling: "warn" });
    expect(statuses(atTip([0, 0, -5], { section: flat }))).toEqual({ stress: "pass" });
    const tube = (wall) => statuses(atTip([0, 0, -300], { section: { shape: "square-tube", side: 0.1, wall } }));
    expect([tube(0.0005), tube(0.002)]).toEqual([{ stress: "pass", wallBuckling: "warn" }, { stress: "pass" }]);
  });

  test("a harmonic force that adds too much to the static loads", () => {
    const harmonic = { node: "b", frequency: bendingFrequency(1.875104, 2) / 2, damping: 1e-4, force: [0, 0, 30] };
    const sheet = atTip([0, 0, -20], { modes: 2, harmonic, allowedDisplacement: 0.05 });
    const { peakStress, peakDisplacement, amplitude } = sheet.values.harmonic;
    expectClose(peakStress, ((20 + 30 / 0.75) * 2 * D) / (2 * I), 1e-3);
    expectClose(peakDisplacement, sheet.values.maximumDisplacement + amplitude, 0.01);
    expect(statuses(sheet)).toEqual({
      ...{ stress: "pass", displacement: "pass", resonance: "pass" },
      ...{ peakStress: "fail", peakDisplacement: "fail" },
    });
  });
});

describe("vibration", () => {
  test("one member gives a cantilever's frequencies, each of them twice", () => {
    const { frequencies } = run({ ...cantilever, modes: 12 }).values;
    const roots = [1.875104, 4.694091, 7.854757, 10.995541, 14.137168, 17.27876];
    for (const [at, frequency] of frequencies.entries())
      expectClose(frequency, bendingFrequency(roots[at >> 1], 2), 1e-3);
    expect(frequencies).toHaveLength(12);
  });

  test("a member with no free node still vibrates, and a stub twists and stretches", () => {
    expectClose(
      run({ ...beam({ a: "fixed", b: "fixed" }), modes: 1 }).values.fundamental,
      bendingFrequency(4.730041, 2),
      1e-3,
    );
    const { frequencies } = run({ ...beam({ a: "fixed" }, [0.1, 0, 0]), modes: 6 }).values;
    expectClose(frequencies[2], Math.sqrt(E / (2 * (1 + nu) * rho)) / 0.4, 1e-3);
    expectClose(frequencies[5], Math.sqrt(E / rho) / 0.4, 1e-3);
  });

  test("four separate posts share one frequency eight times", () => {
    const posts = [0, 1, 2, 3];
    const { frequencies } = run({
      nodes: Object.fromEntries(
        posts.flatMap((x) => [
          [`a${x}`, [x, 0, 0]],
          [`b${x}`, [x, 0, 2]],
        ]),
      ),
      members: posts.map((x) => [`a${x}`, `b${x}`]),
      supports: Object.fromEntries(posts.map((x) => [`a${x}`, "fixed"])),
      modes: 9,
    }).values;
    for (const [at, frequency] of frequencies.entries())
      expectClose(frequency, bendingFrequency(at < 8 ? 1.875104 : 4.694091, 2), 1e-3);
  });

  test("the crowded modes of a beam on 200 supports are resolved", () => {
    // Only one plane of bending is soft. Its modes are those of the three-moment equation, in closed form.
    const stiff = { inertiaZ: 1000 * I, torsionConstant: 1e6 * I, modulusY: 1, modulusZ: 1, torsionModulus: 1 };
    const section = { shape: "custom", area: A, inertiaY: I, ...stiff };
    const { frequencies } = run({
      ...chain(200, 5, (at) => (at % 200 ? "pinned" : "fixed")),
      section,
      modes: 4,
    }).values;
    const carryOver = (x) => (Math.cosh(x) * Math.sin(x) - Math.sinh(x) * Math.cos(x)) / (Math.sinh(x) - Math.sin(x));
    const slope = (carryOver(Math.PI + 1e-6) - 1) / 1e-6;
    const roots = frequencies.map((_, at) => Math.PI + (Math.cos(((at + 1) * Math.PI) / 200) - 1) / slope);
    for (const [at, frequency] of frequencies.entries()) {
      expectClose(frequency, bendingFrequency(roots[at], 5), 1e-3);
      if (at) expectClose(frequency / frequencies[0] - 1, (roots[at] / roots[0]) ** 2 - 1, 0.02);
    }
  });

  test("crowded modes above a lone one are those of the beam without it", () => {
    const spans = chain(120, 1, (at) => (at % 120 ? "pinned" : "fixed"));
    const withPost = {
      ...spans,
      nodes: { ...spans.nodes, top: [0, 0, 1] },
      members: [...spans.members, ["n0", "top"]],
    };
    const [alone, { frequencies }] = [run({ ...spans, modes: 8 }).values, run({ ...withPost, modes: 10 }).values];
    const others = frequencies.filter((frequency) => Math.abs(frequency / bendingFrequency(1.875104, 1) - 1) > 1e-3);
    expect(others).toHaveLength(8);
    for (const [at, frequency] of alone.frequencies.entries()) expectClose(others[at], frequency, 1e-5);
  });

  test("a slow force moves a node as a static one, and at resonance by 1/(2ζ) of the mode's share", () => {
    const amplitude = (frequency) =>
      run({ ...cantilever, modes: 6, harmonic: { node: "b", frequency, damping: 0.01, force: [0, 0, 1] } }).values
        .harmonic.amplitude;
    const still = 8 / (3 * E * I);
    expectClose(amplitude(1e-3), still, 1e-6);
    expectClose(amplitude(bendingFrequency(1.875104, 2)), (still * 12) / 1.875104 ** 4 / 0.02, 1e-3);
  });
});

describe("refusals", () => {
  test.each([
    [beam({ a: "pinned", b: "pinned" }), "supports", /is free to turn about x/],
    [beam({ a: "pinned" }), "supports", /node “[ab]” is free to/],
    [
      {
        nodes: { a: [0, 0, 0], b: [1, 0, 0], c: [0.5, 0, 1] },
        members: [
          ["a", "c"],
          ["b", "c"],
        ],
        supports: { a: "pinned", b: "pinned" },
      },
      "supports",
      /node “c” is free to move along y/,
    ],
    [{ ...cantilever, nodes: { ...cantilever.nodes, c: [0, 1, 0] } }, "nodes.c", /No member reaches/],
    [{ ...cantilever, members: [["a", "toString"]] }, "members.0.1", /no node “toString”/],
    [beam({ a: "fixed" }, [0, 0, 0]), "members.0", /same point/],
    [{ ...cantilever, section: { shape: "round-tube", diameter: 0.02, wall: 0.01 } }, "section.wall", /half/],
  ])("%#: names the field and the cause", (input, field, message) => {
    expect(refusedAt(() => run(input))).toEqual({ field, message: expect.stringMatching(message) });
  });
});

describe("any frame", () => {
  const vector = (size) =>
    fc.tuple(...Array(3).fill(fc.integer({ min: -20, max: 20 }).map((own) => (own * size) / 20)));
  const frames = fc
    .record({
      points: fc.uniqueArray(vector(1), { minLength: 3, maxLength: 8, selector: String }),
      links: fc.array(fc.nat(), { minLength: 8, maxLength: 8 }),
      force: vector(1000),
      moment: vector(100),
      spread: vector(300),
    })
    .map(({ points, links, force, moment, spread }) => {
      const last = points.length - 1;
      const pairs = [...points.slice(1).map((_, at) => `n${links[at] % (at + 1)} n${at + 1}`), `n1 n${last}`];
      return (turn = (own) => own) => ({
        nodes: Object.fromEntries(points.map((point, at) => [`n${at}`, turn(point)])),
        members: [...new Set(pairs)].map((pair) => pair.split(" ")),
        supports: { n0: "fixed", n2: "pinned" },
        loads: [{ node: `n${last}`, force: turn(force), moment: turn(moment) }],
        distributedLoads: [{ from: "n0", to: "n1", force: turn(spread) }],
      });
    });

  test("has reactions that balance its loads, in force and in moment", () => {
    fc.assert(
      fc.property(frames, (frame) => {
        const input = frame();
        const { nodes, loads, distributedLoads } = input;
        const span = plus(nodes.n1, nodes.n0, -1);
        const actions = [
          { at: nodes[loads[0].node], ...loads[0] },
          { at: plus(nodes.n0, span, 0.5), force: scaled(distributedLoads[0].force, norm(span)), moment: [0, 0, 0] },
          ...Object.entries(run(input).values.reactions).map(([name, own]) => ({ at: nodes[name], ...own })),
        ];
        expect(norm(actions.reduce((sum, { force }) => plus(sum, force), [0, 0, 0]))).toBeLessThan(1e-4);
        expect(
          norm(actions.reduce((sum, { at, force, moment }) => plus(plus(sum, moment), cross(at, force)), [0, 0, 0])),
        ).toBeLessThan(1e-4);
      }),
    );
  });

  test("turns its answer when it is turned", () => {
    fc.assert(
      fc.property(frames, vector(1).filter(norm), fc.double({ min: 0, max: 6, noNaN: true }), (frame, axis, angle) => {
        const unit = scaled(axis, 1 / norm(axis));
        const turn = (own) =>
          plus(plus(own, cross(unit, own), Math.sin(angle)), cross(unit, cross(unit, own)), 1 - Math.cos(angle));
        const [before, after] = [frame(), frame(turn)].map((input) => run({ ...input, modes: 3 }).values);
        for (const [name, { translation }] of Object.entries(before.nodes)) {
          expect(norm(plus(turn(translation), after.nodes[name].translation, -1))).toBeLessThanOrEqual(
            1e-6 * before.maximumDisplacement + 1e-15,
          );
        }
        expect(Math.abs(after.maximumStress - before.maximumStress)).toBeLessThanOrEqual(
          1e-6 * before.maximumStress + 1e-3,
        );
        for (const [at, frequency] of before.frequencies.entries()) expectClose(after.frequencies[at], frequency, 2e-3);
      }),
      { numRuns: 60 },
    );
  });
});
