// What PostgreSQL says of its own schema, so that a new table needs no line here.
import { rowsOf, type Connection } from "../platform/connection";

export type Table = { name: string; columns: string[]; required: string[] };
export type ForeignKey = {
  name: string;
  table: string;
  columns: string[];
  target: string;
  targetColumns: string[];
  definition: string;
};

/** For a `where`: the object is Prumo's, and not an extension's. */
export function isOwn(oid: string, namespace: string): string {
  return `${namespace} = 'public'::regnamespace and not exists (select from pg_depend where objid = ${oid} and deptype = 'e')`;
}

export function listTables(connection: Connection): Promise<Table[]> {
  return rowsOf(
    connection,
    `select relname as name, array_agg(attname::text order by attnum) as columns,
       coalesce(array_agg(attname::text) filter (where attnotnull), '{}') as required
     from pg_class c join pg_attribute on attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
     where relkind = 'r' and ${isOwn("c.oid", "relnamespace")} group by relname order by relname`,
  );
}

export function listForeignKeys(connection: Connection): Promise<ForeignKey[]> {
  const names = (numbers: string, table: string): string =>
    `array(select attname::text from unnest(${numbers}) with ordinality k(number, place)
           join pg_attribute on attrelid = ${table} and attnum = number order by place)`;
  return rowsOf(
    connection,
    `select conname as name, own.relname as table, other.relname as target, pg_get_constraintdef(c.oid) as definition,
       ${names("conkey", "conrelid")} as columns, ${names("confkey", "confrelid")} as "targetColumns"
     from pg_constraint c join pg_class own on own.oid = conrelid join pg_class other on other.oid = confrelid
     where contype = 'f' and ${isOwn("own.oid", "connamespace")} order by conname`,
  );
}
