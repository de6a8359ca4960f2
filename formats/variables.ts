// MAT, HDF5 and numpy files hold variables, not channels. These rules tell which are signals, and at what rate.
import type { Channel } from "@/engineering/signal/channel";
import { formatText as text } from "@/messages/formats";
import { fill, type Text } from "@/messages/text";
import type { Allowance } from "./binary/allowance";
import type { Contents } from "./contents";
import { excerpt } from "./table/cells";
import { withTimeAsRate } from "./time-channel";

/** In `shape`, the first index runs fastest. A file cut short has fewer `values` than its shape says. */
export type Matrix = { shape: number[]; values: Float64Array; attributes?: Variable[] };
/** A member's name continues its parent's: `.field`, `{2}` or `(2)`. */
export type Variable = { name: string } & (Matrix | { words: string } | { members: Variable[] } | { unread: Text });

/** In order of trust. The last pair may mean something else, such as a shaft's rate, so its use is reported. */
const RATE_NAMES: [RegExp, "rate" | "step"][] = [
  [/^(fs|sr|fsamp|srate|sampl(e|ing)(rate|freq(uency)?)|(taxa|freq(uencia)?)(de)?amostragem)(hz)?$/, "rate"],
  [/^(dt|deltat|tinterval|timestep|sampl(e|ing)(interval|period|time)|xinc(rement)?)$/, "step"],
  [/^(rate|taxa|fa)$/, "rate"],
  [/^(ts|interval|increment)$/, "step"],
];
const TRUSTED_NAMES = 2;
const UNIT_NAME = /^(y?units?|unidades?)$/;
const LONGEST_NAME = 200;

function keyOf({ name }: Variable): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}

export function sizeOf(shape: number[]): number {
  return shape.includes(0) ? 0 : shape.reduce((product, length) => product * length, 1);
}

export function complexVariable(name: string, real: Matrix, imaginary: Matrix): Variable {
  return {
    name,
    members: [
      { name: ".real", ...real },
      { name: ".imag", ...imaginary },
    ],
  };
}

function rateAmong(variables: Variable[], warnings: Text[]): number | undefined {
  for (const [rank, [pattern, meaning]] of RATE_NAMES.entries()) {
    const found = variables.find((one) => "values" in one && sizeOf(one.shape) === 1 && pattern.test(keyOf(one)));
    if (!found || !("values" in found)) continue;
    const rate = Number((meaning === "rate" ? found.values[0] : 1 / found.values[0]).toPrecision(12));
    if (!(rate > 0 && Number.isFinite(rate))) continue;
    if (rank >= TRUSTED_NAMES)
      warnings.push(
        fill(text.rateAssumed, { name: excerpt(found.name.replace(/^\./, "")), rate: { value: rate, unit: "Hz" } }),
      );
    return rate;
  }
  return undefined;
}

function wordsAmong(variables: Variable[], pattern: RegExp): string | undefined {
  return variables.flatMap((one) => ("words" in one && pattern.test(keyOf(one)) ? [one.words] : []))[0];
}

/** Samples run along the longest dimension; each place in the others is a channel. */
function seriesOf({ shape, values }: Matrix, allowance: Allowance): Float64Array[] {
  if (sizeOf(shape) < 2) return [];
  const length = Math.max(...shape);
  const stride = sizeOf(shape.slice(0, shape.indexOf(length)));
  const count = sizeOf(shape) / length;
  allowance.countChannels(count);
  return Array.from({ length: count }, (_, at) => {
    const start = Math.floor(at / stride) * stride * length;
    if (stride === 1) return values.subarray(start, start + length);
    const samples = new Float64Array(Math.max(0, Math.min(length, Math.floor((values.length - start) / stride))));
    for (let i = 0; i < samples.length; i++) samples[i] = values[start + (at % stride) + i * stride];
    return samples;
  });
}

export function contentsOf(variables: Variable[], allowance: Allowance, warnings: Text[]): Contents {
  function channelsIn(members: Variable[], path: string): Channel[] {
    const ownNames = new Map<Channel, string>();
    const channels = members.flatMap((variable): Channel[] => {
      const name = (path + variable.name).slice(0, LONGEST_NAME).replace(/^\./, "");
      if ("members" in variable) return channelsIn(variable.members, name);
      if ("unread" in variable)
        warnings.push(fill(text.unread, { name: excerpt(name, LONGEST_NAME), kind: variable.unread }));
      if (!("values" in variable)) return [];
      const series = seriesOf(variable, allowance);
      const { attributes = [] } = variable;
      const [unit = null, sampleRate = null] = [wordsAmong(attributes, UNIT_NAME), rateAmong(attributes, warnings)];
      const own = series.map((samples, at) => {
        const numbered = name && series.length > 1 ? `${name} ${at + 1}` : name;
        return { name: numbered, unit, sampleRate, samples };
      });
      if (own.length === 1) ownNames.set(own[0], variable.name.replace(/^\./, ""));
      return withTimeAsRate(own, warnings, () => "");
    });
    if (!channels.length) return [];
    const signals = withTimeAsRate(channels, warnings, (channel) => ownNames.get(channel) || "-");
    const rate = signals.some(({ sampleRate }) => !sampleRate) ? rateAmong(members, warnings) : undefined;
    const unit = wordsAmong(members, UNIT_NAME);
    const label = path && signals.length === 1 ? wordsAmong(members, /^(name|nome|label|title)$/) : undefined;
    return signals.map((own) => ({
      ...own,
      name: label || own.name,
      unit: own.unit ?? unit ?? null,
      sampleRate: own.sampleRate ?? rate ?? null,
    }));
  }
  return { channels: channelsIn(variables, ""), warnings };
}
