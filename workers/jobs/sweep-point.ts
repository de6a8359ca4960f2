import { pointInput } from "@/engineering/rotor/sweep";
import { computePoint } from "@/engineering/rotor/sweep-point";
import { db, json } from "@/server/platform/database";
import { getPoint } from "@/server/rotors/sweeps";
import type { JobHandler } from "../job";

export const sweepPoint: JobHandler<"sweep-point"> = async ({ actor, recordId: id, progress }) => {
  const { sweep, value } = await getPoint(actor, id);
  const result = json(computePoint(pointInput(sweep.input, sweep.over, value), progress));
  return async () => {
    await db().sweepPoint.updateMany({ where: { id }, data: { result } });
  };
};
