import { inputText } from "@/messages/input";
import type { Text } from "@/messages/text";
import { refuse, type Problem } from "../input-error";
import type { Recording } from "../signal/channel";
import type { Field } from "./fields";
import { membersIn } from "./input-rows";
import { valueAt } from "./validate";

/** Its reader's `warnings` go on the sheet. */
export type LoadedRecording = Recording & { warnings?: Text[] };
/** By reference. */
export type Recordings = ReadonlyMap<string, LoadedRecording>;

type Found = { keys: string[]; reference: string };

function search(field: Field, given: unknown, keys: string[]): Found[] {
  if (field.kind === "recording") return typeof given === "string" && given.trim() ? [{ keys, reference: given }] : [];
  if (typeof given !== "object" || given === null) return [];
  const members: [string, Field][] =
    "item" in field
      ? Object.keys(given).map((key) => [key, field.item])
      : Object.entries(field.kind === "tuple" ? field.items : membersIn(field, given));
  return members.flatMap(([key, member]) => search(member, valueAt(given, [key]), [...keys, key]));
}

/** The recordings that an input names, for the caller of `Method.run` to load. The input need not be valid. */
export function recordingsIn(field: Field, given: unknown): { path: string; reference: string }[] {
  return search(field, given, []).map(({ keys, reference }) => ({ path: keys.join("."), reference }));
}

/** Puts the loaded recordings into `parsed`, and returns their readers' warnings. */
export function fillRecordings(field: Field, given: unknown, parsed: unknown, recordings: Recordings): Problem[] {
  return search(field, given, []).flatMap(({ keys, reference }) => {
    const path = keys.join(".");
    const { name, channels, warnings = [] } = recordings.get(reference) ?? refuse(path, inputText.recordingMissing);
    Object.assign(valueAt(parsed, keys) as Recording, { name, channels });
    return warnings.map((text) => ({ field: path, text }));
  });
}
