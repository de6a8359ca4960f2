import { readFileSync } from "node:fs";
import { link, mkdir, readdir, readFile, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { to as copyTo } from "pg-copy-streams";
import { refuse } from "@/engineering/input-error";
import { writeZip, type ZipEntry } from "@/formats/write-zip";
import { backupText as text } from "@/messages/backup";
import { fill, type Text } from "@/messages/text";
import { beginSnapshot, connect, hasTable, quoted, rowsOf, type Connection } from "../platform/connection";
import { unlessMissing, writeDurably } from "../platform/durable-file";
import { checksumIn, contentKey, measured, readKey } from "../platform/file-store";
import { SCHEMA_LOCK } from "../platform/locks";
import { appliedMigrations } from "../platform/migrate";
import { packagePath } from "../platform/package-root";
import { settings } from "../platform/settings";
import { localPath, store, type Stored } from "../platform/store";
import { listTables } from "./catalogue";
import { FORMAT, isBackedUp, MANIFEST, QUEUE, SECRET_NAME, tablePath, type Manifest } from "./manifest";

export type Written = { manifest: Manifest; size: number; warnings: Text[] };
type Options = { filesBeside?: boolean; signal?: AbortSignal };

/** All but the embedded database's password, which each installation makes for itself. */
async function secretNames(folder: string): Promise<string[]> {
  const names = (await readdir(folder).catch(unlessMissing)) ?? [];
  return names.filter((name) => name !== "database" && SECRET_NAME.test(name));
}

function jsonEntry(path: string, value: unknown): ZipEntry {
  return { path, bytes: [Buffer.from(JSON.stringify(value))], compress: true };
}

/** The queue's public view leaves the payload out. */
async function queuedTasks(connection: Connection): Promise<unknown[]> {
  if (!(await hasTable(connection, "graphile_worker._private_jobs"))) return [];
  return rowsOf(
    connection,
    `select identifier as name, payload, priority, run_at as "runAt", array(select jsonb_object_keys(flags)) as flags
     from graphile_worker._private_jobs job join graphile_worker._private_tasks task on task.id = task_id
     where attempts < max_attempts or locked_at is not null order by job.id`,
  );
}

class BackupWriter {
  readonly manifest: Manifest = {
    format: FORMAT,
    version: (JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string }).version,
    createdAt: new Date().toISOString(),
    migrations: [],
    tables: [],
    sequences: [],
    secrets: [],
    files: [],
    filesBeside: [],
    checksums: {},
  };
  readonly warnings: Text[] = [];
  sizeBeside = 0;
  /** Keys that rows point at, until each is found sound. */
  private readonly lacking = new Set<string>();

  constructor(
    private readonly url: string,
    private readonly folder: string,
    private readonly options: Options,
  ) {}

  /** Rows first: a file is stored before any row points at it and is never removed, so none can be missed. */
  async *entries(): AsyncGenerator<ZipEntry> {
    for (const part of [this.database(), this.secrets(), this.files()]) {
      for await (const entry of part) {
        this.options.signal?.throwIfAborted();
        const { bytes, content } = measured(entry.bytes);
        yield { ...entry, bytes };
        this.manifest.checksums[entry.path] = content.sha256;
      }
    }
    const [first] = this.lacking;
    if (first) this.warnings.push(fill(text.filesLacking, { count: this.lacking.size, first }));
    yield jsonEntry(MANIFEST, this.manifest);
  }

  private async *database(): AsyncGenerator<ZipEntry> {
    const connection = await connect(this.url);
    try {
      await connection.query(`select pg_advisory_lock_shared(${SCHEMA_LOCK})`);
      await beginSnapshot(connection);
      this.manifest.migrations = await appliedMigrations(connection);
      if (!this.manifest.migrations.length) refuse("DATABASE_URL", text.noData);
      for (const { name, columns } of await listTables(connection)) {
        const rows = connection.query(copyTo(`copy ${quoted(name)} (${columns.map(quoted).join()}) to stdout`));
        yield { path: tablePath(name), bytes: rows, compress: true };
        // The count comes in a message after the last row, and so before the answer to another query.
        await connection.query("select");
        this.manifest.tables.push({ name, columns, rows: rows.rowCount });
      }
      yield jsonEntry(QUEUE, await queuedTasks(connection));
      this.manifest.sequences = await rowsOf(
        connection,
        `select sequencename as name, last_value::text as value from pg_sequences
         where schemaname = 'public' and last_value is not null`,
      );
      for (const { sha256 } of await rowsOf<{ sha256: string }>(connection, 'select distinct sha256 from "StoredFile"'))
        this.lacking.add(contentKey(sha256));
    } finally {
      await connection.end();
    }
  }

  private async *secrets(): AsyncGenerator<ZipEntry> {
    const folder = join(settings().PRUMO_DATA, "secrets");
    this.manifest.secrets = await secretNames(folder);
    for (const name of this.manifest.secrets)
      yield { path: `secrets/${name}`, bytes: [await readFile(join(folder, name))], compress: false };
  }

  private async *files(): AsyncGenerator<ZipEntry> {
    for await (const stored of (await store()).list("")) {
      const { key } = stored;
      const [path, sha256] = [`files/${key}`, checksumIn(key)];
      if (sha256 && this.options.filesBeside) await this.keepBeside(stored);
      else if (sha256) {
        yield { path, bytes: readKey(key), compress: true };
        this.manifest.files.push(key);
        if (this.manifest.checksums[path] === sha256) this.lacking.delete(key);
        else this.lacking.add(key);
      } else if (isBackedUp(key)) {
        // A part of an upload, which is small, and goes when the upload ends.
        const part = await buffer(readKey(key)).catch(unlessMissing);
        if (!part) continue;
        yield { path, bytes: [part], compress: false };
        this.manifest.files.push(key);
      }
    }
  }

  /** Once for all backups in the folder: as a second name where the disk is the same, and otherwise as a copy. */
  private async keepBeside({ key, size }: Stored): Promise<void> {
    this.options.signal?.throwIfAborted();
    const path = join(this.folder, "files", key);
    if ((await stat(path).catch(unlessMissing))?.size !== size) {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await link(localPath(key), path).catch(() => writeDurably(path, readKey(key), this.folder));
    }
    this.manifest.filesBeside.push(key);
    this.lacking.delete(key);
    this.sizeBeside += size;
  }
}

/** The database at one instant, with its files and secrets. It blocks no one, and `file` appears whole or not at all. */
export async function writeBackup(url: string, file: string, options: Options = {}): Promise<Written> {
  const writer = new BackupWriter(url, dirname(file), options);
  await writeDurably(file, writeZip(writer.entries()));
  return { manifest: writer.manifest, warnings: writer.warnings, size: (await stat(file)).size + writer.sizeBeside };
}
