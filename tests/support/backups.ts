import { randomUUID } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { inject } from "vitest";
import { openPromise } from "yauzl";
import { quoted, rowsOf, withConnection } from "@/server/platform/connection";

export function query(url, sql) {
  return withConnection(url, (connection) => rowsOf(connection, sql));
}

export async function emptyDatabase(options = "") {
  const [{ url }, name] = [inject("postgres"), `test_${randomUUID().replaceAll("-", "")}`];
  await query(url, `create database ${name} ${options}`);
  return url.replace(/postgres$/, name);
}

/** Every row of everything that holds rows, in any schema but the queue's: asked apart from the code under test. */
export function contentOf(url) {
  return withConnection(url, async (connection) => {
    const tables = await rowsOf(
      connection,
      `select nspname, relname from pg_class join pg_namespace n on n.oid = relnamespace
       where relkind in ('r', 'p', 'm') and nspname !~ '^(pg_|information_schema|graphile_worker|migrations)'`,
    );
    const content = {};
    for (const { nspname, relname } of tables) {
      const rows = await rowsOf(connection, `select t::text from ${quoted(nspname)}.${quoted(relname)} t order by 1`);
      content[relname] = rows.map(({ t }) => t);
    }
    return content;
  });
}

export async function unzipped(file) {
  const [zip, entries] = [await openPromise(file, { autoClose: false }), {}];
  for await (const entry of zip.eachEntry())
    entries[entry.fileName] = await buffer(await zip.openReadStreamPromise(entry));
  zip.close();
  return entries;
}
