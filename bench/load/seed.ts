// Fills an empty database with one example firm.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import pg from "pg";
import { BUILT_IN_CHECKLIST } from "@/engineering/inspection/checklist";
import type { Entry } from "@/engineering/inspection/entries";
import { MEASUREMENTS } from "@/engineering/inspection/measurements";
import { outcomeOf, summaryOf } from "@/engineering/inspection/outcome";
import { todayIn } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import { folded } from "@/formats/fleet/identity";
import { scheduleText } from "@/messages/schedule";
import { fill } from "@/messages/text";
import type { Role } from "@/server/access/roles";
import { hashPassword } from "@/server/accounts/passwords";
import { makeFleet } from "./fleet";

export const PASSWORD = "an example password";
export const ANSWERED = BUILT_IN_CHECKLIST.items.filter(({ measurement }) => !measurement);
const STAFF: [Role, number][] = [
  ["owner", 1],
  ["engineer", 10],
  ["technician", 35],
  ["viewer", 4],
];
export const TIME_ZONE = "America/Sao_Paulo";
const LARGE_TABLES = ["Building", "Equipment", "Inspection", "Finding", "Document", "AuditEvent", "LogEntry"];

export function entryOf(kind: Entry["kind"], subject: string, value: unknown): Entry {
  return { id: randomUUID(), kind, subject, value, replaces: [] } as Entry;
}

/** Every item conforming, but for `faults`. */
export function wholeInspection(date: string, faults: Record<string, string> = {}): Entry[] {
  const answers = BUILT_IN_CHECKLIST.items.map(({ id, measurement }) =>
    measurement
      ? entryOf("measure", id, MEASUREMENTS[measurement].method.example)
      : entryOf("answer", id, faults[id] ?? "conforming"),
  );
  return [...answers, entryOf("finished", "", date)];
}

async function insert(client: pg.Client, table: string, rows: object[]): Promise<void> {
  const names = Object.keys(rows.at(-1)!);
  const columns = names.map((name) => `"${name}"`).join(", ");
  const values = names.map((name) => (name === "dataSheet" ? `coalesce("${name}", '{}')` : `"${name}"`)).join(", ");
  await client.query(
    `insert into "${table}" (${columns}) select ${values} from json_populate_recordset(null::"${table}", $1)`,
    [JSON.stringify(rows)],
  );
}

/** What history.sql needs from the product's own code. */
async function insertTemplates(
  client: pg.Client,
  firm: { team: string; owner: string; today: string },
  names: string[],
): Promise<void> {
  await client.query(`
    create temp table firm (team uuid, owner uuid, today date, checklist jsonb, entries jsonb, reminder jsonb);
    create temp table item (number int, id text, name text, folded text);
    create temp table label (name text, folded text);
    create temp table summaries (key text, summary jsonb)`);
  const entries = wholeInspection(firm.today);
  const reminder = fill(scheduleText.reminder, { overdue: 1, soon: 1, contracts: 1, late: 1 });
  const label = (name: string): object => ({ name, folded: folded(name) });
  const summary = (key: string, given: Entry[]): object => ({
    key,
    summary: summaryOf(outcomeOf(BUILT_IN_CHECKLIST, given)),
  });
  await insert(client, "firm", [{ ...firm, checklist: BUILT_IN_CHECKLIST, entries, reminder }]);
  await insert(client, "label", [...new Set(names)].map(label));
  await insert(
    client,
    "item",
    ANSWERED.map((item, at) => ({ number: at + 1, id: item.id, ...label(renderText(item.label, "pt-BR")) })),
  );
  await insert(client, "summaries", [
    summary("finished", entries),
    summary(
      "inProgress",
      entries.filter(({ kind }) => kind === "measure"),
    ),
    ...ANSWERED.flatMap(({ id }) =>
      ["urgent", "correction", "upgrade"].map((severity) =>
        summary(`${id} ${severity}`, wholeInspection(firm.today, { [id]: severity })),
      ),
    ),
  ]);
  await client.query("analyze firm, item, label, summaries");
}

/** Building an index once is far quicker than adding to it row by row. */
async function withoutIndexes(client: pg.Client, work: () => Promise<unknown>): Promise<void> {
  const { rows } = await client.query<{ indexname: string; indexdef: string }>(
    "select indexname, indexdef from pg_indexes where tablename = any($1) and indexname like '%\\_idx'",
    [LARGE_TABLES],
  );
  for (const { indexname } of rows) await client.query(`drop index "${indexname}"`);
  await work();
  for (const { indexdef } of rows) await client.query(indexdef);
}

export async function seed(databaseUrl: string, elevators: number): Promise<void> {
  const [team, today, passwordHash] = [randomUUID(), todayIn(TIME_ZONE), await hashPassword(PASSWORD)];
  const staff = STAFF.flatMap(([role, count]) =>
    Array.from({ length: count }, (_, at) => ({
      id: randomUUID(),
      role,
      name: `Example ${role} ${at + 1}`,
      email: `${role}${at + 1}@example.com`,
    })),
  );
  const technicians = staff.filter(({ role }) => role === "technician").map(({ id }) => id);
  const { buildings, equipment } = makeFleet(team, technicians, elevators, today);

  const client = new pg.Client(databaseUrl);
  await client.connect();
  // As a replica, the database runs no trigger and checks no foreign key.
  await client.query(`
    set session_replication_role = replica; set jit = off; set timezone = 'UTC';
    set work_mem = '256MB'; set maintenance_work_mem = '512MB'; set temp_buffers = '512MB'; begin`);
  await insert(client, "Team", [{ id: team, name: "Example firm", timeZone: TIME_ZONE }]);
  await insert(
    client,
    "User",
    staff.map(({ id, name, email }) => ({ id, name, email, passwordHash, locale: "pt-BR" })),
  );
  await insert(
    client,
    "Membership",
    staff.map(({ id, role }) => ({ teamId: team, userId: id, role, remindedOn: today })),
  );
  await insertTemplates(
    client,
    { team, owner: staff[0].id, today },
    [...buildings, ...equipment].map(({ name }) => name),
  );
  await withoutIndexes(client, async () => {
    await insert(client, "Building", buildings);
    await insert(client, "Equipment", equipment);
    await client.query(readFileSync(new URL("history.sql", import.meta.url), "utf8"));
  });
  await client.query(`select refresh_elevators("teamId", array_agg(id)) from "Equipment" group by "teamId"; commit`);
  await client.query("vacuum analyze");
  await client.query("checkpoint");
  await client.end();
}
