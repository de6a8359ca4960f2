import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addDays } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import { readFleet } from "@/formats/fleet/read-fleet";
import { writeFleet } from "@/formats/fleet/write-fleet";
import { storeFleet } from "@/server/fleet/import";
import { fleetRows } from "@/server/fleet/transfer";
import { db } from "@/server/platform/database";
import { provideSettings, settings } from "@/server/platform/settings";
import { calendarFeed } from "@/server/schedule/calendar-feed";
import { todayOf } from "@/server/schedule/due-dates";
import { sendReminders } from "@/server/schedule/reminders";
import { memberOf, ownerOfNewTeam, refusal } from "../support/people";
import { prumo } from "../support/prumo";

const HEADER = "Condomínio;CNPJ;Bairro;Elevador;Capacidade (kg);Última inspeção;Data de instalação";
const FLEET = [
  "Edifício São João;11.222.333/0001-81;Centro;007;1.050;29/02/2024;15/06/2001",
  "EDIFICIO SAO JOAO;;Centro;2E10;600;;",
  "Torre B;11222333000181;Lapa;B1;450;20/05/2025;",
];

async function firm() {
  const owner = await ownerOfNewTeam();
  const load = async (lines) =>
    storeFleet(owner.actor, (await readFleet(Buffer.from([HEADER, ...lines].join("\n")))).rows);
  return {
    ...owner,
    load,
    counts: await load(FLEET),
    list: async (query) => (await owner.api.schedule.list({ teamId: owner.teamId, ...query })).rows,
  };
}

test("importing twice, or importing an export, makes no duplicates", async () => {
  const { actor, teamId, load, counts } = await firm();
  expect([counts, await load(FLEET)]).toEqual([
    { added: 3, updated: 0, unchanged: 0 },
    { added: 0, updated: 0, unchanged: 3 },
  ]);
  expect(await db().building.count({ where: { teamId } })).toBe(2);
  for (const format of ["csv", "xlsx"]) {
    const { rows } = await readFleet(await writeFleet(await fleetRows(actor), format, "pt-BR"));
    expect(await storeFleet(actor, rows)).toEqual({ added: 0, updated: 0, unchanged: 3 });
  }
});

test("a later import updates, but erases nothing and never moves the last inspection back", async () => {
  const { api, actor, teamId, load, list } = await firm();
  expect(
    await load(["Edifício São João;;;007;900;13/01/2020;", "Edifício São João;;;2e10;;13/01/2025;"]),
  ).toMatchObject({ added: 0, updated: 2 });
  expect(await fleetRows(actor)).toMatchObject([
    { code: "007", ratedLoad: 900, lastInspection: "2024-02-29", district: "Centro", installedOn: "2001-06-15" },
    { code: "2E10", ratedLoad: 600, lastInspection: "2025-01-13" },
    { building: "Torre B" },
  ]);
  const [{ id, dueOn }] = await list({ search: "2e10 joao" });
  expect(dueOn).toBe("2026-01-13");
  expect((await api.records.history({ teamId, id })).rows[0].details.changes).toMatchObject([
    { field: "lastInspection", from: null },
  ]);
});

test("the command stores a fleet on a user's behalf", async () => {
  const { email, actor } = await ownerOfNewTeam();
  const file = join(settings().PRUMO_DATA, "fleet.csv");
  writeFileSync(file, [HEADER, ...FLEET, "Torre C;;;1;muito;;"].join("\n"));
  const run = (...flags) =>
    prumo(["import", "fleet", file, "--json", ...flags], { DATABASE_URL: settings().DATABASE_URL }).json;
  expect(run().error.field).toBe("user");
  expect(run("--user", email)).toMatchObject({ added: 3, problems: [{ row: 5 }] });
  expect(await fleetRows(actor)).toHaveLength(3);
});

test("due dates follow the basis that the team chooses", async () => {
  const { api, teamId, list } = await firm();
  const dueDates = async () => (await list({ district: "Centro" })).map(({ dueOn }) => dueOn);
  expect(await dueDates()).toEqual([null, "2025-02-28"]);
  await api.teams.update({ teamId, version: 1, fields: { name: "Firm", timeZone: "UTC", dueFrom: "installation" } });
  expect(await dueDates()).toEqual([null, "2024-06-15"]);
  expect(await api.schedule.month({ teamId, first: "2024-06-01" })).toEqual({
    due: { "2024-06-15": 1 },
    scheduled: {},
  });
});

test("assigning again moves an inspection, and reaches the technician's inbox and calendar", async () => {
  const team = await firm();
  const { api, teamId, list } = team;
  const [technician, viewer] = [await memberOf(team, "technician"), await memberOf(team, "viewer")];
  const equipmentIds = (await list({ district: "Centro" })).map(({ id }) => id);
  const assign = ({ id }, date) => api.schedule.assign({ teamId, equipmentIds, technicianId: id, date });
  expect((await refusal(assign(viewer, "2028-02-29"))).field).toBe("technicianId");
  await assign(team, "2028-01-10");
  await assign(technician, "2028-02-29");
  expect(await db().inspection.count({ where: { teamId } })).toBe(2);
  expect(await api.schedule.counts({ teamId, technicianId: technician.id })).toMatchObject({
    overdue: 2,
    scheduled: 2,
  });
  expect(renderText((await technician.api.inbox.list({ teamId })).rows[0].message, "en")).toBe(
    "2 inspections for Feb 29, 2028",
  );

  const token = (await technician.api.schedule.createFeed({ teamId })).path.split("/").at(-1);
  expect((await calendarFeed(token)).match(/DTSTART.*/g)).toEqual(Array(2).fill("DTSTART;VALUE=DATE:20280229"));
  await api.teams.removeMember({ teamId, userId: technician.id });
  expect(await calendarFeed(token)).toBeUndefined();
});

test("a reminder goes to the inbox and the mail queue once a week, and only to those with something due", async () => {
  provideSettings({ SMTP_URL: "smtp://127.0.0.1:1" });
  const team = await firm();
  const idle = await memberOf(team, "technician");
  await Promise.all([sendReminders(), sendReminders()]);
  const inbox = async ({ api, teamId }) =>
    (await api.inbox.list({ teamId })).rows.map(({ message }) => renderText(message, "en"));
  expect([await inbox(team), await inbox(idle)]).toEqual([[expect.stringMatching(/^Overdue inspections: 3/)], []]);
  await sendReminders(new Date(`${addDays(await todayOf(team.teamId), 7)}T15:00:00Z`));
  const mails = await db()
    .$queryRaw`select 1 from graphile_worker._private_jobs where payload->'to'->>'email' = ${team.email}`;
  expect([(await inbox(team)).length, mails.length]).toEqual([2, 2]);
});
