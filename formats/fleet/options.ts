import { z } from "zod";
import { DECIMAL_MARKS, MOST_COLUMNS } from "../table/options";

export const FLEET_FIELDS = [
  "building",
  "taxId",
  "address",
  "district",
  "code",
  "manufacturer",
  "serialNumber",
  "ratedLoad",
  "speed",
  "stops",
  "installedOn",
  "lastInspection",
  "contractStart",
  "contractEnd",
] as const;
export type FleetField = (typeof FLEET_FIELDS)[number];
export const DATE_FIELDS = ["installedOn", "lastInspection", "contractStart", "contractEnd"] as const;
export const REQUIRED_FIELDS = ["building", "code"] as const;

export const LARGEST_FLEET_MB = 20;
export const MOST_FLEET_ROWS = 100_000;

/** The user's corrections and answers. Columns count from 1, and 0 means that there is none. */
export const fleetOptions = z.strictObject({
  columns: z.partialRecord(z.enum(FLEET_FIELDS), z.int().min(0).max(MOST_COLUMNS)).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  dateOrder: z.enum(["dmy", "mdy"]).optional(),
  speedUnit: z.enum(["m/s", "m/min"]).optional(),
});
export type FleetOptions = z.infer<typeof fleetOptions>;
export type FleetColumns = Partial<Record<FleetField, number>>;
export type FleetQuestion = "decimal" | "dateOrder" | "speedUnit";
export type DateOrder = NonNullable<FleetOptions["dateOrder"]>;
