import { createReadStream } from "node:fs";
import type { Readable } from "node:stream";
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  paginateListObjectsV2,
  S3Client,
} from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { settings, type Settings } from "./settings";
import type { Store } from "./store";

/** S3 takes 10,000 parts, so a file may have 160 GB. */
const PART_BYTES = 16 * 2 ** 20;
const clients = new WeakMap<Settings, S3Client>();

/** Everything is stated, so the client never looks for credentials or a region by itself. */
function connect(given: Settings): S3Client {
  // It would warn, outside the log's format, of releases later than the one that package.json pins.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";
  return new S3Client({
    endpoint: given.PRUMO_S3_ENDPOINT,
    region: given.PRUMO_S3_REGION,
    credentials: { accessKeyId: given.PRUMO_S3_ACCESS_KEY!, secretAccessKey: given.PRUMO_S3_SECRET_KEY! },
    defaultsMode: "standard",
    forcePathStyle: true,
    // Not every compatible server knows the newer checksums.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    // A slow download keeps its socket, and must not make other requests wait for one.
    requestHandler: {
      connectionTimeout: 10_000,
      socketTimeout: 120_000,
      httpAgent: { maxSockets: Infinity },
      httpsAgent: { maxSockets: Infinity },
    },
  });
}

function bucket(): { client: S3Client; Bucket: string } {
  const given = settings();
  if (!clients.has(given)) clients.set(given, connect(given));
  return { client: clients.get(given)!, Bucket: given.PRUMO_S3_BUCKET! };
}

export const s3Store: Store = {
  async put(Key, file) {
    const { client, Bucket } = bucket();
    await new Upload({ client, partSize: PART_BYTES, params: { Bucket, Key, Body: createReadStream(file) } }).done();
  },
  async *read(Key, range) {
    const { client, Bucket } = bucket();
    const Range = range && `bytes=${range.start}-${range.end - 1}`;
    const { Body } = await client.send(new GetObjectCommand({ Bucket, Key, Range })).catch((error: Error) => {
      throw error.name === "NoSuchKey" ? Object.assign(error, { code: "ENOENT" }) : error;
    });
    yield* Body as Readable;
  },
  has(Key) {
    const { client, Bucket } = bucket();
    return client.send(new HeadObjectCommand({ Bucket, Key })).then(
      () => true,
      (error: Error) => (error.name === "NotFound" ? false : Promise.reject(error)),
    );
  },
  async *list(folder) {
    const { client, Bucket } = bucket();
    for await (const page of paginateListObjectsV2({ client }, { Bucket, Prefix: folder && `${folder}/` }))
      for (const { Key, Size, LastModified } of page.Contents ?? [])
        yield { key: Key!, size: Size!, changedAt: LastModified! };
  },
  async removeFolder(folder) {
    const { client, Bucket } = bucket();
    for await (const { key } of s3Store.list(folder)) await client.send(new DeleteObjectCommand({ Bucket, Key: key }));
  },
};
