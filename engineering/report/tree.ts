import type { Locale, Text } from "@/messages/text";
import type { Block } from "../sheet/blocks";
import type { Status } from "../sheet/sheet";

// A design report with everything resolved. Revisions store it, so a kind or field is only ever added.

/** Offsets into the report's Markdown. */
export type Span = { from: number; to: number };
export type Mark = "strong" | "emphasis" | "strike" | "underline" | "sub" | "sup" | "code";
export type Run = Span & { marks?: Mark[]; href?: string };

export type StoredPicture = { fileId: string; sha256: string; width: number; height: number; type: "jpg" | "png" };
export type Length = { value: number; unit: "pt" | "%" };
/** `file` is absent when the report holds no such picture. `width` and `height` are what the author asked for. */
export type ReportPicture = { path: string; file?: StoredPicture; width?: Length; height?: Length };

/** A text run as long as its span stands for it letter by letter. Any other run stands for its span as a whole. */
export type Inline = Run &
  (
    | { kind: "text"; text: string }
    | { kind: "break" }
    | { kind: "math"; tex: string; line: number }
    | { kind: "reference"; text: string; target: string }
    | { kind: "note"; number: number }
    | { kind: "live"; key: string; text: Text; status?: Status }
    | { kind: "picture"; picture: ReportPicture; alt: string }
    | { kind: "placeholder"; text: string }
  );

export type Align = "left" | "center" | "right";
export type Counter = "fig" | "tbl" | "eq" | "sec";
export type Numbered = { id?: string; number?: string };
/** `columns` is how many it spans, when more than one. */
export type TableCell<I = Inline> = { content: I[]; columns?: number };
export type ListStyle = "1" | "a" | "A" | "i" | "I";

export type ReportNode = Span &
  (
    | { kind: "heading"; level: number; id: string; number?: string; content: Inline[] }
    | { kind: "paragraph"; content: Inline[]; continues?: true }
    | { kind: "list"; order?: { start: number; style: ListStyle }; items: ReportNode[][] }
    | { kind: "quote"; nodes: ReportNode[] }
    | { kind: "code"; text: string }
    | { kind: "rule" }
    | { kind: "pageBreak" }
    | ({ kind: "equation"; tex: string; line: number } & Numbered)
    | ({ kind: "figure"; picture: ReportPicture; caption: Inline[] } & Numbered)
    | ({ kind: "table"; align: Align[]; head: TableCell[][]; rows: TableCell[][]; caption: Inline[] } & Numbered)
    | ({ kind: "live"; key: string; blocks: Block[]; caption: Inline[]; counter?: "fig" | "tbl" } & Numbered)
    | ({ kind: "placeholder"; text: string } & Numbered)
  );
export type NodeOf<Kind> = Extract<ReportNode, { kind: Kind }>;

export type ReportMeta = {
  language: Locale;
  layout: "abnt" | "plain";
  citationStyle: "abnt" | "numbered";
  title?: string;
  subtitle?: string;
  authors: string[];
  institution?: string;
  place?: string;
  date?: string;
  abstract: ReportNode[];
  keywords: string[];
};

/** An entry of the list of references. `label` is its number, in the numbered style. */
export type Reference = { id: string; label?: string; parts: { text: string; strong?: true; href?: string }[] };
export type OutlineEntry = { id: string; level: number; number?: string; text: string; from: number };
export type Label = { id: string; counter: Counter; number?: string; text: string };
export type ReportWarning = { line: number; text: Text };

export type Report = {
  meta: ReportMeta;
  nodes: ReportNode[];
  footnotes: { number: number; nodes: ReportNode[] }[];
  references: Reference[];
  /** How many nodes come before the references, when the author gave them a heading. Else they come last. */
  referencesAt?: number;
  outline: OutlineEntry[];
  labels: Label[];
  bibliographyKeys: { key: string; text: string }[];
  liveKeys: string[];
  warnings: ReportWarning[];
};

/** What a live mark shows. */
export type Cited = { kind: "inline"; text: Text; status?: Status } | { kind: "blocks"; title: Text; blocks: Block[] };
