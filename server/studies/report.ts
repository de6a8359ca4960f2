import { db } from "../platform/database";

/** All that a study's document is computed from. */
export async function studySource(id: string): Promise<unknown> {
  const { plan, equipment } = await db().study.findUniqueOrThrow({ where: { id }, include: { equipment: true } });
  return { plan, dataSheet: equipment.dataSheet };
}
