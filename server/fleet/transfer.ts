import type { DataSheet } from "@/engineering/elevator/data-sheet";
import type { FleetOptions } from "@/formats/fleet/options";
import type { FleetReading, FleetRow } from "@/formats/fleet/read-fleet";
import type { Locale } from "@/messages/text";
import { scope, type Actor } from "../access/actor";
import { getFile } from "../documents/files";
import { queueJob, replaceJob, type JobView } from "../jobs/jobs";
import { db } from "../platform/database";
import { elevatorsOf } from "../schedule/due-list";
import type { ImportCounts } from "./import";

/** The start of what a spreadsheet holds, and once it is imported, what that did. */
export type FleetPreview = FleetReading & {
  options: FleetOptions;
  rowCount: number;
  problemCount: number;
  counts?: ImportCounts;
};

/** Reads an uploaded spreadsheet in a job, and with `store` imports it too. */
export async function requestFleetImport(
  actor: Actor,
  fileId: string,
  options: FleetOptions,
  store: boolean,
): Promise<JobView> {
  scope(actor, "record");
  await getFile(actor, fileId);
  return replaceJob(actor, "import-fleet", fileId, { options, store });
}

export function requestFleetExport(actor: Actor, format: "csv" | "xlsx", locale: Locale): Promise<JobView> {
  // Under the user's id: a team's own latest job is its example's.
  scope(actor, "read");
  return queueJob(actor, "export-fleet", actor.userId, { format, locale });
}

export async function fleetRows(actor: Actor): Promise<Omit<FleetRow, "line">[]> {
  const orderBy = [{ building: { searchText: "asc" } }, { buildingId: "asc" }, { searchText: "asc" }] as const;
  const elevators = await db().equipment.findMany({
    where: elevatorsOf(actor),
    include: { building: true },
    orderBy: [...orderBy],
  });
  return elevators.map(
    ({
      name,
      building,
      manufacturer,
      serialNumber,
      installedOn,
      lastInspection,
      contractStart,
      contractEnd,
      dataSheet,
    }) => {
      const figure = (value: "ratedLoad" | "speed" | "stops"): number | null =>
        ((dataSheet as DataSheet)[value]?.value as number | undefined) ?? null;
      return {
        ...{
          building: building.name,
          taxId: building.taxId || null,
          address: building.address,
          district: building.district,
        },
        ...{
          code: name,
          manufacturer,
          serialNumber,
          ratedLoad: figure("ratedLoad"),
          speed: figure("speed"),
          stops: figure("stops"),
        },
        ...{ installedOn, lastInspection, contractStart, contractEnd },
      };
    },
  );
}
