import { responseLabels, responseText as text } from "@/messages/methods/rotor-response";
import { defineMethod } from "../method/method";
import { GEARBOX } from "./examples";
import { describeRotor } from "./model-sheet";
import { describeResponse } from "./response-sheet";
import { probeName, responseInput, simulateRotor } from "./simulate";
import { rotorSketch } from "./sketch";

export const rotorResponse = defineMethod({
  id: "rotor.response",
  version: 1,
  title: text.title,
  summary: text.summary,
  heavy: true,
  labels: responseLabels,
  input: responseInput,
  example: {
    ...GEARBOX,
    mesh: { ...GEARBOX.mesh, crack: { gear: "pinion", depth: "1.6 mm", angle: "45 deg" } },
    torque: "8.545 N*m",
    timeStep: "5 µs",
    duration: "1.2 s",
    discard: "0.5 s",
    probes: [{ shaft: 0, node: 0, direction: "z", quantity: "acceleration" }],
  },
  sketch: rotorSketch,
  compute(input, sheet, progress, offer) {
    const response = simulateRotor(input, progress);
    describeRotor(input, response.system, sheet);
    if (!input.mesh && input.torque) sheet.warn("torque", text.unusedTorque);
    if (!input.mesh && !input.shafts[0].unbalances?.length) sheet.warn("shafts.0.unbalances", text.noExcitation);
    const probes = input.probes.map((probe) => ({ ...probe, name: probeName(probe) }));
    describeResponse(input, probes, response, sheet, offer);
  },
});
