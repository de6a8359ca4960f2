// The dashboard reads "ElevatorStatus" and "FleetCount", which triggers bring up to date as a transaction commits.
import { z } from "zod";
import { DUE_SOON_DAYS, MOST_SELECTED } from "@/engineering/inspection/due-date";
import { plainString } from "@/engineering/method/validate";
import { addDays, addMonths } from "@/engineering/units/calendar";
import { scope, type Actor } from "../access/actor";
import { db, type Prisma } from "../platform/database";
import { found } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { ANY_ORDER, counted, listQuery, NAMED, pageFrom, sliceOf, type Named, type Page } from "../records/listing";
import { live } from "../records/records";
import { matching } from "../records/search-text";
import { todayOf } from "./due-dates";

const CONTRACT_NOTICE_DAYS = 60;
/** In "FleetCount", every technician or every district. No district has this name, since names are trimmed. */
const ALL = " ";

export const DUE_VIEWS = ["overdue", "soon", "scheduled", "findings", "outOfService", "contracts"] as const;
export type DueView = (typeof DUE_VIEWS)[number];

export const fleetFilter = z.object({ technicianId: schemas.id, district: plainString(300) }).partial();
export const dueQuery = listQuery.pick({ search: true, page: true, countUpTo: true }).extend({
  ...fleetFilter.shape,
  id: schemas.id.optional(),
  view: z.enum(DUE_VIEWS).optional(),
  day: schemas.calendarDate.optional(),
});
type FleetFilter = z.infer<typeof fleetFilter>;
type DueQuery = z.infer<typeof dueQuery>;

export const OPEN_INSPECTION = { deletedAt: null, status: { not: "finished" } } as const;
export const OPEN_FINDING = { deletedAt: null, clearedOn: null } as const;

export function elevatorsOf(actor: Actor, { technicianId, district }: FleetFilter = {}): Prisma.EquipmentWhereInput {
  return { AND: [live(actor, "equipment"), { kind: "elevator", technicianId, building: { district } }] };
}

/** Which days each view takes, of those that go by a date. An unknown due date is "", and so is overdue. */
function daysOf(today: string): Record<"overdue" | "soon" | "contracts", { lte: string; gte?: string }> {
  return {
    overdue: { lte: addDays(today, -1) },
    soon: { gte: today, lte: addDays(today, DUE_SOON_DAYS) },
    contracts: { lte: addDays(today, CONTRACT_NOTICE_DAYS) },
  };
}

function views(today: string): Record<DueView, Prisma.ElevatorStatusWhereInput> {
  const { overdue, soon, contracts } = daysOf(today);
  return {
    overdue: { dueOn: overdue },
    soon: { dueOn: soon },
    scheduled: { isScheduled: true },
    findings: { openFindings: { gt: 0 } },
    outOfService: { isOutOfService: true },
    contracts: { contractEnd: contracts },
  };
}

/** The same views, and the whole fleet, as sums of "FleetCount". */
function countedViews(today: string): Record<DueView | "all", Prisma.FleetCountWhereInput> {
  const { overdue, soon, contracts } = daysOf(today);
  return {
    all: { fact: "due" },
    overdue: { fact: "due", day: overdue },
    soon: { fact: "due", day: soon },
    scheduled: { fact: "scheduled" },
    findings: { fact: "findings" },
    outOfService: { fact: "outOfService" },
    contracts: { fact: "contractEnd", day: contracts },
  };
}

function countsOf(actor: Actor, { technicianId, district }: FleetFilter): Prisma.FleetCountWhereInput {
  return { ...scope(actor, "read"), technician: technicianId?.toLowerCase() ?? ALL, district: district ?? ALL };
}

async function sumOf(...parts: Prisma.FleetCountWhereInput[]): Promise<number> {
  return (await db().fleetCount.aggregate({ where: { AND: parts }, _sum: { count: true } }))._sum.count ?? 0;
}

export async function countDue(actor: Actor, filter: FleetFilter): Promise<Record<DueView, number>> {
  const [mine, all] = [countsOf(actor, filter), countedViews(await todayOf(actor.teamId))];
  const counts = DUE_VIEWS.map(async (view) => [view, await sumOf(mine, all[view])]);
  return Object.fromEntries(await Promise.all(counts)) as Record<DueView, number>;
}

