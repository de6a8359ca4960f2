import { randomUUID } from "node:crypto";
import pg from "pg";
import { afterAll, inject } from "vitest";
import { disconnect } from "@/server/platform/database";
import { closeEvents } from "@/server/platform/events";
import { provideSettings } from "@/server/platform/settings";

const { url, folder } = inject("postgres");
const name = `test_${randomUUID().replaceAll("-", "")}`;
const admin = new pg.Client(url);
await admin.connect();
await admin.query(`create database ${name} template migrated`);
await admin.end();
provideSettings({
  DATABASE_URL: url.replace(/postgres$/, name),
  PRUMO_DATA: folder,
  PRUMO_SECRET: randomUUID(),
  SMTP_URL: "",
  PRUMO_URL: "",
});

afterAll(async () => {
  await closeEvents();
  await disconnect();
});
