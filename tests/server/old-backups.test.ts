import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { verifyPdf } from "@/formats/pdf/verify-pdf";
import { signedInBy, signIn } from "@/server/accounts/sessions";
import { db, disconnect, transaction } from "@/server/platform/database";
import { readWhole } from "@/server/platform/file-store";
import { provideSettings } from "@/server/platform/settings";
import { tableOf, type RecordKind } from "@/server/records/kinds";
import { verifyRevision } from "@/server/signing/verify";
import { renderPdf } from "@/workers/jobs/render-pdf";
import { emptyDatabase } from "../support/backups";
import { ACCOUNT } from "../support/over-http";
import { pdfText } from "../support/pdf";
import { apiFor } from "../support/people";
import { prumo, scratchFolder } from "../support/prumo";

const FOLDER = join(import.meta.dirname, "../fixtures/backups");
/** The kinds that the first release's example has, and the router of each. */
const ROUTERS = {
  building: "buildings",
  calculation: "calculations",
  dataset: "datasets",
  document: "documents",
  equipment: "equipment",
  finding: "findings",
  inspection: "inspections",
  instrument: "instruments",
  project: "projects",
  recording: "recordings",
  rotorModel: "rotors",
  study: "studies",
  testRun: "testRuns",
};

test.for(readdirSync(FOLDER))("the example workspace of %s opens, and its signature holds", async (name) => {
  const place = { DATABASE_URL: await emptyDatabase(), PRUMO_DATA: scratchFolder() };
  onTestFinished(() => rmSync(place.PRUMO_DATA, { recursive: true }));
  expect(prumo(["restore", join(FOLDER, name), "--json"], place).json).toMatchObject({ restored: true, warnings: [] });
  await disconnect();
  provideSettings(place);
  const api = apiFor(await signedInBy(await signIn(ACCOUNT.email, ACCOUNT.password, "127.0.0.1")));
  const actor = await db().membership.findFirst({ where: { team: { isExample: true } } });
  const { teamId } = actor;

  for (const [kind, router] of Object.entries(ROUTERS)) {
    const records = await tableOf(kind as RecordKind).findMany({});
    expect(records.length, kind).toBeGreaterThan(0);
    for (const { id } of records) expect(await api[router].get({ teamId, id })).toMatchObject({ id });
  }
  for (const { id } of await db().run.findMany()) await api.calculations.sheet({ teamId, runId: id });
  expect((await api.schedule.list({ teamId })).rows.length).toBeGreaterThan(0);

  // The one whose samples the fixture keeps.
  const { id, file, reading } = await db().recording.findFirst({ orderBy: { id: "asc" }, include: { file: true } });
  expect(await readWhole(file.sha256)).toHaveLength(file.size);
  const view = { teamId, id, channel: reading.channels[0].name, domain: "time", from: 0, to: 1000, columns: 10 };
  expect((await api.recordings.view(view)).values.length).toBeGreaterThan(0);

  for (const { id: revisionId, documentId, title } of await db().revision.findMany()) {
    const payload = { revisionId, locale: "pt-BR" };
    const { fileId } = await transaction(await renderPdf({ actor, recordId: documentId, payload, progress() {} }));
    const { sha256 } = await db().storedFile.findUnique({ where: { id: fileId } });
    expect(await pdfText(await readWhole(sha256))).toContain(title.slice(0, 12));
  }
  const { standing, sha256 } = await verifyRevision((await db().signature.findFirst()).revisionId);
  expect([standing, await verifyPdf(await readWhole(sha256))]).toMatchObject(["current", [{ coversWholeFile: true }]]);
});