function whereOf(actor: Actor, query: DueQuery, today: string): Prisma.ElevatorStatusWhereInput {
  const { id, view, day, search, technicianId, district } = query;
  const onDay = day ? { OR: [{ dueOn: day }, { scheduledOn: { has: day } }] } : {};
  const mine = { ...scope(actor, "read"), equipmentId: id, technicianId, district };
  return { AND: [mine, view ? views(today)[view] : {}, onDay, ...matching(search)] };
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

const MOST_DUE_FIRST: Prisma.ElevatorStatusOrderByWithRelationInput[] = [
  { dueOn: "asc" },
  { buildingId: "asc" },
  { searchText: "asc" },
  { equipmentId: "asc" },
];

async function dueRows(where: Prisma.ElevatorStatusWhereInput, page: number): Promise<DueRow[]> {
  const select = {
    ...{ id: true, name: true, dueOn: true, contractEnd: true, technician: NAMED },
    building: { select: { id: true, name: true, district: true } },
    inspections: { where: OPEN_INSPECTION, select: { id: true, date: true } },
  };
  const rows = await db().elevatorStatus.findMany({
    where,
    select: { openFindings: true, isOutOfService: true, equipment: { select } },
    orderBy: MOST_DUE_FIRST,
    ...sliceOf(page),
  });
  return rows.map(({ equipment, ...status }) => ({ ...equipment, ...status }));
}

export async function listDue(actor: Actor, query: DueQuery): Promise<Page<DueRow>> {
  const today = await todayOf(actor.teamId);
  const where = whereOf(actor, query, today);
  const rows = await dueRows(where, query.page);
  if (!query.search && !query.day && !query.id)
    return pageFrom(rows, await sumOf(countsOf(actor, query), countedViews(today)[query.view ?? "all"]));
  return counted(rows, query, (take) =>
    db().elevatorStatus.count({ where, ...(take && { take, orderBy: ANY_ORDER }) }),
  );
}

export async function getDue(actor: Actor, id: string): Promise<DueRow> {
  return found((await dueRows({ ...scope(actor, "read"), equipmentId: id }, 1))[0]);
}

/** Every elevator of a list, not only one page: for assigning in bulk and for labels. */
export async function listAllDue(actor: Actor, query: DueQuery): Promise<(Named & { building: Named })[]> {
  const rows = await db().elevatorStatus.findMany({
    where: whereOf(actor, query, await todayOf(actor.teamId)),
    select: { equipment: { select: { id: true, name: true, building: NAMED } } },
    orderBy: MOST_DUE_FIRST,
    take: MOST_SELECTED,
  });
  return rows.map(({ equipment }) => equipment);
}

/** Steps through the index from each district to the next, where DISTINCT would read every building. */
export async function listDistricts(actor: Actor): Promise<string[]> {
  const { teamId } = scope(actor, "read");
  const rows = await db().$queryRaw<{ name: string }[]>`
    with recursive found (name) as (
      select ''
      union all
      select (select min(district) from "Building" where "teamId" = ${teamId}::uuid and "deletedAt" is null and district > found.name)
      from found where name is not null
    )
    select name from found where name <> ''`;
  return rows.map(({ name }) => name).sort((a, b) => a.localeCompare(b, "pt"));
}

export type CalendarMonth = Record<"due" | "scheduled", Record<string, number>>;

/** `first` is the first day of the month. */
export async function countByDay(actor: Actor, first: string, filter: FleetFilter): Promise<CalendarMonth> {
  const rows = await db().fleetCount.findMany({
    where: { ...countsOf(actor, filter), fact: { in: ["due", "visit"] }, day: { gte: first, lt: addMonths(first, 1) } },
    select: { fact: true, day: true, count: true },
  });
  const byDay = (wanted: string): Record<string, number> =>
    Object.fromEntries(rows.filter(({ fact }) => fact === wanted).map(({ day, count }) => [day, count]));
  return { due: byDay("due"), scheduled: byDay("visit") };
}
