import { z } from "zod";
import type { Actor } from "../access/actor";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import type { Instrument } from "../platform/prisma/client";
import * as schemas from "../platform/schemas";
import { listPage, type ListQuery, type Page } from "../records/listing";
import { createRecord, editRecord, live, type Saved } from "../records/records";
import { LATEST_FIRST } from "./certificates";

export const instrumentFields = z.object({
  name: schemas.name,
  manufacturer: schemas.shortText,
  serialNumber: schemas.shortText,
  notes: schemas.longText,
});
type InstrumentFields = z.infer<typeof instrumentFields>;
/** `dueOn` is that of its latest certificate. */
export type InstrumentRow = Instrument & { dueOn: string | null };

const include = { certificates: { select: { dueOn: true }, orderBy: LATEST_FIRST, take: 1 } };

function rowOf({ certificates, ...instrument }: Instrument & { certificates: { dueOn: string }[] }): InstrumentRow {
  return { ...instrument, dueOn: certificates[0]?.dueOn ?? null };
}

export function listInstruments(actor: Actor, query: ListQuery): Promise<Page<InstrumentRow>> {
  return listPage(query, db().instrument, live(actor, "instrument"), async (page) =>
    (await db().instrument.findMany({ ...page, include })).map(rowOf),
  );
}

export async function getInstrument(actor: Actor, id: string): Promise<InstrumentRow> {
  return rowOf(found(await db().instrument.findFirst({ where: { ...live(actor, "instrument"), id }, include })));
}

export function createInstrument(actor: Actor, fields: InstrumentFields): Promise<Saved> {
  return createRecord(actor, "instrument", fields);
}

export function updateInstrument(actor: Actor, target: Saved, fields: InstrumentFields): Promise<Saved> {
  return editRecord(actor, "instrument", target, fields);
}
