import { validate } from "@/engineering/method/validate";
import { probeName, responseInput } from "@/engineering/rotor/simulate";
import { pointLabel } from "@/engineering/rotor/sweep";
import type { Channel } from "@/engineering/signal/channel";
import { renderText, renderValue } from "@/engineering/units/render-text";
import { recordingText as text } from "@/messages/rotors";
import { fill, LOCALES, type Locale } from "@/messages/text";
import { folded } from "../records/search-text";
import type { Simulation } from "./simulated-recordings";

function nameOf({ modelName, over, value, noise, seed }: Simulation, locale: Locale): string {
  const parts = [
    folded(modelName)
      .replace(/\(.*\)/, "")
      .slice(0, 60),
    over === "nothing" ? "" : renderValue(pointLabel(over, value), "en"),
    noise ? `s${seed}` : "",
  ];
  const name = (parts.join(" ").match(/[a-zA-Z\d]+(\.\d+)?/g) ?? []).join("-");
  return renderText(fill(text.fileName, { name }), locale);
}

/** A CSV that says that it is simulated in its name, its first lines and its channels' names. It holds no user's text. */
export function simulatedFile(
  channels: Channel[],
  simulation: Simulation,
  locale: Locale,
): { name: string; content: string } {
  const { method, methodVersion, input, sampleRate, noise, seed, over, value } = simulation;
  const notes = [
    ...LOCALES.map((own) => renderText(text.mark, own)),
    `${method} v${methodVersion}${over === "nothing" ? "" : ` | ${over} ${value} (SI)`} | noise ${noise} | seed ${seed}`,
    ...validate(responseInput, input).probes.map(
      (probe, at) => `${channels[at].name}: ${renderText(probeName(probe), locale).replaceAll(",", "")}`,
    ),
  ];
  const header = ["time (s)", ...channels.map(({ name, unit }) => `${name} (${unit})`)];
  const rows = Array.from(channels[0].samples, (_, at) =>
    [(at / sampleRate).toFixed(12), ...channels.map(({ samples }) => Number(samples[at].toPrecision(7)))].join(),
  );
  const lines = [...notes.map((note) => `# ${note}`), header.join()].concat(rows);
  return { name: nameOf(simulation, locale), content: `\uFEFF${lines.join("\r\n")}\r\n` };
}
