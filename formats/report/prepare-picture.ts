import sharp, { type Sharp } from "sharp";
import { isInputError, refuse } from "@/engineering/input-error";
import { reportFileText as text } from "@/messages/report-format";
import { fill } from "@/messages/text";
import { formatOfPicture, preparePhoto } from "../photo";
import { decodeText } from "../table/decode";

export type PreparedPicture = { bytes: Buffer; type: "jpg" | "png"; width: number; height: number };

const LONGEST_SIDE = 2400;
const MOST_MEGAPIXELS = 110;
const MOST_SECONDS = 10;
/** A drawing is given this many pixels for each of its own, so that it prints sharp. */
const DRAWING_SCALE = 3;
/** Given bytes and no file, the renderer loads nothing. It would leave a silent gap, so such a drawing is refused. */
const OUTSIDE =
  /<(?:\w+:)?(?:image|use|feImage|include)\b[^<>]*?\bhref\s*=\s*["'](?!#|data:)|<!ENTITY[^<>]*\b(?:SYSTEM|PUBLIC)\b/i;

async function openDrawing(bytes: Buffer): Promise<Sharp> {
  const svg = decodeText(bytes).replace(/^\s*<\?xml[^>]*>/, "");
  if (OUTSIDE.test(svg)) refuse("file", text.outsideReference);
  const { width, height } = await sharp(Buffer.from(svg), { limitInputPixels: false }).metadata();
  return sharp(Buffer.from(svg), {
    density: Math.max(1, 72 * Math.min(DRAWING_SCALE, LONGEST_SIDE / Math.max(width, height))),
  });
}

async function openBitmap(bytes: Buffer): Promise<Sharp> {
  const image = sharp(bytes, { failOn: "error", limitInputPixels: false });
  const { width, height } = await image.metadata();
  if (width * height > MOST_MEGAPIXELS * 1e6) refuse("file", fill(text.tooManyPixels, { limit: MOST_MEGAPIXELS }));
  return image.autoOrient();
}

/** Upright and without metadata. A photo becomes a JPEG, and what may hold fine lines a PNG. Runs on the server only. */
export async function preparePicture(bytes: Buffer): Promise<PreparedPicture> {
  const format = formatOfPicture(bytes) ?? "";
  if (format === "JPEG" || format === "HEIC") {
    const { jpeg, width, height } = await preparePhoto(bytes);
    return { bytes: jpeg, type: "jpg", width, height };
  }
  if (!["PNG", "WebP", "GIF", "SVG"].includes(format)) refuse("file", text.notAPicture);
  try {
    const image = await (format === "SVG" ? openDrawing(bytes) : openBitmap(bytes));
    const { data, info } = await image
      .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: "inside", withoutEnlargement: true })
      .flatten({ background: "white" })
      .timeout({ seconds: MOST_SECONDS })
      .png()
      .toBuffer({ resolveWithObject: true });
    return { bytes: data, type: "png", width: info.width, height: info.height };
  } catch (error) {
    if (isInputError(error)) throw error;
    refuse("file", text.damagedPicture);
  }
}
