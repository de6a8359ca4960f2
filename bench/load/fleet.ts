// The buildings and elevators of the example firm.
import { dueDate } from "@/engineering/inspection/due-date";
import { addDays } from "@/engineering/units/calendar";
import { parseTaxId } from "@/formats/fleet/tax-id";
import type { Prisma } from "@/server/platform/database";
import { searchTextOf } from "@/server/records/records";
import { BUILDING_TYPES, Chance, COMMON_WORDS, DISTRICTS, ELEVATOR_NAMES, MANUFACTURERS, rareWord } from "./words";

type Fleet = { buildings: Prisma.BuildingCreateManyInput[]; equipment: Prisma.EquipmentCreateManyInput[] };

const [OVERDUE, BINNED, BENCHES] = [0.06, 0.002, 5];
const DAYS_SINCE_IMPORT = 2400;

/** A UUID of version 7, as the product makes them. */
function idAt(instant: Date, chance: Chance): string {
  const digits = (count: number): string => Array.from({ length: count }, () => chance.below(16).toString(16)).join("");
  return `${instant.getTime().toString(16).padStart(12, "0")}7${digits(3)}8${digits(15)}`;
}

function taxIdOf(number: number): string {
  const body = `${10_000_000 + number * 2011}0001`;
  for (let check = 0; ; check++) {
    const taxId = parseTaxId(body + String(check).padStart(2, "0"));
    if (taxId) return taxId;
  }
}

export function makeFleet(teamId: string, technicianIds: string[], elevators: number, today: string): Fleet {
  const chance = new Chance(0.9);
  const { buildings, equipment }: Fleet = { buildings: [], equipment: [] };
  const record = (
    daysSinceChange: number,
  ): Omit<Fleet["buildings"][0], "name" | "kind" | "searchText"> & { id: string } => {
    const createdAt = new Date(Date.parse(addDays(today, -DAYS_SINCE_IMPORT)) + equipment.length);
    const updatedAt = new Date(Date.parse(addDays(today, -daysSinceChange)) + chance.below(864e5));
    return {
      id: idAt(createdAt, chance),
      teamId,
      createdAt,
      updatedAt,
      deletedAt: chance.next() < BINNED ? updatedAt : null,
    };
  };

  while (equipment.length < elevators + BENCHES) {
    const [number, district] = [buildings.length, chance.below(DISTRICTS.length)];
    const isBench = number < BENCHES;
    const building = {
      ...record(1 + chance.below(DAYS_SINCE_IMPORT - 1)),
      kind: isBench ? ("bench" as const) : ("building" as const),
      name: `${isBench ? "Bancada" : chance.favouring(BUILDING_TYPES)} ${chance.favouring(COMMON_WORDS)} ${rareWord(number)}`,
      address: `Rua ${rareWord(200_000 + chance.below(elevators / 30))}, ${1 + chance.below(3000)}`,
      district: DISTRICTS[district],
      taxId: taxIdOf(number),
    };
    buildings.push({ ...building, searchText: searchTextOf("building", building) });

    const daysSince = chance.next() < OVERDUE ? 366 + chance.below(135) : 1 + chance.below(365);
    const dates = {
      lastInspection: addDays(today, -daysSince),
      installedOn: addDays(today, -DAYS_SINCE_IMPORT - chance.below(12_000)),
      contractStart: addDays(today, -DAYS_SINCE_IMPORT),
      contractEnd: addDays(today, chance.below(1100) - 10),
    };
    const service = {
      ...dates,
      dueOn: dueDate(dates, "lastInspection"),
      technicianId: technicianIds[district % technicianIds.length],
      dataSheet: {
        ratedLoad: { value: chance.of([450, 600, 750, 1050]), certainty: "estimated" },
        speed: { value: chance.of([0.75, 1, 1.5, 1.75]), certainty: "estimated" },
        stops: { value: 4 + chance.below(22), certainty: "estimated" },
      },
    };
    const manufacturer = chance.favouring(MANUFACTURERS);
    const names = isBench ? ["Redutor"] : ELEVATOR_NAMES.slice(0, 1 + chance.below(ELEVATOR_NAMES.length));
    for (const name of names.slice(0, elevators + BENCHES - equipment.length)) {
      const fields = { name, manufacturer, serialNumber: `EL-${100_000 + ((equipment.length * 7919) % 900_000)}` };
      equipment.push({
        ...{ ...record(daysSince), ...fields, buildingId: building.id, searchText: searchTextOf("equipment", fields) },
        ...(isBench ? { kind: "gearbox" } : { kind: "elevator", ...service }),
      });
    }
  }
  return { buildings, equipment };
}
