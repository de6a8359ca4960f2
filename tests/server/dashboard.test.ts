import pg from "pg";
import { expect, test } from "vitest";
import { randomLcg } from "d3-random";
import { DUE_SOON_DAYS } from "@/engineering/inspection/due-date";
import { addDays, addMonths } from "@/engineering/units/calendar";
import { db, transaction } from "@/server/platform/database";
import { settings } from "@/server/platform/settings";
import { createRecord, createRecords } from "@/server/records/records";
import { todayOf } from "@/server/schedule/due-dates";
import { DUE_VIEWS } from "@/server/schedule/due-list";
import { memberOf, ownerOfNewTeam } from "../support/people";

const DISTRICTS = ["", "Centro", "Lapa"];
const order = (a, b) => (a < b ? -1 : +(a > b));
const tally = (days) => Object.fromEntries(days.map((day) => [day, days.filter((other) => other === day).length]));

/** The fleet as the records themselves give it, with no help from what the triggers keep. */
async function plainFleet(teamId, today) {
  const include = { building: true, inspections: true, findings: true };
  const all = await db().equipment.findMany({ where: { teamId }, include });
  return all
    .filter(({ kind, deletedAt, building }) => kind === "elevator" && !deletedAt && !building.deletedAt)
    .map(({ inspections, findings, ...elevator }) => {
      const { dueOn, contractEnd } = elevator;
      const visits = inspections.filter(({ status, deletedAt }) => status !== "finished" && !deletedAt);
      const open = findings.filter(({ clearedOn }) => !clearedOn);
      const views = {
        overdue: !dueOn || dueOn < today,
        soon: Boolean(dueOn) && dueOn >= today && dueOn <= addDays(today, DUE_SOON_DAYS),
        scheduled: visits.length > 0,
        findings: open.some(({ deletedAt }) => !deletedAt),
        outOfService:
          open.some(({ severity }) => severity === "urgent") ||
          inspections.some(({ hasUrgent, status }) => hasUrgent && status === "inProgress"),
        contracts: Boolean(contractEnd) && contractEnd <= addDays(today, 60),
      };
      const openFindings = open.filter(({ deletedAt }) => !deletedAt).length;
      return { ...elevator, views, openFindings, days: visits.map(({ date }) => date) };
    })
    .sort(
      (a, b) =>
        order(a.dueOn ?? "", b.dueOn ?? "") ||
        order(a.buildingId, b.buildingId) ||
        order(a.searchText, b.searchText) ||
        order(a.id, b.id),
    );
}

async function expectPlainAnswers({ api, teamId }, today, filter, view, search) {
  const fleet = (await plainFleet(teamId, today)).filter(
    ({ technicianId, building: { district } }) =>
      (!filter.technicianId || technicianId === filter.technicianId) && district === (filter.district ?? district),
  );
  const asked = { teamId, ...filter };
  expect(await api.schedule.counts(asked)).toEqual(
    Object.fromEntries(DUE_VIEWS.map((name) => [name, fleet.filter(({ views }) => views[name]).length])),
  );
  const first = `${today.slice(0, 7)}-01`;
  const inMonth = (days) => tally(days.filter((day) => day && day >= first && day < addMonths(first, 1)));
  expect(await api.schedule.month({ ...asked, first })).toEqual({
    due: inMonth(fleet.map(({ dueOn }) => dueOn)),
    scheduled: inMonth(fleet.flatMap(({ days }) => days)),
  });
  const listed = fleet
    .filter(({ views }) => !view || views[view])
    .filter(({ searchText, building }) => searchText.includes(search) || building.searchText.includes(search));
  expect(await api.schedule.list({ ...asked, view, search })).toMatchObject({
    total: listed.length,
    rows: listed.map(({ id, openFindings, views }) => ({ id, openFindings, isOutOfService: views.outOfService })),
  });
  expect((await api.schedule.listAll({ ...asked, day: today })).map(({ id }) => id)).toEqual(
    fleet.filter(({ dueOn, days }) => dueOn === today || days.includes(today)).map(({ id }) => id),
  );
}

