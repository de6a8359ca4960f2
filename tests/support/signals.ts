import { syntheticGearbox } from "@/engineering/signal/synthetic-gearbox";
import { writeTable } from "@/formats/table/write-table";

export const LOADS = [0, 20, 40, 60, 80];

export function gearboxCsv(seed, load, damage = 0, seconds = 1) {
  return writeTable(syntheticGearbox({ seed, load: load / 100, damage, seconds }));
}
