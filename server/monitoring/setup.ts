import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { toothCount } from "@/engineering/signal/detection/fields";
import { monitoringText as text } from "@/messages/monitoring";
import type { Actor } from "../access/actor";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { id } from "../platform/schemas";
import { NAMED, type Named } from "../records/listing";
import { editRecord, live, requireRecord, type Saved } from "../records/records";
import { trendOf, type TrendPoint } from "./scores";

export const setupFields = z.object({
  pinionTeeth: toothCount.nullable().default(null),
  gearTeeth: toothCount.nullable().default(null),
  crackModelId: id.nullable().default(null),
  isWatched: z.boolean().default(false),
});
type SetupFields = z.infer<typeof setupFields>;

/** `rotorModels` are those to choose from. */
export type Monitoring = Saved & SetupFields & { rotorModels: Named[]; trend: TrendPoint[] };

export async function getMonitoring(actor: Actor, id: string): Promise<Monitoring> {
  const select = {
    ...{ id: true, version: true, pinionTeeth: true, gearTeeth: true, crackModelId: true, isWatched: true },
    rotorModels: { ...NAMED, where: { deletedAt: null }, orderBy: { name: "asc" } },
  } as const;
  const equipment = found(await db().equipment.findFirst({ where: { ...live(actor, "equipment"), id }, select }));
  return { ...equipment, trend: await trendOf(id) };
}

export function setUpMonitoring(actor: Actor, target: Saved, fields: SetupFields): Promise<Saved> {
  return transaction(async () => {
    const { pinionTeeth, gearTeeth, crackModelId: id } = fields;
    await requireRecord(actor, "equipment", target.id, "record");
    if (!pinionTeeth !== !gearTeeth) refuse(pinionTeeth ? "gearTeeth" : "pinionTeeth", text.bothTeeth);
    if (id)
      found(await db().rotorModel.findFirst({ where: { ...live(actor, "rotorModel"), id, equipmentId: target.id } }));
    return editRecord(actor, "equipment", target, fields);
  });
}
