import { rmSync } from "node:fs";
import pg from "pg";
import { prepare } from "@/scripts/prepare.js";
import { openEmbeddedPostgres } from "@/server/platform/embedded-postgres";
import { migrate } from "@/server/platform/migrate";
import { scratchFolder } from "./prumo";

/** One real PostgreSQL for the run, with a migrated database that each test file copies. */
export default async function setUp(project) {
  await prepare({ web: false });
  const folder = scratchFolder();
  const { url, close } = await openEmbeddedPostgres(folder);
  const admin = new pg.Client(url);
  await admin.connect();
  await admin.query("create database migrated");
  await admin.end();
  await migrate(url.replace(/postgres$/, "migrated"));
  project.provide("postgres", { url, folder });
  return async () => {
    await close();
    rmSync(folder, { recursive: true });
  };
}
