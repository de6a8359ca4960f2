import type { Reference, ReportMeta } from "@/engineering/report/tree";
import type { Entry } from "./bibtex";
import type { CitedItem } from "./draft";
import { authorsOf, referenceParts, yearOf } from "./references";

/** A part of a citation: it leads to its `target`, or is a placeholder, or is plain. */
export type Piece = { text: string; target?: string; isMissing?: true };
type Style = Pick<ReportMeta, "language" | "citationStyle">;

/** The works that a report cites, in the order of their first citation. */
export class Citations {
  readonly references: Reference[];
  private readonly calls = new Map<string, { inText: string; bracketed: string; mark: string }>();
  private readonly isNumbered: boolean;

  constructor(cited: Entry[], { language, citationStyle }: Style) {
    this.isNumbered = citationStyle === "numbered";
    const works = cited.map((entry) => ({
      entry,
      bracketed: authorsOf(entry, language, false),
      year: yearOf(entry, language),
      order: referenceParts(entry, language)
        .map(({ text }) => text)
        .join(""),
    }));
    const { compare } = new Intl.Collator(language);
    if (!this.isNumbered) works.sort((one, other) => compare(one.order, other.order));
    this.references = works.map(({ entry, bracketed, year }, at) => {
      const alike = this.isNumbered
        ? []
        : works.filter((other) => other.year === year && other.bracketed === bracketed);
      const letter = alike.length > 1 ? (10 + alike.indexOf(works[at])).toString(36) : "";
      const mark = this.isNumbered ? String(at + 1) : year + letter;
      this.calls.set(entry.key, { inText: authorsOf(entry, language, true), bracketed, mark });
      return {
        id: `ref-${entry.key}`,
        ...(this.isNumbered && { label: `[${mark}]` }),
        parts: referenceParts(entry, language, letter),
      };
    });
  }

  pieces(items: CitedItem[], inText: boolean): Piece[] {
    const [open, close] = this.isNumbered ? "[]" : "()";
    const separator = this.isNumbered && !items.some(({ suffix }) => suffix) ? ", " : "; ";
    const inside = items.flatMap(({ key, prefix, suffix, isBare }, at): Piece[] => {
      const call = this.calls.get(key);
      const authors = this.isNumbered || inText || isBare ? "" : `${call?.bracketed}, `;
      return [
        { text: (at ? separator : "") + (prefix && `${prefix} `) },
        call ? { text: authors + call.mark, target: `ref-${key}` } : { text: `${key}?`, isMissing: true },
        { text: suffix && `, ${/^\d[\d\s,–-]*$/.test(suffix) ? "p. " : ""}${suffix}` },
      ];
    });
    const named = inText && this.calls.get(items[0].key)?.inText;
    return [{ text: named ? `${named} ${open}` : open }, ...inside, { text: close }];
  }
}
