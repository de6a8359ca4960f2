import { renderText } from "@/engineering/units/render-text";
import { readChannels } from "@/formats/read-recording";
import { problemOf } from "../support/refused";

/** Reads bytes or text, in chunks of a given size, into plain data with English warnings. */
export async function read(file, options = {}, chunkSize = Infinity) {
  const bytes = Buffer.from(file);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.subarray(at, at + chunkSize));
  const { channels, warnings } = await readChannels(chunks, options);
  return {
    channels: channels.map(({ samples, ...rest }) => ({ ...rest, samples: [...samples] })),
    warnings: warnings.map((warning) => renderText(warning, "en")),
  };
}

export function refusal(file, options = {}) {
  return read(file, options).then(
    (result) => Promise.reject(new Error(`Not refused: ${JSON.stringify(result).slice(0, 500)}`)),
    (error) => problemOf(error).message,
  );
}

export function channel(name, samples, sampleRate = null, unit = null) {
  return { name, unit, sampleRate, samples };
}
