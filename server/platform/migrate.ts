import { Logger, runMigrations } from "graphile-worker";
import { runner } from "node-pg-migrate";
import { packagePath } from "./package-root";

/** Applies Prumo's migrations in one transaction, then the queue's. Safe to call from several machines at once. */
export async function migrate(databaseUrl: string): Promise<void> {
  await runner({
    databaseUrl,
    dir: packagePath("prisma", "migrations"),
    direction: "up",
    migrationsSchema: "migrations",
    migrationsTable: "applied",
    createMigrationsSchema: true,
    singleTransaction: true,
    advisoryLockMode: "wait",
    log: () => {},
  });
  await runMigrations({ connectionString: databaseUrl, logger: new Logger(() => () => {}) });
}
