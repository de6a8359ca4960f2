import type { DataSheet } from "@/engineering/elevator/data-sheet";
import { folded } from "@/formats/fleet/identity";
import type { FleetRow } from "@/formats/fleet/read-fleet";
import type { Actor } from "../access/actor";
import { db, json, lockRecord, transaction } from "../platform/database";
import type { Building, Equipment } from "../platform/prisma/client";
import { changesBetween } from "../records/audit";
import { createRecords, editRecords, live } from "../records/records";
import { refreshDueDates } from "../schedule/due-dates";

export type ImportCounts = { added: number; updated: number; unchanged: number };
type Place = Pick<Building, "name" | "taxId" | "address" | "district"> & { id?: string };

function filled<Fields extends object>(fields: Fields): { [Name in keyof Fields]?: NonNullable<Fields[Name]> } {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null && value !== "")) as object;
}

/**
 * Finds each row's building: by tax id and name, by tax id alone where only one has it, or by name where a tax id
 * is missing on either side. One condominium may have several towers under one tax id.
 */
function placesOf(rows: FleetRow[], known: Place[]): Place[] {
  const [byName, byTaxId] = [new Map<string, Place[]>(), new Map<string, Place[]>()];
  const index = (map: Map<string, Place[]>, key: string, place: Place): unknown =>
    map.set(key, [...(map.get(key) ?? []), place]);
  for (const place of known) {
    index(byName, folded(place.name), place);
    if (place.taxId) index(byTaxId, place.taxId, place);
  }
  const namesInFile = new Set(rows.map(({ building }) => folded(building)));

  return rows.map(({ building: name, taxId, address, district }) => {
    const namesakes = byName.get(folded(name)) ?? [];
    const mayBe = namesakes.filter((other) => !other.taxId || !taxId);
    const renamed = (byTaxId.get(taxId ?? "") ?? []).filter((other) => !namesInFile.has(folded(other.name)));
    let place =
      namesakes.find((other) => taxId && other.taxId === taxId) ??
      mayBe.find((other) => address && folded(other.address) === folded(address)) ??
      mayBe.at(0) ??
      (renamed.length === 1 ? renamed[0] : undefined);
    if (!place) index(byName, folded(name), (place = { name, taxId: "", address: "", district: "" }));
    return Object.assign(place, filled({ taxId, address, district }));
  });
}

/** The spreadsheet's figures count as estimates, and never replace a measurement. */
function dataSheetWith(before: DataSheet, row: FleetRow): DataSheet {
  const after = { ...before };
  for (const name of ["ratedLoad", "speed", "stops"] as const) {
    const value = row[name];
    if (value !== null && before[name]?.certainty !== "measured") after[name] = { value, certainty: "estimated" };
  }
  return after;
}

function fieldsFrom(row: FleetRow, before?: Equipment): object {
  const { manufacturer, serialNumber, installedOn, contractStart, contractEnd } = row;
  const lastInspection = (row.lastInspection ?? "") > (before?.lastInspection ?? "") ? row.lastInspection : null;
  const dataSheet = json(dataSheetWith((before?.dataSheet ?? {}) as DataSheet, row));
  return filled({ manufacturer, serialNumber, installedOn, contractStart, contractEnd, lastInspection, dataSheet });
}

async function storeBuildings(actor: Actor, rows: FleetRow[]): Promise<string[]> {
  const before = await db().building.findMany({
    where: { ...live(actor, "building", "record"), kind: "building" },
    orderBy: { id: "asc" },
  });
  const known = before.map(({ id, name, taxId, address, district }) => ({ id, name, taxId, address, district }));
  const places = placesOf(rows, known);
  await editRecords(
    actor,
    "building",
    before.map((building, at) => ({ before: building, fields: known[at] })),
  );
  const fresh = [...new Set(places)].filter(({ id }) => !id);
  const ids = await createRecords(
    actor,
    "building",
    fresh.map((place) => ({ ...place, kind: "building" as const })),
  );
  fresh.forEach((place, at) => (place.id = ids[at]));
  return places.map(({ id }) => id!);
}

/** Adds what is new and updates what is known. An empty cell erases nothing, and nothing is removed. */
export function storeFleet(actor: Actor, rows: FleetRow[]): Promise<ImportCounts> {
  return transaction(async () => {
    await lockRecord(`fleet of ${actor.teamId}`);
    const buildingIds = await storeBuildings(actor, rows);
    const keyOf = (buildingId: string, code: string): string => `${buildingId} ${folded(code)}`;
    // The buildings are known to be live. Joining them again is planned badly just after an import has added thousands.
    const existing = await db().equipment.findMany({
      where: { teamId: actor.teamId, deletedAt: null, kind: "elevator" },
    });
    const known = new Map(existing.map((elevator) => [keyOf(elevator.buildingId, elevator.name), elevator]));
    const distinct = new Map(
      rows.map((row, at) => [keyOf(buildingIds[at], row.code), { row, buildingId: buildingIds[at] }]),
    );

    const matched = [...distinct].map(([key, one]) => ({ ...one, before: known.get(key) }));
    const edits = matched.flatMap(({ row, before }) => (before ? [{ before, fields: fieldsFrom(row, before) }] : []));
    const fresh = matched
      .filter(({ before }) => !before)
      .map(({ row, buildingId }) => ({ name: row.code, kind: "elevator" as const, buildingId, ...fieldsFrom(row) }));
    await editRecords(actor, "equipment", edits);
    await createRecords(actor, "equipment", fresh);
    await refreshDueDates(actor.teamId);
    const updated = edits.filter(({ before, fields }) => changesBetween(before, fields).length).length;
    return { added: fresh.length, updated, unchanged: edits.length - updated };
  });
}
