import { randomUUID } from "node:crypto";
import { BUILT_IN_CHECKLIST } from "@/engineering/inspection/checklist";
import type { Entry } from "@/engineering/inspection/entries";
import { addDays, addMonths } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import type { FleetRow } from "@/formats/fleet/read-fleet";
import { fleetExampleText as text } from "@/messages/example-fleet";
import { fill, type Locale, type Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { storeFleet } from "../fleet/import";
import { issueInspectionReport } from "../inspections/report";
import { syncInspection, takeInspections } from "../inspections/sync";
import { db } from "../platform/database";
import { assignInspections } from "../schedule/assign";
import { todayOf } from "../schedule/due-dates";

/** Days since each elevator's last inspection, two elevators a building. The first is inspected below. */
const DAYS_SINCE = [1100, 400, 372, 358, 350, 340, 200, 90];
/** A rope that wears past its limit over three inspections. */
const ROPE_MM = [12.9, 12.6, 12.1];

function entriesFor(year: number, date: string): Entry[] {
  const measured: Record<string, object> = {
    ropeDiameter: { nominal: "13 mm", measured: `${ROPE_MM[year]} mm` },
    brokenWires: { construction: "8x19", measured: 2 + 5 * year, inTwoStrands: 2 * year, adjacent: 0 },
    airGap: { largest: "0.6 mm", measured: `${30 + 10 * year}e-2 mm` },
    trippingSpeed: { rules: "nbr-16858", safetyGearType: "progressive", speed: "1 m/s", measured: "1.3 m/s" },
    levelling: { measured: `${4 + 4 * year} mm` },
  };
  const answers = BUILT_IN_CHECKLIST.items.map(({ id: subject, measurement }) =>
    measurement
      ? { kind: "measure", subject, value: measured[measurement] }
      : { kind: "answer", subject, value: subject === "controls" ? "upgrade" : "conforming" },
  );
  return [...answers, { kind: "finished", subject: "", value: date }].map(
    (entry) => ({ ...entry, id: randomUUID(), replaces: [] }) as Entry,
  );
}

export async function addInspectionExample(actor: Actor, locale: Locale): Promise<void> {
  const say = (words: Text, number = 0): string => renderText(fill(words, { number }), locale);
  const today = await todayOf(actor.teamId);
  const unknown = {
    taxId: null,
    address: null,
    manufacturer: null,
    serialNumber: null,
    installedOn: null,
    contractStart: null,
  };
  const rows = DAYS_SINCE.map((days, at): FleetRow => ({
    ...{ ...unknown, line: at, ratedLoad: 600, speed: 1, stops: 10 },
    ...{
      building: say(text.building, (at >> 1) + 1),
      district: say(at < 4 ? text.north : text.south),
      code: say(at % 2 ? text.service : text.passenger),
    },
    ...{ lastInspection: addDays(today, -days), contractEnd: addDays(today, 40 + 100 * (at >> 1)) },
  }));
  await storeFleet(actor, rows);
  const idOf = async ({ building, code }: FleetRow): Promise<string> =>
    (
      await db().equipment.findFirstOrThrow({
        where: { teamId: actor.teamId, name: code, building: { name: building } },
      })
    ).id;
  const assign = async (row: FleetRow, date: string): Promise<void> =>
    assignInspections(actor, { equipmentIds: [await idOf(row)], technicianId: actor.userId, date }, locale);

  let latest = "";
  for (const year of ROPE_MM.keys()) {
    const date = addDays(addMonths(today, 12 * (year - 2)), -1);
    await assign(rows[0], date);
    [{ id: latest }] = await takeInspections(actor);
    await syncInspection(actor, latest, entriesFor(year, date), locale);
  }
  // Issuing remembers the CREA, and this made-up one must not be offered on the user's real reports.
  const { crea } = await db().user.findUniqueOrThrow({ where: { id: actor.userId } });
  await issueInspectionReport(actor, latest, { crea: say(text.madeUp), artNumber: say(text.madeUp), remarks: "" });
  await db().user.update({ where: { id: actor.userId }, data: { crea } });
  await assign(rows[1], today);
}
