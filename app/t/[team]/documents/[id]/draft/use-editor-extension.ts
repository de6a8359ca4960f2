import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useMemo, useRef } from "react";
import { toast } from "sonner";
import { useSay } from "@/app/_lib/session";
import { renderText } from "@/engineering/units/render-text";
import { LIMITS } from "@/formats/report/limits";
import { reportText as text } from "@/messages/reports";
import { fill } from "@/messages/text";
import type { TextRange } from "../use-passages";
import { completeReferences, DISCUSSED, liveChips, MARKDOWN, takePictures, type Chip } from "./editor-extensions";
import type { DraftReport } from "./use-report";

type Handlers = { onLive(key: string): void; onPictures(files: File[]): void; onCursor(line: TextRange): void };

/** What the report's editor has beyond plain text. It is made anew only when a live number's look changes. */
export function useEditorExtension(draft: DraftReport, handlers: Handlers): Extension {
  const say = useSay();
  const latest = useRef({ draft, say, ...handlers });
  useEffect(() => void (latest.current = { draft, say, ...handlers }));

  const steady = useMemo(
    () => [
      MARKDOWN,
      DISCUSSED,
      takePictures((files) => latest.current.onPictures(files)),
      completeReferences(() => {
        const { labels, bibliographyKeys } = latest.current.draft.report;
        const all = [...labels.map(({ id, text: words }) => ({ key: id, text: words })), ...bibliographyKeys];
        return all.map(({ key, text: words }) => ({ label: key, detail: words.slice(0, 60) }));
      }),
      EditorView.updateListener.of(
        ({ selectionSet, state }) =>
          selectionSet && latest.current.onCursor(state.doc.lineAt(state.selection.main.head)),
      ),
      EditorState.transactionFilter.of((edit) => {
        const isTooLong = edit.newDoc.length > Math.max(LIMITS.characters, edit.startState.doc.length);
        if (!isTooLong || !edit.isUserEvent("input")) return edit;
        toast.error(latest.current.say(fill(text.textTooLong, { limit: LIMITS.characters })));
        return [];
      }),
    ],
    [],
  );

  const { numbers, outdated, report } = draft;
  const [outdatedKeys, { language }] = [outdated.map(({ key }) => key).join(), report.meta];
  return useMemo(() => {
    const chips = numbers.flatMap(({ key, cited }): [string, Chip][] =>
      cited.kind === "inline"
        ? [[key, { words: renderText(cited.text, language), isOutdated: outdatedKeys.includes(key) }]]
        : [],
    );
    return [steady, liveChips(new Map(chips), (key) => latest.current.onLive(key))];
  }, [steady, numbers, outdatedKeys, language]);
}
