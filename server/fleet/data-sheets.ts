import { z } from "zod";
import {
  elevatorInput,
  VALUE_NAMES,
  type DataSheet,
  type ElevatorInput,
  type Origin,
  type ValueName,
} from "@/engineering/elevator/data-sheet";
import { refuse } from "@/engineering/input-error";
import { validate } from "@/engineering/method/validate";
import { studyText } from "@/messages/studies";
import type { Actor } from "../access/actor";
import { db, json, lockRecord, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { editRecord, live, type Saved } from "../records/records";

/** The values to change; `null` makes one unknown again. */
export const dataSheetEdits = z.partialRecord(
  z.enum(VALUE_NAMES),
  z
    .object({ value: z.union([z.number(), z.string(), z.boolean()]), certainty: z.enum(["estimated", "measured"]) })
    .nullable(),
);
type Edits = z.infer<typeof dataSheetEdits>;

export async function getDataSheet(actor: Actor, id: string): Promise<Saved & { dataSheet: DataSheet }> {
  const where = { ...live(actor, "equipment"), id };
  const { kind, version, dataSheet } = found(await db().equipment.findFirst({ where }));
  if (kind !== "elevator") refuse("", studyText.notAnElevator);
  return { id, version, dataSheet: dataSheet as DataSheet };
}

/** A value that is typed over loses its origin: it is no longer what was measured there. */
export function editDataSheet(actor: Actor, target: Saved, edits: Edits): Promise<Saved> {
  return transaction(async () => {
    await lockRecord(target.id);
    const { dataSheet } = await getDataSheet(actor, target.id);
    const names = Object.keys(edits) as ValueName[];
    const values = validate(elevatorInput, Object.fromEntries(names.map((name) => [name, edits[name]?.value])));
    for (const name of names) {
      const [value, certainty, before] = [values[name], edits[name]?.certainty, dataSheet[name]];
      if (value === undefined || !certainty) delete dataSheet[name];
      else if (value !== before?.value || certainty !== before.certainty) dataSheet[name] = { value, certainty };
    }
    return editRecord(actor, "equipment", target, { dataSheet: json(dataSheet) });
  });
}

/** Writes measurements into the data sheet as it now stands. None replaces one from a later date. */
export function setMeasuredValues(actor: Actor, id: string, given: ElevatorInput, origin: Origin): Promise<Saved> {
  return transaction(async () => {
    await lockRecord(id);
    const { version, dataSheet } = await getDataSheet(actor, id);
    const values = validate(elevatorInput, given);
    for (const name of VALUE_NAMES) {
      const value = values[name];
      const isLatest = origin.date >= (dataSheet[name]?.origin?.date ?? "");
      if (value !== undefined && isLatest) dataSheet[name] = { value, certainty: "measured", origin };
    }
    return editRecord(actor, "equipment", { id, version }, { dataSheet: json(dataSheet) });
  });
}
