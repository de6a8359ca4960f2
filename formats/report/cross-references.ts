import type { Counter } from "@/engineering/report/tree";
import { renderText } from "@/engineering/units/render-text";
import { reportWords } from "@/messages/report-format";
import type { Locale } from "@/messages/text";
import type { Piece } from "./citations";
import type { CitedItem } from "./draft";
import { wordsOf, type Target } from "./numbering";

const ALREADY_NAMED: Record<Counter, RegExp> = {
  fig: /(^|\P{L})(figur[ae]s?|figs?\.)\s*$/iu,
  tbl: /(^|\P{L})(tabelas?|tables?|quadros?|tab\.)\s*$/iu,
  eq: /(^|\P{L})(equaç(ão|ões)|equations?|eqs?\.)\s*$/iu,
  sec: /(^|\P{L})(seç(ão|ões)|sections?|cap[ií]tulos?|chapters?)\s*$/iu,
};

/** `@Fig:x` names `fig:x`. */
export function labelOf(key: string): string {
  return key.replace(/^(fig|tbl|eq|sec):/i, (prefix) => prefix.toLowerCase());
}

export function counterIn(key: string, targets: Map<string, Target>): Counter | undefined {
  const target = key.includes(":") ? targets.get(labelOf(key)) : undefined;
  return target?.counter ?? (/^(fig|tbl|eq|sec):/.exec(labelOf(key))?.[1] as Counter | undefined);
}

/** "Figuras 3 e 4". After the author's own "a figura", only the numbers. */
export function crossReference(
  items: CitedItem[],
  targets: Map<string, Target>,
  language: Locale,
  before: string,
): Piece[] {
  const counters = items.map(({ key }) => counterIn(key, targets)!);
  return items.flatMap(({ key, prefix, suffix, isBare }, at): Piece[] => {
    const [counter, target] = [counters[at], targets.get(labelOf(key))];
    const isNamed =
      isBare ||
      prefix ||
      counters[at - 1] === counter ||
      (!at && ALREADY_NAMED[counter].test(before.slice(-40).normalize()));
    const name = isNamed
      ? ""
      : `${renderText(reportWords[counters[at + 1] === counter ? (`${counter}s` as const) : counter], language)}\u00a0`;
    const joint = !at ? "" : at === items.length - 1 ? ` ${renderText(reportWords.and, language)} ` : ", ";
    const number =
      target && (target.number ?? `“${target.node.kind === "heading" ? wordsOf(target.node.content) : ""}”`);
    return [
      { text: joint + (prefix && `${prefix}\u00a0`) },
      target
        ? { text: name + number, target: target.id }
        : { text: `${name}${key.slice(key.indexOf(":") + 1)}?`, isMissing: true },
      { text: suffix && ` ${suffix}` },
    ];
  });
}
