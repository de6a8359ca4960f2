import { z } from "zod";
import type { Cited, StoredPicture } from "@/engineering/report/tree";
import { LOCALES } from "@/messages/text";

export type { Cited };

export const reportSettings = z.object({
  language: z.enum(LOCALES).default("pt-BR"),
  layout: z.enum(["abnt", "plain"]).default("abnt"),
  citationStyle: z.enum(["abnt", "numbered"]).default("abnt"),
});
export type ReportSettings = z.infer<typeof reportSettings>;

/** `markdown` has LF line ends, and `bibliography` is BibTeX. `pictures` are by path, and `cited` by live key. */
export type ReportSource = {
  markdown: string;
  bibliography: string;
  settings: ReportSettings;
  pictures: Record<string, StoredPicture>;
  cited: Record<string, Cited>;
};
