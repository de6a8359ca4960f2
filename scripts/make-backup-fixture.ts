// Keeps a backup of the example workspace, with one signed document, as this version of Prumo writes it.
// tests/server/old-backups.test.ts makes every later version open it. Once a version is released, its file stays as it is.
import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { withDatabase } from "@/cli/with-database";
import { ACTIVE } from "@/server/jobs/jobs";
import { db } from "@/server/platform/database";
import { contentKey } from "@/server/platform/file-store";
import { packagePath } from "@/server/platform/package-root";
import { provideSettings } from "@/server/platform/settings";
import { localPath } from "@/server/platform/store";
import { testCertificate } from "@/tests/support/certificate";
import { ACCOUNT, firstUser, until } from "@/tests/support/over-http";
import { CLEAN, prumo as command, startPrumo } from "@/tests/support/prumo";

const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string };
const file = packagePath("tests", "fixtures", "backups", `${version}.zip`);

/** All rows stay. The samples of the other recordings, in the same formats, would make the file five times as large. */
async function keepOneRecording(): Promise<void> {
  const others = await db().recording.findMany({ orderBy: { id: "asc" }, skip: 1, include: { file: true } });
  for (const [sha256] of JSON.stringify(others).matchAll(/[\da-f]{64}/g))
    rmSync(localPath(contentKey(sha256)), { force: true });
}

// Given and not generated, so that the backup holds no secret.
const prumo = await startPrumo({ PRUMO_SECRET: crypto.randomUUID(), PRUMO_URL: "http://prumo.example.com" });
try {
  const { api, openExample, pdfOf } = await firstUser(prumo);
  const { teamId, documents } = await openExample();
  const revisionId = documents.find(({ kind }) => kind === "inspectionReport")!.revisions[0].id;
  await api.review.decide.mutate({ teamId, revisionId, decision: "approved" });
  const { password } = ACCOUNT;
  const certificate = testCertificate({ name: "Example user", password }).toString("base64");
  const { fileId } = await pdfOf(teamId, revisionId);
  await api.signing.sign.mutate({ teamId, revisionId, fileId, certificate, password });
  provideSettings({ ...CLEAN, ...prumo.env });
  await withDatabase(async () => {
    await until(async () => !(await db().job.count({ where: { status: ACTIVE } })));
    await keepOneRecording();
  });
  const { status, stdout, stderr } = command(["backup", file, ...process.argv.slice(2)], prumo.env);
  assert.equal(status, 0, stderr);
  console.log(stdout.split("\n")[0]);
} finally {
  await prumo.stop();
}
