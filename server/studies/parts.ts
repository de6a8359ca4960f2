import { z } from "zod";
import { RATINGS, type PartKind } from "@/engineering/elevator/catalogue";
import { VALUES, type Elevator } from "@/engineering/elevator/data-sheet";
import { DERATING } from "@/engineering/elevator/brake-motors";
import { refuse } from "@/engineering/input-error";
import { validate } from "@/engineering/method/validate";
import { machineText } from "@/messages/methods/elevator-machine";
import type { Actor } from "../access/actor";
import { db, json } from "../platform/database";
import { found } from "../platform/errors";
import * as schemas from "../platform/schemas";
import type { Named } from "../records/listing";
import { createRecord, editRecord, live, type Saved } from "../records/records";

export const partFields = z.object({ name: schemas.name, ratings: z.unknown() });
type PartFields = z.infer<typeof partFields>;
export type PartView = Named & { version: number; kind: PartKind; ratings: Elevator };

const SHOWN = { id: true, name: true, version: true, kind: true, ratings: true };

function ratingsOf(kind: PartKind, given: unknown): Elevator {
  const shape = Object.fromEntries(RATINGS[kind].map((name) => [name, VALUES[name]]));
  const ratings: Elevator = validate(z.strictObject(shape), given);
  if (ratings.brakeSize && !DERATING.has(ratings.brakeSize)) refuse("brakeSize", machineText.noSuchBrake);
  return ratings;
}

/** All of them, since a search for changes runs in the browser. */
export async function listParts(actor: Actor): Promise<PartView[]> {
  return (await db().part.findMany({
    where: live(actor, "part"),
    select: SHOWN,
    orderBy: { searchText: "asc" },
  })) as PartView[];
}

export async function getPart(actor: Actor, id: string): Promise<PartView> {
  return found(await db().part.findFirst({ where: { ...live(actor, "part"), id }, select: SHOWN })) as PartView;
}

export function createPart(actor: Actor, kind: PartKind, { name, ratings }: PartFields): Promise<Saved> {
  return createRecord(actor, "part", { name, kind, ratings: json(ratingsOf(kind, ratings)) });
}

/** Studies keep the ratings that they copied. */
export async function updatePart(actor: Actor, target: Saved, { name, ratings }: PartFields): Promise<Saved> {
  const { kind } = await getPart(actor, target.id);
  return editRecord(actor, "part", target, { name, ratings: json(ratingsOf(kind, ratings)) });
}
