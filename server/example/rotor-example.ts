import { STARTS } from "@/engineering/rotor/examples";
import { renderText } from "@/engineering/units/render-text";
import { rotorExampleText as text, rotorText, startText } from "@/messages/rotors";
import type { Locale, Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { createBuilding } from "../fleet/buildings";
import { createEquipment } from "../fleet/equipment";
import { createRotorModel } from "../rotors/models";

/** Nothing is simulated until the user asks, which keeps the example quick to build. */
export async function addRotorExample(actor: Actor, locale: Locale): Promise<void> {
  const say = (words: Text): string => renderText(words, locale);
  const lab = await createBuilding(actor, { name: say(text.bench), kind: "bench", address: "", notes: "" });
  for (const [start, machine] of [
    ["gearbox", text.gearbox],
    ["bench", text.rig],
  ] as const) {
    const fields = { name: say(machine), kind: "gearbox", manufacturer: "", serialNumber: "", notes: "" } as const;
    const { id } = await createEquipment(actor, lab.id, fields);
    const model = { name: say(startText[start]), notes: say(rotorText.assumed), input: STARTS[start] };
    await createRotorModel(actor, id, model);
  }
}
