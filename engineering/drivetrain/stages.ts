import type { z } from "zod";
import { drivetrainText as text, stageText } from "@/messages/methods/drivetrain";
import type { Text } from "@/messages/text";
import { count, group, list, positive, variant, type QuantitySchema } from "../method/fields";

export function efficiency(label: Text, symbol = "eta"): QuantitySchema {
  return positive(label, "%", { symbol, max: 1, likely: [0.2, 1] });
}

const own = efficiency(text.efficiency);
const bearingEfficiency = efficiency(text.bearingEfficiency, "eta_m").prefault("100 %");
const wheels = {
  driver: positive(text.driverDiameter, "mm", { likely: [0.005, 5] }),
  driven: positive(text.drivenDiameter, "mm", { likely: [0.005, 5] }),
};
const teeth = { driver: count(text.driverTeeth, { max: 10_000 }), driven: count(text.drivenTeeth, { max: 10_000 }) };
const ratio = positive(text.ratio, "", { max: 1e6, hint: text.ratioHint });

/** The presets are the lowest of Niemann's range for each kind; kinds that his table lacks have none. */
export const stageInput = variant(text.stage, "type", {
  "v-belt": group(stageText["v-belt"], { ...wheels, efficiency: own.prefault("94 %"), bearingEfficiency }),
  "flat-belt": group(stageText["flat-belt"], { ...wheels, efficiency: own.prefault("96 %"), bearingEfficiency }),
  "toothed-belt": group(stageText["toothed-belt"], { ...teeth, efficiency: own, bearingEfficiency }),
  friction: group(stageText.friction, { ...wheels, efficiency: own.prefault("95 %"), bearingEfficiency }),
  chain: group(stageText.chain, { ...teeth, efficiency: own.prefault("97 %"), bearingEfficiency }),
  spur: group(stageText.spur, { ...teeth, efficiency: own.prefault("96 %"), bearingEfficiency }),
  helical: group(stageText.helical, { ...teeth, efficiency: own.prefault("96 %"), bearingEfficiency }),
  bevel: group(stageText.bevel, { ...teeth, efficiency: own, bearingEfficiency }),
  worm: group(stageText.worm, {
    ...teeth,
    driver: count(text.starts, { max: 20 }),
    efficiency: own.prefault("45 %"),
    bearingEfficiency,
  }),
  planetary: group(stageText.planetary, { ratio, efficiency: own.prefault("98 %"), bearingEfficiency }),
  reducer: group(stageText.reducer, { ratio, efficiency: own, bearingEfficiency }),
  bearing: group(stageText.bearing, { efficiency: own }),
  gearbox: group(stageText.gearbox, {
    pairs: list(text.pairs, group(text.gear, { ...teeth, efficiency: own.prefault("96 %") }), { min: 1, max: 24 }),
    bearingEfficiency,
  }),
});
export type Stage = z.output<typeof stageInput>;

/** A stage in one of its gears. `gear` counts from 1, in a gearbox only. */
export type Link = {
  type: Stage["type"];
  driver: number;
  driven: number;
  efficiency: number;
  bearingEfficiency: number;
  gear?: number;
};

export function linksOf(stage: Stage): Link[] {
  if (stage.type === "gearbox") {
    return stage.pairs.map((pair, at) => ({
      ...pair,
      type: stage.type,
      bearingEfficiency: stage.bearingEfficiency,
      gear: at + 1,
    }));
  }
  return [{ driver: 1, driven: "ratio" in stage ? stage.ratio : 1, bearingEfficiency: 1, ...stage }];
}
