import { expect, test } from "vitest";
import { movedPoints, sceneSvg } from "@/engineering/figures/scene";
import { PRINT_PALETTE } from "@/engineering/figures/svg";
import { STARTS } from "@/engineering/rotor/examples";
import { ROTOR_METHODS } from "@/engineering/rotor/methods";
import { inputFor } from "@/engineering/rotor/model-inputs";
import { rotorModes } from "@/engineering/rotor/modes";
import { frameAnalysis } from "@/engineering/structure/frame";

const sceneOf = (sheet) => sheet.drawings.find(({ scene }) => scene).scene;
const { material, section } = frameAnalysis.example;
const CANTILEVER = {
  ...{ material, section, nodes: { a: [0, 0, 0], b: [2, 0, 0] }, members: [["a", "b"]] },
  ...{ supports: { a: "fixed" }, loads: [{ node: "b", force: [0, 0, -100] }], modes: 3 },
};

test("a cantilever is drawn along its closed-form curve, at the stated scale, with every mode", () => {
  const sheet = frameAnalysis.run(CANTILEVER);
  const scene = sceneOf(sheet);
  const tip = sheet.values.maximumDisplacement * scene.motions[0].title.values.scale;
  for (const [x, , z] of movedPoints(scene, scene.motions[0], 0)) {
    expect(z).toBeCloseTo((-tip * (x / 2) ** 2 * (3 - x / 2)) / 2, 3);
  }
  expect(scene.motions.map(({ oscillates }) => oscillates)).toEqual([false, true, true, true]);
});

test("a scene stays inside its picture however it is turned", () => {
  const scene = sceneOf(frameAnalysis.run(frameAnalysis.example));
  for (let turn = 0; turn < 60; turn++) {
    const pose = { yaw: turn, pitch: 1.57 * Math.sin(turn * turn), motion: scene.motions[turn % 5], phase: turn };
    const { d } = sceneSvg(scene, pose, "en", PRINT_PALETTE, [340, 270]).children[1].attributes;
    for (const [, x, y] of d.matchAll(/[ML](\S+) ([^ML]+)/g)) expect(x > 0 && x < 340 && y > 0 && y < 270).toBe(true);
  }
});

test("a rotor's mode whirls on screen in the sense that its sheet names", () => {
  const sheet = rotorModes.run({ ...inputFor("rotor.modes", STARTS.singleShaft), campbell: undefined, count: 4 });
  const scene = sceneOf(sheet);
  const senses = scene.motions.map((motion) => {
    const [[, y0, z0], [, y1, z1]] = [0, 0.5].map((phase) => movedPoints(scene, motion, phase)[6]);
    return y0 * z1 - z0 * y1 > 0 ? "forward" : "backward";
  });
  expect(senses.slice(2)).toEqual(["backward", "forward"]);
  expect(sheet.values.modes.slice(2).map(({ whirl }) => whirl)).toEqual(senses.slice(2));
});

test.each([frameAnalysis, ...ROTOR_METHODS.filter(({ heavy }) => heavy)])("$id sketches its example", (method) => {
  expect(method.sketch(method.example)[0].shapes.length).toBeGreaterThan(3);
});

test("a frame is sketched while it is still a mechanism, or names a missing node", () => {
  const members = [...CANTILEVER.members, ["b", "toString"]];
  expect(frameAnalysis.sketch({ ...CANTILEVER, supports: {}, members })[0].scene.lines).toEqual([[0, 1]]);
});
