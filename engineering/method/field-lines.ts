import { cliText } from "@/messages/cli";
import { formText } from "@/messages/form";
import type { Locale } from "@/messages/text";
import { renderText } from "../units/render-text";
import type { Field, Members } from "./fields";

export type FieldLine = [path: string, label: string, accepts: string];

function accepted(field: Field, locale: Locale): string {
  if (field.kind === "recording") return renderText(formText.filePath, locale);
  if (field.kind === "quantity") return field.unit;
  if (field.kind === "flag") return "true, false";
  return field.kind === "choice" || field.kind === "variant" ? field.options.map(({ value }) => value).join(", ") : "";
}

/** A line per input, for the terminal and the reference. */
export function fieldLines(field: Field, locale: Locale, path = ""): FieldLine[] {
  const within = (members: Members): FieldLine[] =>
    Object.entries(members).flatMap(([name, member]) => fieldLines(member, locale, path ? `${path}.${name}` : name));
  const note =
    field.preset !== undefined
      ? `= ${JSON.stringify(field.preset)}`
      : field.optional
        ? renderText(cliText.optional, locale)
        : "";
  const label = renderText(field.label, locale);
  const accepts = [accepted(field, locale), note && `(${note})`].filter(Boolean).join(" ");
  switch (field.kind) {
    case "group":
      return [...(note ? [[path, label, accepts] satisfies FieldLine] : []), ...within(field.members)];
    case "list":
      return [[path, label, accepts], ...fieldLines(field.item, locale, `${path}[]`)];
    case "tuple":
      return [[path, label, accepts], ...field.items.flatMap((item, at) => fieldLines(item, locale, `${path}[${at}]`))];
    case "record":
      return [[path, label, accepts], ...fieldLines(field.item, locale, `${path}.<${renderText(field.key, locale)}>`)];
    case "variant": {
      const lines = new Map<string, { line: FieldLine; kinds: unknown[] }>();
      for (const { value, members } of field.options) {
        for (const line of within(members)) {
          lines.set(line.join(), { line, kinds: [...(lines.get(line.join())?.kinds ?? []), value] });
        }
      }
      const ofKinds = [...lines.values()].map(({ line: [at, name, takes], kinds }): FieldLine => {
        const others = field.options.map(({ value }) => value).filter((value) => !kinds.includes(value));
        const which = others.length === 1 && kinds.length > 2 ? `≠ ${others[0]}` : kinds.join(", ");
        return [at, others.length ? `${name} (${which})` : name, takes];
      });
      return [[`${path}.${field.tag}`, label, accepts], ...ofKinds];
    }
    default:
      return [[path, label, accepts]];
  }
}
