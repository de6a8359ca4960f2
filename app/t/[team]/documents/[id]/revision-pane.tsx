"use client";
import { skipToken, useQuery } from "@tanstack/react-query";
import { MessageSquare, MessageSquarePlus } from "lucide-react";
import { useMemo, useRef, useState, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { BlocksView } from "@/app/_sheet/blocks-view";
import { BesideStep } from "@/app/_sheet/sheet-parts";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { failingSheetsWarning } from "@/engineering/review/failing-sheets";
import { placedSteps } from "@/engineering/review/steps";
import type { Step } from "@/engineering/sheet/sheet";
import { documentKindText, documentText as text } from "@/messages/documents";
import { reportText } from "@/messages/reports";
import { reviewText } from "@/messages/review";
import { fill } from "@/messages/text";
import type { DocumentView, RevisionRow, RevisionView } from "@/server/documents/documents";
import type { ThreadView } from "@/server/review/threads";
import { TrailDialog } from "../../_evidence/trail-dialog";
import { useTeam } from "../../_shell/team";
import { RunOrigins } from "../../calculations/[id]/run-origins";
import { Decisions } from "./decisions";
import { elementAt, MarkedReport } from "./marked-report";
import { NewThread, type Subject } from "./new-thread";
import { OldBesideNew, OutdatedNumbers } from "./outdated-numbers";
import { PassageBar } from "./passage-bar";
import { Threads } from "./threads";
import { NO_THREADS, useDiscussed, usePassages } from "./use-passages";

type Props = { document: DocumentView; revision: RevisionRow; footer: ReactNode };

function markerId(anchor: string, step?: string | null): string {
  return step ? `step-${anchor}-${step}` : `section-${anchor}`;
}

function Revision({ document, revision, footer, content }: Props & { content: RevisionView }): ReactNode {
  const [queries, say, { teamId, can, when, filePath }] = [useQueries(), useSay(), useTeam()];
  const [{ blocks, files, sha256, written, numbers, runId }, documentId, revisionId] = [
    content,
    document.id,
    revision.id,
  ];
  const { data: threads = NO_THREADS } = useQuery(queries.review.threads.queryOptions({ teamId, documentId }));
  const { data: outdated = [] } = useQuery(
    queries.reports.outdatedInRevision.queryOptions(written ? { teamId, revisionId } : skipToken),
  );
  const passages = usePassages(threads, written?.markdown);
  const discussed = useDiscussed(threads, passages);
  const [subject, setSubject] = useState<Subject>();
  const [openKey, setOpenKey] = useState<string>();
  const [area, root] = [useRef<HTMLTextAreaElement>(null), useRef<HTMLDivElement>(null)];
  const open = threads.filter(({ resolvedAt }) => !resolvedAt);
  const report = blocks[0]?.kind === "report" ? blocks[0].report : undefined;
  const rest = useMemo(() => (report ? blocks.slice(1) : blocks), [report, blocks]);
  const steps = useMemo(() => new Map(placedSteps(rest).map(({ anchor, step }) => [step, anchor])), [rest]);

  function chooseSubject(chosen: Subject): void {
    setSubject(chosen);
    area.current?.focus();
  }

  function commentButton(about: Subject & { anchor: string }): ReactNode {
    const isDiscussed = open.some(({ anchor, step }) => anchor === about.anchor && step === (about.step ?? null));
    const look = isDiscussed ? { icon: MessageSquare, className: "!text-accent" } : { icon: MessageSquarePlus };
    const label = fill(reviewText.commentOn, { section: about.words });
    return (
      can("comment") && <Button iconOnly look="quiet" {...look} label={label} onClick={() => chooseSubject(about)} />
    );
  }

  function besideStep(step: Step): ReactNode {
    const anchor = steps.get(step);
    return (
      anchor && (
        <span id={markerId(anchor, step.name)}>{commentButton({ anchor, step: step.name, words: step.label })}</span>
      )
    );
  }

  function shower({ id, anchor, step }: ThreadView): (() => void) | null | undefined {
    const scrollTo = (element?: Element | null): void => element?.scrollIntoView({ block: "center" });
    const range = passages.get(id);
    if (!anchor) return range && (() => scrollTo(elementAt(root.current!, range)));
    const isHere = step
      ? [...steps].some(([own, under]) => under === anchor && own.name === step)
      : rest.some((block) => block.kind === "heading" && block.id === anchor);
    return isHere ? () => scrollTo(window.document.getElementById(markerId(anchor, step))) : null;
  }

  const issued = fill(text.issuedBy, { name: revision.user.name, when: when(revision.createdAt) });
  const opened = numbers.find(({ key }) => key === openKey);
  const failing = failingSheetsWarning(blocks);
  return (
    <>
      {failing && <Callout mood="fail" title={failing} />}
      <OutdatedNumbers
        title={reportText.newerEvidence}
        {...{ outdated, numbers }}
        showsNext={can("read")}
        onOpen={setOpenKey}
      />
      <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[minmax(0,1fr)_21rem]">
        <article className="flex flex-col gap-4 rounded-lg border bg-paper p-4 sm:p-7">
          <p className="text-sm text-muted">
            {[documentKindText[document.kind], fill(text.revision, { number: revision.number }), issued]
              .map(say)
              .join(" · ")}
          </p>
          {report && <MarkedReport {...{ root, report, outdated, discussed }} onLive={setOpenKey} />}
          {written && can("comment") && (
            <PassageBar root={root} markdown={written.markdown} onSubject={chooseSubject} />
          )}
          {report && rest.length > 0 && (
            <h2 className="mt-4 border-t pt-6 text-xl font-semibold">{say(reportText.appendix)}</h2>
          )}
          <BesideStep value={besideStep}>
            <BlocksView blocks={rest} beside={({ id, text: words }) => commentButton({ anchor: id, words })} />
          </BesideStep>
          {runId && <RunOrigins runId={runId} mayTry />}
          {files.length > 0 && (
            <p className="flex flex-wrap gap-x-3 gap-y-1 text-sm">
              <span className="text-muted">{say(text.citedFiles)}:</span>
              {files.map(({ id, name }) => (
                <a key={id} href={filePath(id)} download className="link py-0.5 wrap-anywhere">
                  {name}
                </a>
              ))}
            </p>
          )}
          <footer className="flex flex-wrap items-center justify-between gap-2 border-t pt-3 text-xs text-muted [&>a]:text-base [&>a]:text-ink">
            {say(fill(text.fingerprint, { sha256: sha256.slice(0, 16) }))}
            {footer}
          </footer>
        </article>
        <div className="flex flex-col gap-4 xl:sticky xl:top-4 xl:max-h-[calc(100dvh-2rem)] xl:overflow-y-auto">
          <Decisions document={document} revision={revision} openThreads={open.length} />
          <Card title={reviewText.comments} hint={report && can("comment") ? reviewText.selectHint : undefined}>
            <Threads {...{ documentId, revisionId, threads, shower }}>
              {can("comment") && <NewThread {...{ documentId, revisionId, subject, area }} onSubject={setSubject} />}
            </Threads>
          </Card>
        </div>
      </div>
      {opened && (
        <TrailDialog from={opened.pointer} onClose={() => setOpenKey(undefined)}>
          <OldBesideNew number={opened} next={outdated.find(({ key }) => key === openKey)?.next} />
        </TrailDialog>
      )}
    </>
  );
}

export function RevisionPane(props: Props): ReactNode {
  const { id: revisionId } = props.revision;
  // A revision never changes, so it is fetched once.
  const content = useQuery(
    useQueries().documents.revision.queryOptions({ teamId: useTeam().teamId, revisionId }, { staleTime: "static" }),
  );
  return <Loaded query={content}>{(loaded) => <Revision key={revisionId} {...props} content={loaded} />}</Loaded>;
}
