import { quoted, type Connection } from "../platform/connection";
import { listForeignKeys, listTables, type ForeignKey, type Table } from "./catalogue";

/** The server's or one person's, and no team's. A table that is neither here nor reached from a team fails a test. */
export const NOT_A_TEAMS = [
  "AccountLink",
  "Backup",
  "Identity",
  "Job",
  "Notification",
  "SecondFactor",
  "Session",
  "Throttle",
  "Upload",
  "WorkerHeartbeat",
];
/** Of the people that the team's rows name, only what its documents show. */
const OF_A_PERSON = ["id", "name", "email", "crea"];
const WITHHELD = /hash|secret|token|password|^searchText$/i;

/** `where` picks the rows of the team whose id is `$1`. */
export type TeamTable = { name: string; columns: string[]; where: string };

function list(columns: string[]): string {
  return columns.map(quoted).join();
}

/** A row is the team's if it must name the team, or must name a row that is. The shortest such way is taken. */
function ownership(tables: Table[], keys: ForeignKey[]): Map<string, string> {
  const owned = new Map([["Team", "id = $1"]]);
  const candidates = tables.filter(({ name }) => !NOT_A_TEAMS.includes(name) && name !== "User");
  for (const { name, required } of candidates) if (required.includes("teamId")) owned.set(name, '"teamId" = $1');
  // A map's iterator also visits what is added meanwhile.
  for (const [parent, where] of owned) {
    for (const { table, columns, targetColumns } of keys.filter(({ target }) => target === parent)) {
      const required = candidates.find(({ name }) => name === table)?.required ?? [];
      if (!owned.has(table) && columns.every((column) => required.includes(column)))
        owned.set(table, `(${list(columns)}) in (select ${list(targetColumns)} from ${quoted(parent)} where ${where})`);
    }
  }
  return owned;
}

export async function teamTables(connection: Connection): Promise<TeamTable[]> {
  const [tables, keys] = [await listTables(connection), await listForeignKeys(connection)];
  const owned = ownership(tables, keys);
  const people = keys
    .filter(({ table, target }) => target === "User" && owned.has(table))
    .map(({ table, columns }) => `select ${list(columns)} from ${quoted(table)} where ${owned.get(table)}`);
  return [
    ...tables
      .filter(({ name }) => owned.has(name))
      .map(({ name, columns }) => ({
        name,
        columns: columns.filter((column) => !WITHHELD.test(column)),
        where: owned.get(name)!,
      })),
    { name: "User", columns: OF_A_PERSON, where: `id in (${people.join(" union ")})` },
  ];
}
