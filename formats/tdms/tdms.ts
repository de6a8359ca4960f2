import type { Channel } from "@/engineering/signal/channel";
import { unitLike } from "@/engineering/units/unit";
import { formatText as text } from "@/messages/formats";
import { fill, type Text } from "@/messages/text";
import type { Allowance } from "../binary/allowance";
import { copyNumbers, readNumber, type Run } from "../binary/numbers";
import type { Contents } from "../contents";
import { excerpt } from "../table/cells";
import { withTimeAsRate } from "../time-channel";
import { applyScales } from "./scaling";
import { TIMESTAMP, walkSegments, type Properties, type TdmsObject } from "./segments";

type Filling = { samples: Float64Array; filled: number; origin?: number };

const CHANNEL_PATH = /^(\/'((?:[^']|'')*)')\/'((?:[^']|'')*)'$/;

/** Seconds from the channel's first stamp: counted from 1904, a double would lose the microseconds. */
function copyStamps(bytes: Buffer, { offset, count, stride = 16, little }: Run, into: Filling): void {
  for (let at = 0; at < count; at++) {
    const start = offset + at * stride;
    const seconds = readNumber(bytes, little ? start + 8 : start, { kind: "i", size: 8 }, little);
    const fraction = readNumber(bytes, little ? start : start + 8, { kind: "u", size: 8 }, little);
    into.samples[into.filled + at] = seconds - (into.origin ??= seconds) + fraction / 2 ** 64;
  }
}

/** The first pass counts, so that each channel is allocated once, at the size that the file really holds. */
function samplesByPath(
  bytes: Buffer,
  allowance: Allowance,
): { found: Map<string, Filling> } & ReturnType<typeof walkSegments> {
  const counts = new Map<string, number>();
  function countRun({ path }: TdmsObject, { count }: Run): void {
    allowance.countSamples(count);
    counts.set(path, (counts.get(path) ?? 0) + count);
  }
  const walked = walkSegments(bytes, countRun, allowance);
  allowance.countChannels(counts.size);
  const found = new Map([...counts].map(([path, count]) => [path, { samples: new Float64Array(count), filled: 0 }]));
  walkSegments(bytes, ({ path, index }, run) => {
    const own = found.get(path)!;
    if (index?.code === TIMESTAMP) copyStamps(bytes, run, own);
    else copyNumbers(bytes, run, own.samples, own.filled);
    const bit = index?.daqmx?.bit;
    if (bit !== undefined)
      for (let at = own.filled; at < own.filled + run.count; at++) own.samples[at] = (own.samples[at] >> bit) & 1;
    own.filled += run.count;
  });
  return { ...walked, found };
}

function channelOf(name: string, samples: Float64Array, owners: Properties[], warnings: Text[]): Channel {
  const [own] = owners;
  const unknownScale = applyScales(samples, owners);
  if (unknownScale) warnings.push(fill(text.unknownScale, { name, scale: excerpt(unknownScale) }));
  const seconds = unitLike(String(own.get("wf_xunit_string") || "s").toLowerCase(), "s")?.factor;
  if (!seconds) warnings.push(fill(text.notOverTime, { name }));
  const sampleRate = Number((1 / (Number(own.get("wf_increment")) * (seconds ?? NaN))).toPrecision(12)) || null;
  const unit = String(own.get("unit_string") || own.get("NI_UnitDescription") || "");
  return { name, unit: (!unknownScale && unit) || null, sampleRate, samples };
}

export function readTdms(bytes: Buffer, allowance: Allowance): Contents {
  const { objects, isWhole, found } = samplesByPath(bytes, allowance);
  const warnings = isWhole ? [] : [text.cutShort];
  const properties = new Map(objects.map((object) => [object.path, object.properties]));
  const groups = new Map<string, Channel[]>();
  const stamps = new Set<Float64Array>();
  for (const { path, index } of objects) {
    const [, groupPath, ...names] = CHANNEL_PATH.exec(path) ?? [];
    const [group, name] = names.map((own) => excerpt(own.replaceAll("''", "'"), 200));
    const samples = found.get(path)?.samples;
    if (groupPath && index?.count && !index.type) warnings.push(fill(text.unread, { name, kind: text.otherKind }));
    if (!groupPath || !samples?.length) continue;
    const owners = [path, groupPath, "/"].flatMap((own) => properties.get(own) ?? []);
    const channel = channelOf(name, samples, owners, warnings);
    if (index?.code === TIMESTAMP) stamps.add(Object.assign(channel, { unit: "s" }).samples);
    groups.set(group, [...(groups.get(group) ?? []), channel]);
  }

  const channels = [...groups].flatMap(([group, members]) => {
    const signals = withTimeAsRate(members, warnings, ({ name, samples }) =>
      stamps.has(samples) ? "time" : name || "-",
    );
    return signals.flatMap((own) => {
      if (!stamps.has(own.samples)) return { ...own, name: groups.size > 1 ? `${group}/${own.name}` : own.name };
      warnings.push(fill(text.unread, { name: own.name, kind: text.otherKind }));
      return [];
    });
  });
  return { channels, warnings };
}
