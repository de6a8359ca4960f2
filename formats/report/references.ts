import type { Reference } from "@/engineering/report/tree";
import { renderText } from "@/engineering/units/render-text";
import { reportWords as words } from "@/messages/report-format";
import { fill, type Locale } from "@/messages/text";
import { peopleOf, withoutTex, type Entry } from "./bibtex";
import { safeAddress } from "./inlines";

// Entries in the manner of ABNT NBR 6023, and authors in the text in that of NBR 10520.

const MOST_NAMED = 3;

function listed(parts: (string | false | undefined)[], separator: string): string {
  return parts.filter(Boolean).join(separator);
}

function sentence(text: string): string {
  return text && `${text}${/[.?!]$/.test(text) ? "" : "."} `;
}

export function yearOf({ fields }: Entry, language: Locale): string {
  return withoutTex(fields.year) || (/\d{4}/.exec(fields.date ?? "")?.[0] ?? renderText(words.noDate, language));
}

function creatorsOf({ fields }: Entry): string | undefined {
  const body = fields.organization ?? fields.institution;
  return fields.author || fields.editor || (body && `{${body}}`);
}

/** "Silva; Souza" between parentheses, and "Silva e Souza" in a sentence. */
export function authorsOf(entry: Entry, language: Locale, inText: boolean): string {
  const names = peopleOf(creatorsOf(entry)).map(({ family }) => family);
  if (!names.length) return withoutTex(entry.fields.title ?? entry.key).replace(/^(\S{1,3} \S+|\S+) .*/, "$1 […]");
  if (names.length > MOST_NAMED || names.includes("others")) return `${names[0]} et al.`;
  return inText ? new Intl.ListFormat(language).format(names) : names.join("; ");
}

function fullNames(typed?: string): string {
  const people = peopleOf(typed);
  const names = people
    .filter(({ family }) => family !== "others")
    .map(({ family, given }) => listed([family.toUpperCase(), given], ", "));
  return names.join("; ") + (names.length < people.length ? " et al." : "");
}

export function referenceParts(entry: Entry, language: Locale, yearLetter = ""): Reference["parts"] {
  const { type, fields } = entry;
  const field = (...names: string[]): string => withoutTex(names.map((name) => fields[name]).find(Boolean));
  const say = (name: keyof typeof words): string => renderText(words[name], language);
  const [year, place, container] = [
    yearOf(entry, language) + yearLetter,
    field("address", "location"),
    field("journal", "journaltitle", "booktitle"),
  ];
  const prefixed = (prefix: string, name: string): string =>
    field(name) && `${prefix} ${field(name).replace("–", "-")}`;
  const extent = [prefixed("v.", "volume"), prefixed("n.", "number"), prefixed("p.", "pages")];
  const edition = field("edition").replace(/^(\d+)\D*$/, "$1");
  const title = listed([field("title"), field("subtitle")], ": ");
  const editors = fields.editor ? `${fullNames(fields.editor)} ${say("editors")}` : "";
  const parts: Reference["parts"] = [
    { text: sentence(fields.author || !editors ? fullNames(creatorsOf(entry)) : editors) },
  ];
  const add = (text: string): number => parts.push({ text });

  if (container) add(sentence(title) + (type === "article" ? "" : `In: ${fields.author ? sentence(editors) : ""}`));
  const [, main, subtitle] = /^([^:]*)(.*)$/.exec(container || title)!;
  parts.push({ text: main, strong: true });
  const closed = sentence(main + subtitle).slice(main.length);
  if (container && type === "article") add(sentence(`${subtitle}, ${listed([place, ...extent, year], ", ")}`));
  else if (type.endsWith("thesis")) {
    const kind = field("type") || say(type === "mastersthesis" ? type : "phdthesis");
    add(
      closed +
        sentence(year) +
        sentence(listed([kind, listed([field("school", "institution"), place, year], ", ")], " – ")),
    );
  } else {
    add(closed + sentence(/^\d+$/.test(edition) ? renderText(fill(words.edition, { edition }), language) : edition));
    add(
      sentence(listed([listed([place, field("publisher", "institution", "organization")], ": "), year], ", ")) +
        sentence(listed(extent, ", ")),
    );
  }
  const published = fields.howpublished ?? "";
  const url = (fields.url ?? /https?:[^\s{}]+/.exec(published)?.[0] ?? "").replace(/\\url|[\\{}\s]/g, "");
  add(
    (published.includes("http") ? "" : sentence(field("howpublished"))) +
      sentence(field("note")) +
      sentence(prefixed("DOI:", "doi")),
  );
  if (url) {
    const href = safeAddress(url);
    const seen = field("urldate", "urlaccessdate");
    const day = /^\d{4}-\d\d-\d\d$/.test(seen) && Date.parse(seen);
    const when = day
      ? new Intl.DateTimeFormat(language, { dateStyle: "medium", timeZone: "UTC" }).format(day).replaceAll(" de ", " ")
      : seen;
    parts.push(
      { text: `${say("availableAt")} ` },
      { text: url, ...(href && { href }) },
      { text: `. ${sentence(when && `${say("accessed")} ${when}`)}` },
    );
  }
  return parts.filter(({ text }) => text);
}
