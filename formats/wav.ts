// RIFF WAVE, its big-endian twin RIFX, and RF64 or BW64 for long recordings.
import { refuse } from "@/engineering/input-error";
import { formatText as text } from "@/messages/formats";
import { fill } from "@/messages/text";
import type { Allowance } from "./binary/allowance";
import { Cursor, damaged, untilCut } from "./binary/cursor";
import type { NumberType } from "./binary/numbers";
import type { Contents } from "./contents";

const CODING = { pcm: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe };
const CODEC_NAMES: Record<number, string> = { 2: "ADPCM", 0x11: "ADPCM", 0x31: "GSM", 0x50: "MPEG", 0x55: "MP3" };
const SIZE_ELSEWHERE = 0xffffffff;

type Format = { channels: number; rate: number; frame: number; type: NumberType; scale: (stored: number) => number };

/** ITU-T G.711, on the scale of 16 bits. */
function fromALaw(stored: number): number {
  const [segment, step] = [((stored ^ 0x55) >> 4) & 7, (stored ^ 0x55) & 15];
  const size = segment ? (16 * step + 264) << (segment - 1) : 16 * step + 8;
  return (stored & 0x80 ? size : -size) / 2 ** 15;
}

function fromMuLaw(stored: number): number {
  const size = ((8 * (~stored & 15) + 132) << ((~stored >> 4) & 7)) - 132;
  return (stored & 0x80 ? size : 0 - size) / 2 ** 15;
}

function formatOf(cursor: Cursor): Format {
  const [tag, channels, rate, , frame, bits] = [2, 2, 4, 4, 2, 2].map((size) => cursor.unsigned(size));
  if (tag === CODING.extensible) cursor.take(8);
  const coding = tag === CODING.extensible ? cursor.unsigned(4) : tag;
  if (!Object.values(CODING).includes(coding))
    refuse("file", fill(text.wavCodec, { codec: CODEC_NAMES[coding] ?? `0x${coding.toString(16)}` }));
  const size = frame / channels;
  const format = (kind: NumberType["kind"], scale: Format["scale"]): Format => {
    return { channels, rate, frame, type: { kind, size }, scale };
  };
  if (!Number.isInteger(size) || size < 1 || size > 8 || bits > 8 * size) damaged("WAV", text.badSizes);
  if (coding === CODING.float && (size === 4 || size === 8)) return format("f", (stored) => stored);
  if (coding === CODING.aLaw && size === 1) return format("u", fromALaw);
  if (coding === CODING.muLaw && size === 1) return format("u", fromMuLaw);
  if (coding !== CODING.pcm) damaged("WAV", text.badSizes);
  // Fewer bits than the container holds are its highest ones, so the container gives the full scale.
  const fullScale = 2 ** (8 * size - 1);
  return size === 1 ? format("u", (stored) => stored / fullScale - 1) : format("i", (stored) => stored / fullScale);
}

export function readWav(bytes: Buffer, allowance: Allowance): Contents {
  const little = bytes.toString("latin1", 0, 4) !== "RIFX";
  const cursor = new Cursor(bytes, little, 12);
  const found: { format?: Format; data?: Buffer; longSize?: number; isCut?: boolean } = {};
  untilCut(() => {
    while (!found.format || !found.data) {
      const [id, stated] = [cursor.take(4).toString("latin1"), cursor.unsigned(4)];
      let size = id === "data" && stated === SIZE_ELSEWHERE ? (found.longSize ?? Infinity) : stated;
      // A recorder that loses power never goes back to write the size.
      if (id === "data" && !size && !/^(LIST|id3 |)$/.test(bytes.toString("latin1", cursor.at, cursor.at + 4)))
        size = Infinity;
      const body = cursor.takeUpTo(size);
      cursor.takeUpTo(body.length % 2);
      if (id === "ds64") found.longSize = new Cursor(body, little, 8).unsigned(8);
      if (id === "fmt ") found.format = formatOf(new Cursor(body, little));
      if (id === "data") Object.assign(found, { data: body, isCut: body.length < size });
    }
  });
  const { format, data, isCut } = found;
  if (!format || !data) damaged("WAV", text.endsEarly);
  const { channels: length, rate, frame, type, scale } = format;
  allowance.countChannels(length);
  const count = Math.floor(data.length / frame);
  const channels = Array.from({ length }, (_, at) => {
    const samples = allowance.numbers(data, { type, little, offset: at * type.size, count, stride: frame });
    for (let i = 0; i < count; i++) samples[i] = scale(samples[i]);
    return { name: "", unit: null, sampleRate: rate, samples };
  });
  return { channels, warnings: isCut ? [text.cutShort] : [] };
}
