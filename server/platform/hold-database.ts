import { setTimeout as sleep } from "node:timers/promises";
import { connect, type Connection } from "./connection";
import { IN_USE_LOCK } from "./locks";
import { log } from "./log";

const RETRY_MS = 1000;

/**
 * Marks the database as in use until the returned function is called, which says whether no one else uses it.
 * While the database is away, `revive` is called every second.
 */
export async function holdDatabase(url: string, revive = (): void => {}): Promise<() => Promise<boolean>> {
  let isReleased = false;

  async function hold(): Promise<Connection> {
    const connection = await connect(url);
    await connection.query("select pg_advisory_lock_shared($1)", [IN_USE_LOCK]);
    return connection.once("end", () => (holding = regain()));
  }

  async function regain(): Promise<Connection | undefined> {
    if (!isReleased) log.warn("The database is away; trying to reach it again");
    while (!isReleased) {
      revive();
      const connection = await hold().catch(() => undefined);
      if (connection) return connection;
      await sleep(RETRY_MS);
    }
  }

  let holding: Promise<Connection | undefined> = Promise.resolve(await hold());
  return async () => {
    isReleased = true;
    const connection = await holding;
    const answer = await connection
      ?.query<{ last: boolean }>("select pg_try_advisory_lock($1) as last", [IN_USE_LOCK])
      .catch(() => undefined);
    await connection?.end();
    return answer?.rows[0].last ?? true;
  };
}
