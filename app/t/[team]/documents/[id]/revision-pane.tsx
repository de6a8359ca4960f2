"use client";
import { useQuery } from "@tanstack/react-query";
import { MessageSquare, MessageSquarePlus } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { BlocksView, type Heading } from "@/app/_sheet/blocks-view";
import { Button } from "@/app/_ui/button";
import { Loaded } from "@/app/_ui/loaded";
import { documentKindText, documentText as text } from "@/messages/documents";
import { reviewText } from "@/messages/review";
import { fill } from "@/messages/text";
import type { DocumentView, RevisionRow } from "@/server/documents/documents";
import { useTeam } from "../../_shell/team";
import { Decisions } from "./decisions";
import { Threads } from "./threads";

export function RevisionPane({
  document,
  revision,
  footer,
}: {
  document: DocumentView;
  revision: RevisionRow;
  footer: ReactNode;
}): ReactNode {
  const [queries, say, { teamId, can, when, filePath }] = [useQueries(), useSay(), useTeam()];
  // A revision never changes, so it is fetched once.
  const content = useQuery(
    queries.documents.revision.queryOptions({ teamId, revisionId: revision.id }, { staleTime: "static" }),
  );
  const { data: threads = [] } = useQuery(queries.review.threads.queryOptions({ teamId, documentId: document.id }));
  const [anchor, setAnchor] = useState<string | null>(null);
  const composer = useRef<HTMLTextAreaElement>(null);
  const open = threads.filter(({ resolvedAt }) => !resolvedAt);

  function commentButton({ id, text: section }: Heading): ReactNode {
    const discussed = open.some((thread) => thread.revision.id === revision.id && thread.anchor === id);
    const onClick = (): void => {
      setAnchor(id);
      composer.current?.focus();
    };
    const look = discussed ? { icon: MessageSquare, className: "!text-accent" } : { icon: MessageSquarePlus };
    return (
      can("comment") && (
        <Button iconOnly look="quiet" {...look} label={fill(reviewText.commentOn, { section })} onClick={onClick} />
      )
    );
  }

  const issued = fill(text.issuedBy, { name: revision.user.name, when: when(revision.createdAt) });
  return (
    <Loaded query={content}>
      {({ blocks, files, sha256 }) => (
        <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[minmax(0,1fr)_21rem]">
          <article className="flex flex-col gap-4 rounded-lg border bg-paper p-4 sm:p-7">
            <p className="text-sm text-muted">
              {[documentKindText[document.kind], fill(text.revision, { number: revision.number }), issued]
                .map(say)
                .join(" · ")}
            </p>
            <BlocksView blocks={blocks} beside={commentButton} />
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
            <Threads
              documentId={document.id}
              revisionId={revision.id}
              {...{ threads, blocks, anchor, composer }}
              onAnchor={setAnchor}
            />
          </div>
        </div>
      )}
    </Loaded>
  );
}
