import { randomUUID } from "node:crypto";
import pg from "pg";
import { afterAll, inject } from "vitest";
import { disconnect } from "@/server/platform/database";
import { closeEvents } from "@/server/platform/events";
import { provideSettings } from "@/server/platform/settings";
import { CLEAN } from "./prumo";

const { url, folder } = inject("postgres");
const name = `test_${randomUUID().replaceAll("-", "")}`;
const admin = new pg.Client(url);
await admin.connect();
await admin.query(`create database ${name} template migrated`);
await admin.end();
provideSettings({
  ...CLEAN,
  DATABASE_URL: url.replace(/postgres$/, name),
  PRUMO_DATA: folder,
  PRUMO_SECRET: randomUUID(),
});

afterAll(async () => {
  await closeEvents();
  await disconnect();
});