test("after any changes, the dashboard says what the records say", async () => {
  const owner = await ownerOfNewTeam();
  const { api, actor, teamId } = owner;
  const [today, staff] = [await todayOf(teamId), [owner.id, (await memberOf(owner, "technician")).id]];
  const random = randomLcg(0.25);
  const any = (...items) => items[Math.floor(random() * items.length)];
  const day = () => addDays(today, any(-40, -1, 0, 0, DUE_SOON_DAYS, DUE_SOON_DAYS + 1, 60, 61));
  const ids = { building: [], equipment: [], inspection: [], finding: [] };
  const fieldsOf = {
    building: () => ({ district: any(...DISTRICTS) }),
    equipment: () => ({
      ...{ kind: any("elevator", "elevator", "elevator", "gearbox"), buildingId: any(...ids.building) },
      ...{ dueOn: any(null, day(), day()), contractEnd: any(null, day()), technicianId: any(null, ...staff) },
    }),
    inspection: () => ({
      status: any("scheduled", "inProgress", "finished"),
      hasUrgent: any(true, false),
      date: day(),
    }),
    finding: () => ({ severity: any("urgent", "upgrade"), clearedOn: any(null, null, today) }),
  };
  async function add(kind) {
    const own = {
      building: { kind: "building" },
      inspection: { equipmentId: any(...ids.equipment), technicianId: owner.id },
      finding: { equipmentId: any(...ids.equipment), deadline: today },
    };
    ids[kind].push(
      (await createRecord(actor, kind, { name: any("Ipê", "Sol"), ...own[kind], ...fieldsOf[kind]() })).id,
    );
  }
  function change(kind) {
    const data = { ...fieldsOf[kind](), deletedAt: any(null, null, null, new Date()), searchText: any("ipe", "sol") };
    return db()[kind].updateMany({ where: { id: { in: [any(...ids[kind]), any(...ids[kind])] } }, data });
  }
  const kinds = Object.keys(ids);
  await transaction(async () => {
    for (const kind of kinds) for (let count = kind === "building" ? 4 : 10; count--;) await add(kind);
  });

  for (let round = 0; round < 30; round++) {
    // At once, so that their commits race.
    await Promise.all([change("building"), ...kinds.slice(1).map((kind) => any(add, change, change)(kind))]);
    const filter = { technicianId: any(undefined, undefined, ...staff), district: any(undefined, any(...DISTRICTS)) };
    await expectPlainAnswers(owner, today, filter, any(undefined, any(...DUE_VIEWS)), any("", "", "ipe"));
  }
  await expectPlainAnswers(owner, today, {}, undefined, "");
  const buildings = await db().building.findMany({ where: { teamId, deletedAt: null } });
  expect(await api.schedule.districts({ teamId })).toEqual(
    DISTRICTS.filter((name) => name && buildings.some(({ district }) => district === name)),
  );
});

test("an elevator that is added while its building is being binned leaves the dashboard with it", async () => {
  const { api, teamId } = await ownerOfNewTeam();
  const { id } = await api.buildings.create({ teamId, fields: { name: "A", kind: "building" } });
  const other = new pg.Client(settings().DATABASE_URL);
  await other.connect();
  await other.query(`begin; update "Building" set "deletedAt" = now() where id = '${id}'`);
  await api.equipment.create({ teamId, buildingId: id, fields: { name: "1", kind: "elevator" } });
  expect((await api.schedule.counts({ teamId })).overdue).toBe(1);
  await other.query("commit");
  await other.end();
  expect((await api.schedule.counts({ teamId })).overdue).toBe(0);
});

test("a list counts exactly, unless told where to stop, and its last page can always be reached", async () => {
  const { api, actor, teamId } = await ownerOfNewTeam();
  const { id: buildingId } = await createRecord(actor, "building", { name: "A", kind: "building" });
  const names = Array.from({ length: 75 }, (_, at) => `Lift ${100 + at}`);
  const rows = names.toReversed().map((name) => ({ name, kind: "elevator" as const, buildingId }));
  await createRecords(actor, "equipment", rows);
  for (const list of [api.equipment.list, api.schedule.list]) {
    const read = async (page, countUpTo) => {
      const { rows, total, hasMore } = await list({ teamId, search: "lift", page, countUpTo });
      expect(rows.map(({ name }) => name)).toEqual(names.slice(25 * (page - 1), 25 * page));
      return [total, hasMore];
    };
    expect(await read(1, undefined)).toEqual([75, undefined]);
    expect(await read(1, 75)).toEqual([75, undefined]);
    expect(await read(1, 74)).toEqual([74, true]);
    expect(await read(2, 30)).toEqual([50, true]);
    expect(await read(3, 30)).toEqual([75, undefined]);
    expect(await read(9, 30)).toEqual([75, undefined]);
  }
});
