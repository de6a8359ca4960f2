import { elevatorOf, type DataSheet, type Elevator } from "@/engineering/elevator/data-sheet";
import type { Checklist } from "@/engineering/inspection/checklist";
import type { Entry } from "@/engineering/inspection/entries";
import type { Severity } from "@/engineering/inspection/outcome";
import type { PastInspection } from "@/engineering/inspection/wear";
import type { Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import { NAMED, type Named } from "../records/listing";
import { live } from "../records/records";
import { OPEN_FINDING } from "../schedule/due-list";

export type PhotoState = { id: string; fileId: string | null; problem: Text | null };

/** All that a device needs to carry out an inspection with no network. Devices store it, so fields are only added. */
export type Pack = Named & {
  teamId: string;
  date: string;
  timeZone: string;
  place: { building: string; address: string; elevator: string };
  elevator: Elevator;
  checklist: Checklist | null;
  entries: (Entry & { userName: string })[];
  photos: PhotoState[];
  /** Earlier inspections, oldest first. */
  history: PastInspection[];
  openFindings: (Named & { itemId: string | null; severity: Severity; deadline: string })[];
};

export async function inspectionHistory(
  actor: Actor,
  equipmentId: string,
): Promise<(PastInspection & { id: string })[]> {
  const where = { ...live(actor, "inspection"), equipmentId, status: "finished" as const };
  const rows = await db().inspection.findMany({
    where,
    select: { id: true, date: true, summary: true },
    orderBy: [{ date: "asc" }, { id: "asc" }],
  });
  return rows as (PastInspection & { id: string })[];
}

export const PHOTO_STATE = {
  select: { id: true, preparedId: true, problem: true, isAfter: true },
  orderBy: { createdAt: "asc" },
} as const;

export function photoState({
  id,
  preparedId,
  problem,
}: {
  id: string;
  preparedId: string | null;
  problem: unknown;
}): PhotoState {
  return { id, fileId: preparedId, problem: problem as Text | null };
}

export async function getPack(actor: Actor, id: string): Promise<Pack> {
  const findings = {
    where: OPEN_FINDING,
    select: { id: true, name: true, itemId: true, severity: true, deadline: true },
    orderBy: { deadline: "asc" },
  } as const;
  const inspection = found(
    await db().inspection.findFirst({
      where: { ...live(actor, "inspection"), id },
      include: {
        team: true,
        equipment: { include: { building: true, findings } },
        entries: { include: { user: NAMED }, orderBy: { position: "asc" } },
        photos: PHOTO_STATE,
      },
    }),
  );
  const { name, teamId, date, team, equipment, status } = inspection;
  const history = await inspectionHistory(actor, equipment.id);
  return {
    ...{ id, name, teamId, date, timeZone: team.timeZone },
    place: { building: equipment.building.name, address: equipment.building.address, elevator: equipment.name },
    elevator: elevatorOf(equipment.dataSheet as DataSheet),
    checklist: inspection.checklist as Checklist | null,
    entries: inspection.entries.map(({ content, user }) => ({ ...(content as Entry), userName: user.name })),
    photos: inspection.photos.map(photoState),
    history:
      status === "finished"
        ? history.slice(
            0,
            history.findIndex((past) => past.id === id),
          )
        : history,
    openFindings: equipment.findings,
  };
}
