import type decodeHeic from "heic-decode";
import sharp, { type Sharp } from "sharp";
import { isInputError, refuse } from "@/engineering/input-error";
import { photoFileText as text } from "@/messages/photo-file";
import { fill } from "@/messages/text";

const LONGEST_SIDE = 1600;
const MOST_MEGAPIXELS = 110;
/** HEIC is decoded whole, in memory. */
const MOST_HEIC_MEGAPIXELS = 52;

/** By the first bytes, read as Latin-1. Nothing reaches a decoder unless it is one of the first four. */
const SIGNATURES: [string, RegExp][] = [
  ["JPEG", /^\xff\xd8\xff/],
  ["PNG", /^\x89PNG/],
  ["WebP", /^RIFF.{4}WEBP/s],
  ["HEIC", /^.{4}ftyp(?!.{0,24}avif)(hei[cx]|hev[cx]|m[is]f1)/s],
  ["AVIF", /^.{4}ftyp.{0,24}avi[fs]/s],
  ["MP4/MOV", /^.{4}ftyp/s],
  ["GIF", /^GIF8/],
  ["TIFF/RAW", /^(II\*\0|MM\0\*)/],
  ["BMP", /^BM.{4}\0{4}/s],
  ["PDF", /^%PDF-/],
  ["SVG", /<svg[\s>]/i],
];

export function formatOfPicture(bytes: Buffer): string | undefined {
  const head = bytes.toString("latin1", 0, 2048);
  return SIGNATURES.find(([, pattern]) => pattern.test(head))?.[0];
}

function limitPixels({ width, height }: { width: number; height: number }, limit: number): void {
  if (width * height > limit * 1e6) refuse("file", fill(text.tooManyPixels, { limit }));
}

/** The decoder applies the file's own rotation, which in HEIC overrules EXIF. */
async function openHeic(bytes: Buffer, heic: typeof decodeHeic): Promise<Sharp> {
  // The package's types lack the sizes and `dispose`.
  const images = (await heic.all({ buffer: bytes })) as unknown as {
    0: { width: number; height: number; decode(): ReturnType<typeof heic> };
    dispose(): void;
  };
  try {
    limitPixels(images[0], MOST_HEIC_MEGAPIXELS);
    const { data, width, height } = await images[0].decode();
    return sharp(data, { raw: { width, height, channels: 4 } });
  } finally {
    images.dispose();
  }
}

async function openWithSharp(bytes: Buffer): Promise<Sharp> {
  // Some phones write harmless flaws into every JPEG, so a warning does not stop it.
  const image = sharp(bytes, { failOn: "error", limitInputPixels: false });
  limitPixels(await image.metadata(), MOST_MEGAPIXELS);
  return image.autoOrient();
}

/** An upright JPEG for pages and reports, with no metadata and so no GPS position. */
export async function preparePhoto(bytes: Buffer): Promise<{ jpeg: Buffer; width: number; height: number }> {
  const format = formatOfPicture(bytes) ?? refuse("file", text.notAPhoto);
  if (!["JPEG", "PNG", "WebP", "HEIC"].includes(format)) refuse("file", fill(text.otherFormat, { format }));
  // Loaded outside the `try`: a decoder that does not load is no fault of the photo.
  const heic = format === "HEIC" && (await import("heic-decode")).default;
  try {
    const image = await (heic ? openHeic(bytes, heic) : openWithSharp(bytes));
    const { data, info } = await image
      .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: "inside", withoutEnlargement: true })
      .flatten({ background: "white" })
      .jpeg({ quality: 82 })
      .toBuffer({ resolveWithObject: true });
    return { jpeg: data, width: info.width, height: info.height };
  } catch (error) {
    if (isInputError(error)) throw error;
    refuse("file", text.damaged);
  }
}
