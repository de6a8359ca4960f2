import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { preparePhoto } from "@/formats/photo";
import { problemOf } from "../support/refused";

/** `marked()` with EXIF orientation 6, encoded by libheif's heif-enc, with the matching `irot` box added. */
const HEIC = readFileSync(join(import.meta.dirname, "../fixtures/turned.heic"));
const plain = (width, height, background) => sharp({ create: { width, height, channels: 4, background } });
/** Blue, 128 by 64, with a red top left corner. */
const marked = () => plain(64, 32, "red").extend({ right: 64, bottom: 32, background: "blue" });

async function redCorner({ jpeg }) {
  const corners = await sharp(jpeg).resize(2, 2, { fit: "fill" }).raw().toBuffer();
  return ["top left", "top right", "bottom left", "bottom right"].filter((_, at) => corners[3 * at] > 128).join();
}

test.each([
  [1, "top left"],
  [2, "top right"],
  [3, "bottom right"],
  [4, "bottom left"],
  [5, "top left"],
  [6, "top right"],
  [7, "bottom right"],
  [8, "bottom left"],
])("EXIF orientation %i stands upright", async (orientation, corner) => {
  for (const format of ["jpeg", "png", "webp"]) {
    const photo = await preparePhoto(await marked().withMetadata({ orientation }).toFormat(format).toBuffer());
    expect([photo.width, photo.height, await redCorner(photo)]).toEqual([
      ...(orientation > 4 ? [64, 128] : [128, 64]),
      corner,
    ]);
  }
});

test("HEIC is read, and turned once", async () => {
  const photo = await preparePhoto(HEIC);
  expect([photo.width, photo.height, await redCorner(photo)]).toEqual([64, 128, "top right"]);
});

test("the position and all other metadata are gone", async () => {
  const exif = { IFD0: { Model: "Example phone" }, IFD3: { GPSLatitudeRef: "S", GPSLatitude: "22/1 57/1 0/1" } };
  const original = await marked().withExif(exif).withXmp("<x:xmpmeta>Example place</x:xmpmeta>").jpeg().toBuffer();
  expect(original.toString("latin1")).toMatch(/Example phone.*Example place/s);
  expect((await preparePhoto(original)).jpeg.toString("latin1")).not.toMatch(/Exif|Example|ICC_PROFILE/);
});

test("a large, transparent image is scaled down onto white", async () => {
  const photo = await preparePhoto(await plain(1000, 4000, "#00000000").png().toBuffer());
  expect(photo).toMatchObject({ width: 400, height: 1600 });
  expect((await sharp(photo.jpeg).stats()).channels.map(({ min }) => min)).toEqual([255, 255, 255]);
});

test("other and damaged files are refused with the cause, and huge ones by their header alone", async () => {
  const jpeg = await marked().resize(1024).jpeg().toBuffer();
  const [hugeJpeg, hugeHeic] = [Buffer.from(jpeg), Buffer.from(HEIC)];
  hugeJpeg.writeUInt32BE(0x3000_3000, jpeg.indexOf("ffc0", 0, "hex") + 5);
  hugeHeic.writeBigUInt64BE(0x2000_0000_2000n, HEIC.indexOf("ispe") + 8);
  const files = [
    [Buffer.from('<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg"/>'), "is SVG"],
    [await marked().gif().toBuffer(), "is GIF"],
    [await marked().avif().toBuffer(), "is AVIF"],
    [Buffer.alloc(0), "not a JPEG"],
    [jpeg.subarray(0, jpeg.length / 2), "damaged"],
    [HEIC.subarray(0, 100), "damaged"],
    [hugeJpeg, "110 megapixels"],
    [hugeHeic, "52 megapixels"],
  ];
  for (const [bytes, cause] of files)
    expect(await preparePhoto(bytes).catch(problemOf)).toEqual({
      field: "file",
      message: expect.stringContaining(cause),
    });
});
