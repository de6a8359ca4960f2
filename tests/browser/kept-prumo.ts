// Starting Prumo costs more than most tests do, so a Playwright worker keeps one, and empties it between tests.
import { setTimeout as sleep } from "node:timers/promises";
import { rowsOf, withConnection } from "@/server/platform/connection";
import { until } from "../support/over-http";
import { databaseUrlIn, startPrumo } from "../support/prumo";

const withDatabaseOf = (prumo, work) => withConnection(databaseUrlIn(prumo.env.PRUMO_DATA), work);

async function becomesIdle(connection) {
  // A request of the page that has just closed may still queue a job.
  await sleep(200);
  const isIdle = async () => !(await rowsOf(connection, "select from graphile_worker.jobs")).length;
  return until(isIdle, 10).catch(() => false);
}

export async function startKeptPrumo() {
  // The server's time zone differs from every browser's and team's.
  const prumo = await startPrumo({ TZ: "Pacific/Pago_Pago", PRUMO_WORKERS: "1" });
  const [{ links }] = await withDatabaseOf(prumo, (connection) =>
    rowsOf(connection, `select json_agg(link)::text as links from "AccountLink" link`),
  );
  return Object.assign(prumo, {
    start: async () => Object.assign(prumo, await startPrumo(prumo.env), { setupLink: prumo.setupLink }),
    /** Leaves only the link for the first account. False if a job is still running, which would then fail. */
    empty: () =>
      withDatabaseOf(prumo, async (connection) => {
        if (!(await becomesIdle(connection))) return false;
        const tables = await rowsOf(
          connection,
          "select tablename from pg_tables where schemaname = 'public' and tablename <> 'WorkerHeartbeat'",
        );
        // As a replica, neither foreign keys nor the triggers that guard history object.
        const deletes = tables.map(({ tablename }) => `delete from "${tablename}";`).join("");
        await connection.query(`set session_replication_role = replica; ${deletes}`);
        await connection.query(
          `insert into "AccountLink" select * from json_populate_recordset(null::"AccountLink", $1)`,
          [links],
        );
        return true;
      }),
  });
}
