import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { buf as crc32 } from "crc-32";
import { expect, test } from "vitest";
import { PART_BYTES } from "@/formats/upload-parts";
import { getUpload, joinedParts, removeStaleUploads } from "@/server/datasets/resumable";
import { db } from "@/server/platform/database";
import { UPLOADS } from "@/server/uploads";
import { finishUpload } from "@/workers/jobs/finish-upload";
import { runJob, testRunOf } from "../support/lab";
import { memberOf, ownerOfNewTeam, refusal } from "../support/people";

const FILE = Buffer.alloc(PART_BYTES + 5, "0123456");
const PARTS = [FILE.subarray(0, PART_BYTES), FILE.subarray(PART_BYTES)];

async function started() {
  const owner = await ownerOfNewTeam();
  const { api, teamId, actor } = owner;
  const place = { teamId, testRunId: (await testRunOf(owner)).id };
  const begin = (size = FILE.length) => api.uploads.begin({ ...place, name: "big.csv", size });
  const { id } = await begin();
  const send = (part, bytes = PARTS[part], checksum = crc32(bytes), who = actor) =>
    UPLOADS.parts(who, { id, part: `${part}`, checksum: `${checksum}` }, [bytes]);
  return { ...owner, id, place, begin, send };
}

test("an upload goes on from the parts that arrived, and gives the file byte for byte", async () => {
  const { api, teamId, actor, id, place, begin, send } = await started();
  await send(0, Buffer.alloc(PART_BYTES));
  expect((await refusal(api.uploads.finish({ teamId, id }))).message).toMatch(/missing/);
  expect(await begin()).toMatchObject({ id, checksums: [crc32(Buffer.alloc(PART_BYTES))] });
  await send(1);
  await send(0);
  const job = await api.uploads.finish({ teamId, id });
  expect(await api.uploads.finish({ teamId, id })).toEqual(job);
  expect((await refusal(send(1))).code).toBe("CONFLICT");
  const across = joinedParts(await getUpload(actor, id)).read(PART_BYTES - 2, PART_BYTES + 2);
  expect(await buffer(across)).toEqual(FILE.subarray(PART_BYTES - 2, PART_BYTES + 2));

  const { file } = await api.recordings.get({ teamId, id: (await runJob(finishUpload, actor, id)).recordId });
  expect(file.sha256).toBe(createHash("sha256").update(FILE).digest("hex"));
  expect(await api.uploads.unfinished(place)).toEqual([]);
  await api.uploads.discard({ teamId, id });
  expect(await db().upload.count({ where: { id } })).toBe(0);
});

test("a part is refused when it is early, cut, damaged, too long or someone else's, and so is too large a file", async () => {
  const upload = await started();
  const { begin, send } = upload;
  const message = async (call) => (await refusal(call)).message;
  expect(await message(send(1))).toMatch(/missing/);
  expect(await message(send(0, PARTS[1]))).toMatch(/damaged/);
  expect(await message(send(0, PARTS[0], 1))).toMatch(/damaged/);
  expect(await message(send(0, FILE))).toMatch(/larger than 8 MB/);
  expect(await message(send(0, PARTS[0], undefined, (await memberOf(upload, "engineer")).actor))).toMatch(/Not found/);
  expect(await message(begin(2 ** 31 + 1))).toMatch(/larger than 2048 MB/);
  expect((await begin(2 ** 31)).size).toBe(2 ** 31);
  expect((await begin()).checksums).toEqual([]);
});

test("an upload that was left for a week is removed with its parts", async () => {
  const { api, actor, id, place, send } = await started();
  await send(0);
  const parts = joinedParts(await getUpload(actor, id));
  for (const [days, left] of [
    [6, 1],
    [8, 0],
  ]) {
    await db().upload.update({ where: { id }, data: { updatedAt: new Date(Date.now() - days * 86_400_000) } });
    await removeStaleUploads();
    expect(await api.uploads.unfinished(place)).toHaveLength(left);
  }
  await expect(buffer(parts.read(0, 1))).rejects.toThrow(/ENOENT/);
});
