import type { z } from "zod";
import { gearText } from "@/messages/methods/gear-mesh";
import { modelText } from "@/messages/methods/rotor-model";
import { modesText } from "@/messages/methods/rotor-modes";
import { directionText, lumpedText as text, responseLabels, responseText } from "@/messages/methods/rotor-response";
import { fill, joined } from "@/messages/text";
import { line, type Drawing, type Point, type Shape } from "../figures/drawing";
import { GEAR_NAMES } from "../gear/mesh-curve";
import { BOTH_GEARS } from "../gear/mesh-inputs";
import { choice, group, list, quantity } from "../method/fields";
import { defineMethod } from "../method/method";
import { COMPLETE_SIZE, modalModel, stateModes, undampedModes } from "./modal-model";
import { damperField, FASTEST, meshFields, springField, type Mesh } from "./model";
import { describeMesh } from "./model-sheet";
import { dampingRatioOf, hertzOf, oscillations } from "./natural-modes";
import { describeResponse } from "./response-sheet";
import { MOST_PROBES, probeFields, runFields, simulate } from "./simulate";
import { toothSketch } from "./sketch";
import { addDiagonal, addMesh, emptySystem, type System } from "./system";

const SEATS = [
  { y: 0, z: 1, torsion: 2 },
  { y: 3, z: 4, torsion: 5 },
];

const gear = group(text.gear, {
  mass: quantity(modelText.mass, "kg", { min: 1e-6, max: 1e7 }),
  polarInertia: quantity(modelText.polarInertia, "kg*m^2", { min: 1e-12, max: 1e8 }),
  stiffness: springField(text.supportStiffness),
  damping: damperField(text.supportDamping).prefault(0),
});

const probe = group(responseText.probe, { gear: choice(text.gear, gearText), ...probeFields });

const input = group(text.title, {
  speed: quantity(text.speed, "rpm", { symbol: "Omega", above: 0, max: FASTEST }),
  gears: list(text.gears, gear, BOTH_GEARS),
  mesh: group(modelText.mesh, meshFields),
  ...runFields,
  probes: list(responseText.probes, probe, { min: 1, max: MOST_PROBES }),
});

function assemblePair({ gears, mesh }: z.output<typeof input>): System {
  const system = emptySystem(6);
  const seats = gears.map(({ mass, polarInertia, stiffness, damping }, index) => {
    const { y, z, torsion } = SEATS[index];
    for (const at of [y, z]) {
      addDiagonal(system.mass, at, mass);
      addDiagonal(system.stiffness, at, stiffness);
      addDiagonal(system.damping, at, damping);
    }
    addDiagonal(system.mass, torsion, polarInertia);
    return { y, z, torsion, polarInertia };
  });
  addMesh(system, mesh, seats);
  return system;
}

/** Seen along the shafts. The line of action touches both base circles at its angle to the vertical. */
function pairDrawing({ teeth, module, pressureAngle, lineOfAction }: Mesh): Drawing {
  const radii = teeth.map((own) => (module * own) / 2);
  const bases = radii.map((radius) => radius * Math.cos(pressureAngle));
  const from = ([x, y]: Point, distance: number, angle: number): Point => [
    x + distance * Math.cos(angle),
    y + distance * Math.sin(angle),
  ];
  const centres: Point[] = [[0, 0], from([0, 0], radii[0] + radii[1], pressureAngle - lineOfAction)];
  const gears = centres.flatMap((centre, at): Shape[] => [
    { kind: "circle", centre, radius: radii[at], fill: "grid" },
    { kind: "circle", centre, radius: bases[at], tone: "muted", dashed: true, weight: 0.7 },
    { kind: "label", at: centre, text: fill(text.gearLabel, { gear: GEAR_NAMES[at], teeth: teeth[at] }), tone: "ink" },
  ]);
  const action = line(from(centres[0], bases[0], -lineOfAction), from(centres[1], -bases[1], -lineOfAction), {
    tone: "accent",
    weight: 2,
  });
  return { name: "pair", title: text.drawing, shapes: [...gears, action] };
}

export const lumpedPair = defineMethod({
  id: "gear.lumped-pair",
  version: 1,
  title: text.title,
  summary: text.summary,
  heavy: true,
  labels: responseLabels,
  input,
  // The pair of a published test bench. The bores, and so the masses, are assumed.
  example: {
    speed: "300 rpm",
    gears: [
      { mass: "0.089 kg", polarInertia: "2.9e-5 kg*m^2", stiffness: "52 MN/m", damping: "660 N*s/m" },
      { mass: "0.226 kg", polarInertia: "1.9e-4 kg*m^2", stiffness: "52 MN/m", damping: "660 N*s/m" },
    ],
    mesh: {
      ...{ teeth: [25, 40], module: "2 mm", pressureAngle: "20 deg", lineOfAction: "20 deg", dampingRatio: 0.05 },
      ...{ faceWidth: "6 mm", youngsModulus: "193 GPa", poissonRatio: 0.3, bores: ["12 mm", "20 mm"] },
      crack: { gear: "pinion", depth: "1.5 mm", angle: "85 deg" },
    },
    torque: "3.54 N*m",
    timeStep: "5 µs",
    duration: "1.6 s",
    discard: "0.2 s",
    probes: [{ gear: "pinion", direction: "z", quantity: "acceleration" }],
  },
  sketch: ({ mesh }) => [pairDrawing(mesh), ...toothSketch(mesh)],
  compute(pair, sheet, progress, offer) {
    const system = assemblePair(pair);
    const probes = pair.probes.map((own) => ({
      ...own,
      at: SEATS[own.gear === "pinion" ? 0 : 1][own.direction],
      name: joined(gearText[own.gear], directionText[own.direction], ", "),
    }));
    const loading = {
      vertical: SEATS.map(({ z }) => z),
      gearTwists: SEATS.map(({ torsion }) => torsion),
      harmonic: [],
    };
    const response = simulate(system, pair, loading, probes, progress);
    sheet.draw(pairDrawing(pair.mesh));
    sheet.assume(text.sixFreedoms);
    if (system.mesh) describeMesh(pair.mesh, system.mesh, pair.speed, sheet);

    const model = modalModel(system, undampedModes(system), COMPLETE_SIZE);
    const modes = oscillations(model, stateModes(model, 0));
    sheet.value("frequencies", modes.map(hertzOf));
    sheet.table({
      name: "modes",
      title: text.frequenciesTable,
      columns: [modesText.mode, modesText.frequency, modesText.damping],
      rows: modes.map((mode, at) => [
        at + 1,
        { value: hertzOf(mode), unit: "Hz" },
        { value: dampingRatioOf(mode), unit: "%" },
      ]),
    });
    describeResponse(pair, probes, response, sheet, offer);
  },
});
