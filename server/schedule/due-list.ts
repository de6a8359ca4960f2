import { z } from "zod";
import { DUE_SOON_DAYS } from "@/engineering/inspection/due-date";
import { addDays, addMonths } from "@/engineering/units/calendar";
import type { Actor } from "../access/actor";
import { db, type Prisma } from "../platform/database";
import { found } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { listQuery, NAMED, pageFrom, sliceOf, type Named, type Page } from "../records/listing";
import { live } from "../records/records";
import { matching } from "../records/search-text";
import { todayOf } from "./due-dates";

export const MOST_SELECTED = 5000;
const CONTRACT_NOTICE_DAYS = 60;

export const DUE_VIEWS = ["overdue", "soon", "scheduled", "findings", "outOfService", "contracts"] as const;
export type DueView = (typeof DUE_VIEWS)[number];

export const fleetFilter = z
  .object({
    technicianId: schemas.id,
    district: z
      .string()
      .max(300)
      .regex(/^[^\0]*$/),
  })
  .partial();
export const dueQuery = listQuery.pick({ search: true, page: true }).extend({
  ...fleetFilter.shape,
  id: schemas.id.optional(),
  view: z.enum(DUE_VIEWS).optional(),
  day: schemas.calendarDate.optional(),
});
type FleetFilter = z.infer<typeof fleetFilter>;
type DueQuery = z.infer<typeof dueQuery>;

export const OPEN_INSPECTION = { deletedAt: null, status: { not: "finished" } } as const;
export const OPEN_FINDING = { deletedAt: null, clearedOn: null } as const;

/** An urgent answer counts from the moment that it arrives, and the bin is no way to clear an urgent finding. */
export const OUT_OF_SERVICE: Prisma.EquipmentWhereInput = {
  OR: [
    { findings: { some: { severity: "urgent", clearedOn: null } } },
    { inspections: { some: { hasUrgent: true, status: "inProgress" } } },
  ],
};

export function elevatorsOf(actor: Actor, { technicianId, district }: FleetFilter = {}): Prisma.EquipmentWhereInput {
  return { AND: [live(actor, "equipment"), { kind: "elevator", technicianId, building: { district } }] };
}

function views(today: string): Record<DueView, Prisma.EquipmentWhereInput> {
  return {
    overdue: { OR: [{ dueOn: null }, { dueOn: { lt: today } }] },
    soon: { dueOn: { gte: today, lte: addDays(today, DUE_SOON_DAYS) } },
    scheduled: { inspections: { some: OPEN_INSPECTION } },
    findings: { findings: { some: OPEN_FINDING } },
    outOfService: OUT_OF_SERVICE,
    contracts: { contractEnd: { lte: addDays(today, CONTRACT_NOTICE_DAYS) } },
  };
}

export async function countDue(actor: Actor, filter: FleetFilter): Promise<Record<DueView, number>> {
  const [mine, all] = [elevatorsOf(actor, filter), views(await todayOf(actor.teamId))];
  const counts = DUE_VIEWS.map(async (view) => [
    view,
    await db().equipment.count({ where: { AND: [mine, all[view]] } }),
  ]);
  return Object.fromEntries(await Promise.all(counts)) as Record<DueView, number>;
}

async function whereOf(actor: Actor, query: DueQuery): Promise<Prisma.EquipmentWhereInput> {
  const { id, view, day, search } = query;
  const words = matching(search).map((word) => ({ OR: [word, { building: word }] }));
  const onDay = day ? { OR: [{ dueOn: day }, { inspections: { some: { ...OPEN_INSPECTION, date: day } } }] } : {};
  return {
    AND: [elevatorsOf(actor, query), { id }, view ? views(await todayOf(actor.teamId))[view] : {}, onDay, ...words],
  };
}

export type DueRow = Named & {
  dueOn: string | null;
  contractEnd: string | null;
  building: Named & { district: string };
  technician: Named | null;
  inspections: { id: string; date: string }[];
  openFindings: number;
  isOutOfService: boolean;
};

const MOST_DUE_FIRST = [
  { dueOn: { sort: "asc", nulls: "first" } },
  { buildingId: "asc" },
  { searchText: "asc" },
  { id: "asc" },
] as const;

async function dueRows(where: Prisma.EquipmentWhereInput, page: number): Promise<DueRow[]> {
  const rows = await db().equipment.findMany({
    where,
    select: {
      ...{ id: true, name: true, dueOn: true, contractEnd: true, technician: NAMED },
      building: { select: { id: true, name: true, district: true } },
      inspections: { where: OPEN_INSPECTION, select: { id: true, date: true } },
      findings: { where: OPEN_FINDING, select: { id: true } },
    },
    orderBy: [...MOST_DUE_FIRST],
    ...sliceOf(page),
  });
  const stopped = await db().equipment.findMany({
    where: { id: { in: rows.map(({ id }) => id) }, ...OUT_OF_SERVICE },
    select: { id: true },
  });
  return rows.map(({ findings, ...row }) => ({
    ...row,
    openFindings: findings.length,
    isOutOfService: stopped.some(({ id }) => id === row.id),
  }));
}

export async function listDue(actor: Actor, query: DueQuery): Promise<Page<DueRow>> {
  const where = await whereOf(actor, query);
  return pageFrom(await dueRows(where, query.page), await db().equipment.count({ where }));
}

export async function getDue(actor: Actor, id: string): Promise<DueRow> {
  return found((await dueRows({ AND: [elevatorsOf(actor), { id }] }, 1))[0]);
}

/** Every elevator of a list, not only one page: for assigning in bulk and for labels. */
export async function listAllDue(actor: Actor, query: DueQuery): Promise<(Named & { building: Named })[]> {
  const select = { id: true, name: true, building: NAMED };
  return db().equipment.findMany({
    where: await whereOf(actor, query),
    select,
    orderBy: [...MOST_DUE_FIRST],
    take: MOST_SELECTED,
  });
}

export async function listDistricts(actor: Actor): Promise<string[]> {
  const rows = await db().building.groupBy({
    by: ["district"],
    where: { ...live(actor, "building"), district: { not: "" } },
  });
  return rows.map(({ district }) => district).sort((a, b) => a.localeCompare(b, "pt"));
}

export type CalendarMonth = Record<"due" | "scheduled", Record<string, number>>;

/** `first` is the first day of the month. */
export async function countByDay(actor: Actor, first: string, filter: FleetFilter): Promise<CalendarMonth> {
  const [equipment, month] = [elevatorsOf(actor, filter), { gte: first, lt: addMonths(first, 1) }];
  const due = await db().equipment.groupBy({ by: ["dueOn"], where: { ...equipment, dueOn: month }, _count: true });
  const scheduled = await db().inspection.groupBy({
    by: ["date"],
    where: { ...OPEN_INSPECTION, equipment, date: month },
    _count: true,
  });
  return {
    due: Object.fromEntries(due.map(({ dueOn, _count }) => [dueOn, _count])),
    scheduled: Object.fromEntries(scheduled.map(({ date, _count }) => [date, _count])),
  };
}
