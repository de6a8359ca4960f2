import { randomBytes } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { storeFile } from "@/server/documents/files";
import * as files from "@/server/platform/file-store";
import { isOutage } from "@/server/platform/outage";
import { provideSettings } from "@/server/platform/settings";
import { checkStore } from "@/server/platform/store";
import { emptyDatabase } from "../support/backups";
import { hasMinio, NO_MINIO, startMinio } from "../support/minio";
import { ownerOfNewTeam } from "../support/people";
import { prumo, scratchFolder } from "../support/prumo";
import { problemOf } from "../support/refused";

const missingIn = (env) => prumo(["backup", "unused.zip", "--json"], env).json.error.field;

test("a bucket without its endpoint is refused, since there is no default one", () => {
  expect(missingIn({ PRUMO_S3_BUCKET: "prumo" })).toBe("PRUMO_S3_ENDPOINT");
});

test("files live in a bucket as on a disk, and a backup moves them from one to the other", async ({ skip }) => {
  skip(!hasMinio, NO_MINIO);
  const [minio, folder] = [await startMinio(), scratchFolder()];
  onTestFinished(() => minio.stop().then(() => rmSync(folder, { recursive: true })));
  expect(missingIn({ ...minio.env, PRUMO_S3_SECRET_KEY: "" })).toBe("PRUMO_S3_SECRET_KEY");
  for (const wrong of [{ PRUMO_S3_BUCKET: "other" }, { PRUMO_S3_SECRET_KEY: "wrong" }]) {
    provideSettings({ ...minio.env, ...wrong });
    expect((await checkStore().catch(problemOf)).message).toMatch(
      /could not be opened: The (specified bucket|request sig)/,
    );
  }
  provideSettings({ ...minio.env, PRUMO_DATA: join(folder, "first") });

  // Large enough to go in two parts.
  const bytes = Buffer.alloc(17 * 2 ** 20, randomBytes(1001));
  const { actor } = await ownerOfNewTeam();
  const { sha256 } = await storeFile(actor, "large", [bytes]);
  const empty = await files.storeContent([]);
  expect(await buffer(files.readRange(sha256, 2 ** 24 - 3, 2 ** 24 + 4))).toEqual(
    bytes.subarray(2 ** 24 - 3, 2 ** 24 + 4),
  );
  expect(await files.readWhole(empty.sha256)).toHaveLength(0);
  await files.storePart("upload", "0", Buffer.from("part"));
  expect(String(await buffer(files.readPart("upload", "0", 1, 3)))).toBe("ar");
  await files.removeParts("upload");
  await expect(buffer(files.readPart("upload", "0", 1, 3))).rejects.toMatchObject({ code: "ENOENT" });
  expect(readdirSync(join(folder, "first", "files"), { recursive: true })).toEqual(["partial"]);

  const [file, { DATABASE_URL }] = [join(folder, "backup.zip"), process.env];
  expect(prumo(["backup", file, "--json"], { ...minio.env, DATABASE_URL }).json).toMatchObject({
    files: 2,
    warnings: [],
  });
  await minio.stop();
  expect(await files.readWhole(sha256).catch(isOutage)).toBe(true);
  const onDisk = Object.fromEntries(Object.keys(minio.env).map((name) => [name, ""]));
  provideSettings({ ...onDisk, PRUMO_DATA: join(folder, "second") });
  expect(prumo(["restore", file], { DATABASE_URL: await emptyDatabase() }).status).toBe(0);
  expect((await files.readWhole(sha256)).equals(bytes)).toBe(true);
});
