"use client";
import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { FileText } from "lucide-react";
import { useEffect, useRef, useState, useSyncExternalStore, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay, useUser } from "@/app/_lib/session";
import { rangeOfSelection } from "@/app/_report/source-range";
import { Button } from "@/app/_ui/button";
import { Empty } from "@/app/_ui/card";
import { Dialog } from "@/app/_ui/dialog";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { Tabs, type Tab } from "@/app/_ui/tabs";
import { draftParts } from "@/formats/shared-draft";
import { reportText as text, toolText } from "@/messages/reports";
import { reviewText } from "@/messages/review";
import { fill } from "@/messages/text";
import type { Named } from "@/server/records/listing";
import { PartPicker } from "../../../_evidence/part-picker";
import { TrailDialog } from "../../../_evidence/trail-dialog";
import { useTeam } from "../../../_shell/team";
import { elementAt, MarkedReport } from "../marked-report";
import { OldBesideNew, OutdatedNumbers } from "../outdated-numbers";
import { Threads } from "../threads";
import { NO_THREADS, useDiscussed, usePassages, type TextRange } from "../use-passages";
import { CodeEditor, type Editor } from "./code-editor";
import { DraftBar } from "./draft-bar";
import { DraftSync, type SyncState } from "./draft-sync";
import { setDiscussed } from "./editor-extensions";
import { goTo } from "./edits";
import { Outline, Sources, Warnings } from "./panels";
import { Toolbar } from "./toolbar";
import { useEditorExtension } from "./use-editor-extension";
import { useLiveNumbers } from "./use-live-numbers";
import { usePictures } from "./use-pictures";
import { useReport } from "./use-report";

/** On a wide screen the text always shows, so "text" there means the preview beside it. */
type Pane = "text" | "preview" | "outline" | "comments" | "warnings" | "sources";
type Props = { document: Named; onIssued(): void };

const PANEL = "flex min-h-0 flex-1 flex-col gap-4 overflow-y-auto p-4";

