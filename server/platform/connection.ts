import pg from "pg";

export type Connection = pg.Client;
export const quoted = pg.escapeIdentifier;

/** Tells this process's own connections from all others. */
export const OWN_NAME = `prumo ${crypto.randomUUID()}`;

export async function connect(url: string): Promise<Connection> {
  const options = { connectionString: url, application_name: OWN_NAME, connectionTimeoutMillis: 15_000 };
  // A lost connection also fails its query, which is where it is dealt with.
  const client = new pg.Client({ ...options, keepAlive: true }).on("error", () => {});
  await client.connect();
  return client;
}

/** A connection apart from the pool, for long transactions and unknown schemas. What is not committed is undone. */
export async function withConnection<Result>(
  url: string,
  work: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  const connection = await connect(url);
  try {
    return await work(connection);
  } finally {
    await connection.end();
  }
}

export async function rowsOf<Row>(connection: Connection, sql: string, values: unknown[] = []): Promise<Row[]> {
  return (await connection.query(sql, values)).rows as Row[];
}

export async function hasTable(connection: Connection, name: string): Promise<boolean> {
  return (await rowsOf(connection, "select where to_regclass($1) is not null", [name])).length > 0;
}

/** All later queries see the database as it is now, and write values in one way whatever the server's settings. */
export async function beginSnapshot(connection: Connection): Promise<void> {
  await connection.query(`
    begin isolation level repeatable read read only;
    set local timezone = 'UTC'; set local datestyle = 'ISO'; set local extra_float_digits = 3;
    set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0`);
}
