"use client";
import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Badge } from "@/app/_ui/status";
import { readableQuote } from "@/engineering/review/passages";
import { reviewText as text } from "@/messages/review";
import { fill } from "@/messages/text";
import type { ThreadView } from "@/server/review/threads";
import { When } from "../../_records/columns";
import { useTeam } from "../../_shell/team";
import { Composer } from "./composer";

type Shared = {
  documentId: string;
  /** The revision on screen; none for the draft. */
  revisionId?: string;
  /** Brings a thread's subject into view. Null when that is not in the version on screen; undefined if not known. */
  shower(thread: ThreadView): (() => void) | null | undefined;
};

function Subject({ thread, documentId, revisionId, shower }: Shared & { thread: ThreadView }): ReactNode {
  const [say, { pathTo }] = [useSay(), useTeam()];
  const { label, passage, suggestion, verdict, revision } = thread;
  const words = passage ? readableQuote(passage.quote) : label && say(label);
  const show = words ? shower(thread) : undefined;
  const quoted = "line-clamp-4 border-l-2 border-amber pl-2 text-left text-sm text-muted";
  const quote = suggestion === null ? words : <del>{words}</del>;
  return (
    <>
      {show ? (
        <button type="button" onClick={show} className={`${quoted} min-h-6 hover:text-ink`}>
          {quote}
        </button>
      ) : (
        words && <p className={quoted}>{quote}</p>
      )}
      {suggestion && (
        <ins className="border-l-2 border-pass pl-2 text-sm whitespace-pre-wrap no-underline">
          {readableQuote(suggestion)}
        </ins>
      )}
      <p className="flex flex-wrap items-center gap-2 text-xs empty:hidden">
        {verdict && <Badge mood={verdict === "accepted" ? "pass" : "waiting"} label={text[verdict]} />}
        {show === null && !verdict && <Badge mood="waiting" label={text.gone} />}
        {revision.id !== revisionId && (
          <a href={`${pathTo("document", documentId)}?revision=${revision.number}`} className="link py-1">
            {say(fill(text.startedOn, { number: revision.number }))}
          </a>
        )}
      </p>
    </>
  );
}

function Thread({ thread, ...shared }: Shared & { thread: ThreadView }): ReactNode {
  const [api, { teamId, can }] = [useApi(), useTeam()];
  const { id: threadId, resolvedAt, comments, suggestion, verdict } = thread;
  const resolve = useAction(() => api.review.resolve.mutate({ teamId, threadId, resolved: !resolvedAt }));
  const settle = useAction((chosen: "accepted" | "rejected") =>
    api.review.settle.mutate({ teamId, threadId, verdict: chosen }),
  );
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
      <Subject thread={thread} {...shared} />
      {comments.map(({ id, user, body, createdAt }) => (
        <div key={id}>
          <p className="flex flex-wrap items-baseline justify-between gap-x-2 font-medium [&>time]:text-xs [&>time]:font-normal">
            {user.name} <When instant={createdAt} />
          </p>
          <p className="whitespace-pre-wrap">{body}</p>
        </div>
      ))}
      {suggestion !== null && !verdict && !resolvedAt && can("engineer") && (
        <div className="flex gap-2 *:flex-1">
          <Button icon={Check} label={text.accept} disabled={settle.pending} onClick={() => settle.run("accepted")} />
          <Button icon={X} label={text.reject} disabled={settle.pending} onClick={() => settle.run("rejected")} />
        </div>
      )}
      {can("comment") &&
        (resolvedAt ? (
          toggle
        ) : (
          <Composer
            documentId={shared.documentId}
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

/** The open threads, its children, then the resolved ones folded away. */
export function Threads({
  threads,
  children,
  ...shared
}: Shared & { threads: ThreadView[]; children?: ReactNode }): ReactNode {
  const say = useSay();
  const [open, resolved] = [false, true].map((wanted) =>
    threads.filter(({ resolvedAt }) => Boolean(resolvedAt) === wanted),
  );
  const listOf = (some: ThreadView[]): ReactNode => (
    <ul className="flex flex-col gap-3 empty:hidden">
      {some.map((thread) => (
        <Thread key={thread.id} thread={thread} {...shared} />
      ))}
    </ul>
  );
  return (
    <>
      {!threads.length && <p className="text-muted">{say(text.noComments)}</p>}
      {listOf(open)}
      {children}
      {resolved.length > 0 && (
        <details>
          <summary className="py-1 text-sm text-muted">
            {say(fill(text.resolvedThreads, { count: resolved.length }))}
          </summary>
          {listOf(resolved)}
        </details>
      )}
    </>
  );
}
