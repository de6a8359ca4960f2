import { parseDocument } from "yaml";
import { reportWarningText as warn } from "@/messages/report-format";
import { fill, localeOf, type Text } from "@/messages/text";
import { readBlocks } from "./blocks";
import { linesOf, moved, type DraftNode } from "./draft";
import { readInlines } from "./inlines";
import { LIMITS } from "./limits";
import { reportSettings, type ReportSettings } from "./source";

export type Cover = {
  title?: string;
  subtitle?: string;
  authors: string[];
  institution?: string;
  place?: string;
  date?: string;
  keywords: string[];
};
export type FrontMatter = {
  settings: Partial<ReportSettings>;
  cover: Cover;
  abstract: DraftNode[];
  bibliographies: string[];
  /** TeX that may define macros. */
  preamble: string;
  /** Works to list although they are not cited; `*` is all. */
  uncited: string[];
  problems: { from: number; text: Text }[];
};

/** YAML between rules, or Pandoc's older title block of lines that start with `%`. */
export function frontMatterOf(markdown: string): string {
  const head = markdown.slice(0, LIMITS.frontMatterCharacters);
  const yaml =
    /^\s*---[ \t]*\n(?=(?:#.*\n|\n)*[ \t]*["']?[\p{L}_][\p{L}\d_ "'-]*:)[^]*?\n(?:---|\.\.\.)[ \t]*(?=\n|$)/u;
  return (yaml.exec(head) ?? /^(?:%(?: .*)?(?:\n|$)){1,3}/.exec(head))?.[0] ?? "";
}

function stringsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(stringsOf);
  if (value && typeof value === "object") return "name" in value ? stringsOf(value.name) : [];
  return typeof value === "string" && value.trim() ? [value.trim()] : [];
}

function plain(markdown: string): string {
  const runs = readInlines(markdown.replaceAll("\\\\", " "), 0).flatMap((run) =>
    run.kind === "namedLink" ? run.literal : [run],
  );
  const words = runs.map((run) =>
    run.kind === "text"
      ? run.text
      : run.kind === "break"
        ? " "
        : run.kind === "math"
          ? run.tex.replace(/[\\{}]/g, "")
          : "",
  );
  return words.join("").normalize();
}

/** YAML drops indentation and quotes, so each letter of the value is looked for in turn. */
function readAbstract(value: string, text: string): DraftNode[] {
  const name = /^(?:abstract|resumo):\s*(?:[|>][+-]?\s*|["'])?/m.exec(text);
  let at = name ? name.index + name[0].length : 0;
  const offsets = value.split("").map((letter) => {
    const found = /\s/.test(letter) ? -1 : text.indexOf(letter, at);
    at = Math.min(Math.max(found, at) + 1, text.length);
    return at - 1;
  });
  return moved(readBlocks(value), (offset) => offsets[offset] ?? at);
}

function valuesOf(text: string, problems: FrontMatter["problems"]): Record<string, unknown> {
  if (text.startsWith("%")) {
    const [title, author, date] = linesOf(text).map((line) => line.text.slice(1));
    return { title, author: author?.split(";"), date };
  }
  const body = text.slice(0, text.lastIndexOf("\n") + 1);
  try {
    const document = parseDocument(body, {
      schema: "failsafe",
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: "silent",
    });
    const [error] = document.errors;
    if (!error) return (document.toJS({ maxAliasCount: 20 }) as Record<string, unknown> | null) ?? {};
    problems.push({ from: error.pos[0], text: fill(warn.frontMatter, { reason: error.message }) });
  } catch (error) {
    problems.push({ from: 0, text: fill(warn.frontMatter, { reason: (error as Error).message }) });
  }
  // One colon in a title should not cost the whole cover.
  return Object.fromEntries(
    [...body.matchAll(/^([\w-]+): +([^|>[&*].*)/gm)].map(([, name, value]) => [name, value.replace(/^"(.*)"$/, "$1")]),
  );
}

export function readFrontMatter(text: string): FrontMatter {
  const problems: FrontMatter["problems"] = [];
  const values = text ? valuesOf(text, problems) : {};
  const all = (...names: string[]): string[] => names.flatMap((name) => stringsOf(values[name]));
  const cover: Cover = {
    authors: all("author", "authors", "autor", "autores").map(plain),
    keywords: all("keywords", "palavras-chave").map(plain),
  };
  const aliases = {
    title: ["titulo"],
    subtitle: ["subtitulo"],
    institution: ["institute", "instituicao"],
    place: ["local"],
    date: ["data"],
  };
  for (const name of Object.keys(aliases) as (keyof typeof aliases)[]) {
    const given = all(name, ...aliases[name]).flatMap((value) =>
      name === "institution" ? value.split("\n") : [value],
    );
    if (given.length) cover[name] = given.map(plain).join("\n");
  }

  const [[language], [style]] = [all("lang", "language"), all("csl")];
  const asked = {
    language: localeOf(language) ?? language,
    layout: all("layout")[0],
    citationStyle:
      all("citation-style", "citationStyle")[0] ?? (style && (/ieee|vancouver|num/i.test(style) ? "numbered" : "abnt")),
  };
  const settings: Record<string, string> = {};
  for (const [name, value] of Object.entries(asked)) {
    const { options } = reportSettings.shape[name as keyof typeof asked].unwrap();
    const choice = options.find((option) => option.toLowerCase() === value?.toLowerCase());
    if (choice) settings[name] = choice;
    else if (value)
      problems.push({
        from: text.indexOf(value),
        text: fill(warn.badSetting, { name, value, choices: options.join(", ") }),
      });
  }
  return {
    settings,
    cover,
    abstract: readAbstract(all("abstract", "resumo")[0] ?? "", text),
    bibliographies: all("bibliography"),
    preamble: all("header-includes").join("\n"),
    uncited: all("nocite").flatMap((keys) => keys.match(/(?<=@)[^\s,;\]]+/g) ?? []),
    problems,
  };
}
