import { z } from "zod";
import { convert, UNCHANGED } from "@/engineering/instrument/channel-calibration";
import type { Points } from "@/engineering/signal/pyramid";
import type { Actor } from "../access/actor";
import { found } from "../platform/errors";
import { readPyramid } from "./pyramids";
import { getRecording } from "./recordings";

const position = z.int().min(0);
/** `from` and `to` count samples, or bins of the spectrum. */
export const viewQuery = z.object({
  channel: z.string().max(300),
  domain: z.enum(["time", "spectrum"]),
  from: position,
  to: position,
  columns: z.int().min(1).max(4000),
});

/** A stretch of one channel, calibrated, thinned so that it keeps every peak. */
export async function viewRecording(
  actor: Actor,
  id: string,
  { channel, domain, ...window }: z.infer<typeof viewQuery>,
): Promise<Points & { width: number }> {
  const { reading, calibrations } = await getRecording(actor, id);
  const { sha256, channels } = found(reading?.pyramids);
  const stored = found(channels[reading!.channels.findIndex(({ name }) => name === channel)]);
  const conversion = calibrations.find((one) => one.channel === channel)?.conversion ?? UNCHANGED;
  const view = await readPyramid(sha256, stored[domain], window);
  // A spectrum is taken without the mean, so only the gain bears on it.
  const calibrated = (value: number): number =>
    domain === "time" ? convert(conversion, value) : Math.abs(conversion.gain) * value;
  return { ...view, values: view.values.map(calibrated) };
}
