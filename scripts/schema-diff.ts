// Prints the SQL that the migrations lack to match schema.prisma, and exits 1 if there is any.
// It uses Prisma's WebAssembly schema engine, an internal API, and does not see triggers, checks or extensions.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import pg from "pg";
import { openEmbeddedPostgres } from "@/server/platform/embedded-postgres";
import { migrate } from "@/server/platform/migrate";

type Engine = { diff(request: object): Promise<{ stdout: string; exitCode: number }> };
type Bindings = WebAssembly.ModuleImports & {
  __wbg_set_wasm(exports: WebAssembly.Exports): void;
  SchemaEngine: { new: (options: object, log: () => void, adapter: object) => Promise<Engine> };
};

const BINDINGS = "@prisma/schema-engine-wasm/schema_engine_bg";
const [CHAR, TEXT, NAME_ARRAY, TEXT_ARRAY] = [18, 25, 1003, 1009];

async function loadBindings(): Promise<Bindings> {
  const bindings = (await import(BINDINGS)) as Bindings;
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const code = readFileSync(
    createRequire(import.meta.url)
      .resolve(BINDINGS)
      .replace(/js$/, "wasm"),
  );
  const { instance } = await WebAssembly.instantiate(code, { "./schema_engine_bg.js": bindings });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings;
}

/** The adapter cannot read two types of PostgreSQL's catalogue, so they are passed through it as text. */
function catalogueAdapter(pool: pg.Pool): PrismaPg {
  const charColumns = new Map<string, number[]>();
  const query = pool.query.bind(pool) as (config: pg.QueryConfig, values: unknown) => Promise<pg.QueryResult>;
  const retyped: typeof query = async (config, values) => {
    const result = await query(config, values);
    const fields = result.fields ?? [];
    charColumns.set(
      config.text,
      fields.flatMap(({ dataTypeID }, at) => (dataTypeID === CHAR ? [at] : [])),
    );
    for (const field of fields)
      field.dataTypeID = { [CHAR]: TEXT, [NAME_ARRAY]: TEXT_ARRAY }[field.dataTypeID] ?? field.dataTypeID;
    return result;
  };
  const factory = new PrismaPg(Object.assign(pool, { query: retyped }));
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (request) => {
      const result = await queryRaw(request);
      for (const at of charColumns.get(request.sql) ?? []) result.columnTypes[at] = ColumnTypeEnum.Character;
      return result;
    };
    return adapter;
  };
  return factory;
}

const scratch = mkdtempSync(join(tmpdir(), "prumo-schema-"));
const database = await openEmbeddedPostgres(scratch);
const pool = new pg.Pool({ connectionString: database.url });
try {
  await migrate(database.url);
  const file = { path: "prisma/schema.prisma", content: readFileSync("prisma/schema.prisma", "utf8") };
  const adapter = bindMigrationAwareSqlAdapterFactory(catalogueAdapter(pool));
  const engine = await (
    await loadBindings()
  ).SchemaEngine.new({ datamodels: [[file.path, file.content]] }, () => {}, adapter);
  const { stdout, exitCode } = await engine.diff({
    from: { tag: "schemaDatasource", files: [file], configDir: "." },
    to: { tag: "schemaDatamodel", files: [file] },
    filters: { externalTables: [], externalEnums: [] },
    script: true,
    exitCode: true,
  });
  console.log(exitCode ? stdout : "The migrations match the schema.");
  process.exitCode = exitCode ? 1 : 0;
} finally {
  await pool.end();
  await database.close();
  rmSync(scratch, { recursive: true });
}
