import type { EditorView } from "@codemirror/view";
import { toast } from "sonner";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction, type Action } from "@/app/_lib/use-action";
import type { Pointer } from "@/engineering/evidence/pointer";
import { renderText } from "@/engineering/units/render-text";
import { escapeMarkdown, liveMarks, writeLiveMark } from "@/formats/report/live-marks";
import { reportText as text } from "@/messages/reports";
import { fill } from "@/messages/text";
import type { LiveNumber, Outdated } from "@/server/reports/live-numbers";
import { useJobResult } from "../../../_records/use-job-file";
import { useTeam } from "../../../_shell/team";
import { shownNumber } from "../outdated-numbers";
import { freeLabel, insertBlock, insertWords } from "./edits";
import type { DraftReport } from "./use-report";

export type NumberActions = {
  insert: Action<[pointer: Pointer]>;
  update: Action<[outdated: Outdated[]]>;
  pin: Action<[number: LiveNumber]>;
};

/** Each is an edit of the text by this user, which the others see and this user can undo. */
export function useLiveNumbers(view: EditorView | undefined, { report, numbers }: DraftReport): NumberActions {
  const [api, say, resultOf, { teamId }] = [useApi(), useSay(), useJobResult(), useTeam()];
  const inline = ({ key, cited }: LiveNumber): string =>
    writeLiveMark({ key, text: cited.kind === "inline" ? renderText(cited.text, report.meta.language) : "" });

  /** A block keeps its label and its caption. */
  function replace(replacements: Map<string, LiveNumber>): void {
    const markdown = view!.state.doc.toString();
    const changes = liveMarks(markdown).flatMap(({ key, from, to, block }) => {
      const next = replacements.get(key);
      if (!next) return [];
      const keyAt = markdown.indexOf(key, from);
      return block ? { from: keyAt, to: keyAt + key.length, insert: next.key } : { from, to, insert: inline(next) };
    });
    view!.dispatch({ changes });
  }

  const insert = useAction(async (pointer: Pointer) => {
    const number = await api.reports.cite.mutate({ teamId, pointer });
    const { key, cited } = number;
    if (cited.kind === "inline") return insertWords(view!, inline(number));
    if (pointer.part === "sheet") return insertBlock(view!, writeLiveMark({ key, block: true }));
    const label = freeLabel(view!, pointer.part === "table" ? "tbl" : "fig");
    const caption = escapeMarkdown(renderText(cited.title, report.meta.language));
    insertBlock(view!, writeLiveMark({ key, block: true, label, text: caption }));
  });

  const update = useAction(async (outdated: Outdated[]) => {
    const keys = outdated.map(({ key }) => key).join(".");
    const unseen = outdated.filter(({ calculationId }) => calculationId);
    for (const id of new Set(unseen.map(({ calculationId }) => calculationId!)))
      await resultOf((await api.calculations.refresh.mutate({ teamId, id })).id);
    const replacements = new Map<string, LiveNumber>();
    for (const { key, next } of await api.reports.outdated.query({ teamId, keys })) {
      if (!next) continue;
      replacements.set(key, await api.reports.cite.mutate({ teamId, pointer: next.pointer }));
      const before = numbers.find((number) => number.key === key);
      // The author could not see this one's new value beforehand.
      if (before && unseen.some((own) => own.key === key) && next.cited.kind === "inline")
        toast(say(fill(text.updated, { label: next.label, before: shownNumber(before), after: shownNumber(next) })));
    }
    replace(replacements);
  });

  const pin = useAction(async ({ key, pointer }: LiveNumber) =>
    replace(new Map([[key, await api.reports.cite.mutate({ teamId, pointer, isPinned: true })]])),
  );
  return { insert, update, pin };
}