function Panes({ document, sync, state, onIssued }: Props & { sync: DraftSync; state: SyncState }): ReactNode {
  const [say, { teamId, can }, documentId] = [useSay(), useTeam(), document.id];
  const [editor, setEditor] = useState<Editor>();
  const [pane, setPane] = useState<Pane>(() => (innerWidth < 1024 && can("engineer") ? "text" : "preview"));
  const [isPicking, setPicking] = useState(false);
  const [openKey, setOpenKey] = useState<string>();
  const [preview, scroller] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const draft = useReport(documentId, sync);
  const { report, markdown, numbers, outdated } = draft;
  const [view, writer] = [editor?.view, can("engineer") ? editor : undefined];
  const { data: threads = NO_THREADS } = useQuery(useQueries().review.threads.queryOptions({ teamId, documentId }));
  const passages = usePassages(threads, markdown);
  const discussed = useDiscussed(threads, passages);
  const { insert, update, pin } = useLiveNumbers(view, draft);
  const pictures = usePictures(documentId, view, report);

  function keepInSight(line: TextRange): void {
    const [shown, frame] = [preview.current && elementAt(preview.current, line), scroller.current];
    if (!shown || !frame) return;
    const top = shown.getBoundingClientRect().top - frame.getBoundingClientRect().top;
    if (top < 0 || top > frame.clientHeight - 60) frame.scrollBy({ top: top - frame.clientHeight / 3 });
  }
  const extension = useEditorExtension(draft, { onLive: setOpenKey, onPictures: pictures.run, onCursor: keepInSight });
  useEffect(() => {
    // Ranges found in an older text would be out of place; the editor moves its own marks meanwhile.
    if (view?.state.doc.length === markdown.length) view.dispatch({ effects: setDiscussed.of(discussed) });
  }, [view, markdown, discussed]);

  function show(from: number, to?: number): void {
    if (innerWidth < 1024) setPane("text");
    requestAnimationFrame(() => goTo(view!, from, to));
  }
  const tabs: Tab<Pane>[] = [
    { name: "text", label: text.text, className: "lg:hidden" },
    { name: "preview", label: text.preview },
    { name: "outline", label: text.outline },
    { name: "comments", label: reviewText.comments, count: threads.filter(({ resolvedAt }) => !resolvedAt).length },
    { name: "warnings", label: text.warnings, count: report.warnings.length },
    { name: "sources", label: text.sources },
  ];
  const opened = numbers.find(({ key }) => key === openKey);
  const isBusy = update.pending || pin.pending;
  return (
    <>
      <DraftBar {...{ documentId, sync, state, draft, onIssued }} />
      {state.problem && <Callout alert mood="fail" title={state.problem} />}
      <OutdatedNumbers
        showsNext
        title={fill(text.outdatedCount, { count: outdated.length })}
        {...{ outdated, numbers }}
        onOpen={setOpenKey}
        actionsFor={(own, number) =>
          writer && (
            <div className="flex gap-1">
              <Button look="quiet" label={text.pin} disabled={isBusy} onClick={() => pin.run(number)} />
              {(own.next ?? own.calculationId) && (
                <Button label={text.update} disabled={isBusy} onClick={() => update.run([own])} />
              )}
            </div>
          )
        }
      >
        {writer && outdated.length > 1 && (
          <Button label={text.updateAll} pending={isBusy} onClick={() => update.run(outdated)} />
        )}
      </OutdatedNumbers>
      <div className="grid h-[calc(100dvh-15rem)] min-h-120 grid-cols-1 grid-rows-[auto_minmax(0,1fr)] overflow-hidden rounded-lg border bg-paper lg:grid-cols-2">
        <Tabs label={text.views} tabs={tabs} value={pane} onChange={setPane} className="lg:col-start-2 lg:h-[47px]" />
        <div
          className={clsx(
            "flex min-h-0 flex-col lg:col-start-1 lg:row-span-2 lg:row-start-1 lg:border-r",
            pane !== "text" && "max-lg:hidden",
          )}
        >
          {writer && <Toolbar editor={writer} onPictures={pictures.run} onNumber={() => setPicking(true)} />}
          <CodeEditor
            shared={draftParts(sync.doc).markdown}
            awareness={sync.awareness}
            {...{ label: text.textLabel, hint: text.textHint, readOnly: !can("engineer"), extension }}
            onEditor={setEditor}
          />
        </div>
        {pane === "text" || pane === "preview" ? (
          <div
            ref={scroller}
            role="region"
            aria-label={say(text.preview)}
            tabIndex={0}
            className={clsx(
              "relative min-h-0 overflow-y-auto p-4 -outline-offset-2! contain-strict sm:p-6",
              pane === "text" && "max-lg:hidden",
            )}
            onDoubleClick={() => {
              const range = rangeOfSelection(preview.current!);
              if (range) show(range.from, range.to);
            }}
          >
            {!markdown.trim() && <Empty icon={FileText} title={text.previewEmpty} />}
            <MarkedReport root={preview} {...{ report, outdated, discussed }} onLive={setOpenKey} />
          </div>
        ) : (
          <div className={PANEL}>
            {pane === "outline" && <Outline report={report} onGo={show} />}
            {pane === "warnings" && (
              <Warnings
                report={report}
                onGo={(line) => show(view!.state.doc.line(Math.min(line, view!.state.doc.lines)).from)}
              />
            )}
            {pane === "sources" && (
              <Sources
                title={document.name}
                {...{ sync, draft }}
                editor={writer}
                onPictures={(files) => pictures.run(files, true)}
              />
            )}
            {pane === "comments" && (
              <Threads
                {...{ documentId, threads }}
                shower={({ id }) => {
                  const range = passages.get(id);
                  return range && (() => show(range.from, range.to));
                }}
              />
            )}
          </div>
        )}
      </div>
      {isPicking && (
        <Dialog title={toolText.liveNumber} hint={text.pickHint} onClose={() => setPicking(false)}>
          <PartPicker
            onPick={({ pointer }) => {
              setPicking(false);
              insert.run(pointer);
            }}
          />
        </Dialog>
      )}
      {opened && (
        <TrailDialog from={opened.pointer} onClose={() => setOpenKey(undefined)}>
          <OldBesideNew number={opened} next={outdated.find(({ key }) => key === openKey)?.next} />
        </TrailDialog>
      )}
    </>
  );
}

function Connected({ sync, ...props }: Props & { sync: DraftSync }): ReactNode {
  const state = useSyncExternalStore(sync.subscribe, () => sync.state);
  return (
    <Loaded query={{ data: state.isReady, error: null }}>{() => <Panes {...props} {...{ sync, state }} />}</Loaded>
  );
}

/** A design report's draft, written by several people at once. */
export default function Workbench(props: Props): ReactNode {
  const [api, userId, { teamId, can }, { id }] = [useApi(), useUser()!.id, useTeam(), props.document];
  const [sync, setSync] = useState<DraftSync>();
  const mayWrite = can("engineer");
  useEffect(() => {
    const opened = new DraftSync(api, { teamId, id }, userId, mayWrite);
    setSync(opened);
    return () => opened.close();
  }, [api, teamId, id, userId, mayWrite]);
  return sync && <Connected key={sync.doc.clientID} sync={sync} {...props} />;
}
