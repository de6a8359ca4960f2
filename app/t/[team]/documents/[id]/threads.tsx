"use client";
import { Check, X } from "lucide-react";
import type { ReactNode, RefObject } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import type { Heading } from "@/app/_sheet/blocks-view";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import type { Block } from "@/engineering/sheet/blocks";
import { documentText } from "@/messages/documents";
import { reviewText as text } from "@/messages/review";
import { fill } from "@/messages/text";
import type { ThreadView } from "@/server/review/threads";
import { When } from "../../_records/columns";
import { useTeam } from "../../_shell/team";
import { Composer } from "./composer";

type Place = { documentId: string; revisionId: string; blocks: Block[] };

function headingOf(blocks: Block[], anchor: string | null): Heading | undefined {
  return blocks.find((block): block is Heading => block.kind === "heading" && block.id === anchor);
}

function Thread({ thread, documentId, revisionId, blocks }: Place & { thread: ThreadView }): ReactNode {
  const [api, say, { teamId, can }] = [useApi(), useSay(), useTeam()];
  const { id: threadId, anchor, revision, resolvedAt, comments } = thread;
  const resolve = useAction(() => api.review.resolve.mutate({ teamId, threadId, resolved: !resolvedAt }));
  const heading = headingOf(blocks, anchor);
  const hash = anchor ? `#section-${anchor}` : "";
  const toggle = (
    <Button
      look="quiet"
      icon={resolvedAt ? undefined : Check}
      label={resolvedAt ? text.reopen : text.resolve}
      onClick={() => resolve.run()}
      pending={resolve.pending}
    />
  );
  return (
    <li className="flex flex-col gap-2.5 rounded-md border p-3">
      {revision.id !== revisionId ? (
        <a href={`?revision=${revision.number}${hash}`} className="link text-sm">
          {say(fill(documentText.revision, { number: revision.number }))}
        </a>
      ) : (
        heading && (
          <a href={hash} className="link truncate text-sm">
            {say(heading.text)}
          </a>
        )
      )}
      {comments.map(({ id, user, body, createdAt }) => (
        <div key={id}>
          <p className="flex flex-wrap items-baseline justify-between gap-x-2 font-medium [&>time]:text-xs [&>time]:font-normal">
            {user.name} <When instant={createdAt} />
          </p>
          <p className="whitespace-pre-wrap">{body}</p>
        </div>
      ))}
      {can("comment") &&
        (resolvedAt ? (
          toggle
        ) : (
          <Composer
            documentId={documentId}
            draftName={threadId}
            label={text.yourReply}
            submit={text.reply}
            send={(body) => api.review.reply.mutate({ teamId, threadId, body })}
          >
            {toggle}
          </Composer>
        ))}
    </li>
  );
}

type Props = Place & {
  threads: ThreadView[];
  anchor: string | null;
  onAnchor(anchor: null): void;
  composer: RefObject<HTMLTextAreaElement | null>;
};

export function Threads({ threads, anchor, onAnchor, composer, ...place }: Props): ReactNode {
  const [api, say, { teamId, can }] = [useApi(), useSay(), useTeam()];
  const { documentId, revisionId, blocks } = place;
  const heading = headingOf(blocks, anchor);
  const [open, resolved] = [false, true].map((wanted) =>
    threads.filter(({ resolvedAt }) => Boolean(resolvedAt) === wanted),
  );
  const listOf = (some: ThreadView[]): ReactNode => (
    <ul className="flex flex-col gap-3 empty:hidden">
      {some.map((thread) => (
        <Thread key={thread.id} thread={thread} {...place} />
      ))}
    </ul>
  );
  const start = (body: string): Promise<void> =>
    api.review.startThread.mutate({ teamId, revisionId, anchor: heading?.id ?? null, body }).then(() => onAnchor(null));
  return (
    <Card title={text.comments}>
      {!threads.length && <p className="text-muted">{say(text.noComments)}</p>}
      {listOf(open)}
      {heading && (
        <p className="-mb-3 flex items-center justify-between text-sm font-medium">
          <span className="truncate">{say(fill(text.commentOn, { section: heading.text }))}</span>
          <Button iconOnly look="quiet" icon={X} label={text.wholeDocument} onClick={() => onAnchor(null)} />
        </p>
      )}
      {can("comment") && (
        <Composer
          documentId={documentId}
          draftName={`comment:${documentId}`}
          label={text.newComment}
          submit={text.comment}
          send={start}
          area={composer}
        />
      )}
      {resolved.length > 0 && (
        <details>
          <summary className="py-1 text-sm text-muted">
            {say(fill(text.resolvedThreads, { count: resolved.length }))}
          </summary>
          {listOf(resolved)}
        </details>
      )}
    </Card>
  );
}
