"use client";
import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { CheckCheck, Inbox } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/card";
import { STEADY, useList } from "@/app/_ui/list";
import { Loaded } from "@/app/_ui/loaded";
import { Pager } from "@/app/_ui/table";
import { noticeText, reviewText as text } from "@/messages/review";
import { fill } from "@/messages/text";
import type { InboxItem } from "@/server/review/notifications";
import { When } from "../_records/columns";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";

function Notice({
  item: { kind, sender, document, excerpt, message, testRunId, readAt, createdAt },
}: {
  item: InboxItem;
}): ReactNode {
  const [say, { path, pathTo }] = [useSay(), useTeam()];
  const elsewhere = testRunId ? pathTo("testRun", testRunId) : path(kind === "assigned" ? "inspections" : "due");
  return (
    <Link
      href={document ? pathTo("document", document.id) : elsewhere}
      className="flex flex-wrap items-start gap-x-3 px-4 py-3 hover:bg-canvas/60"
    >
      <span className={clsx("mt-1.5 size-2 shrink-0 rounded-full", !readAt && "bg-accent")}>
        {!readAt && <span className="sr-only">{say(text.unread)}</span>}
      </span>
      <div className="min-w-0 flex-1 basis-60">
        <p className={clsx(!readAt && "font-semibold")}>
          {say(fill(noticeText[kind], { name: sender?.name ?? "" }))} {document && `· ${document.name}`}
        </p>
        <p className="line-clamp-2 text-muted">{say(message ?? excerpt)}</p>
      </div>
      <When instant={createdAt} />
    </Link>
  );
}

export default function InboxPage(): ReactNode {
  const [api, { teamId }, { query, change }] = [useApi(), useTeam(), useList("inbox")];
  const markRead = useAction(() => api.inbox.markRead.mutate({ teamId }));
  const notices = useQuery(useQueries().inbox.list.queryOptions({ teamId, page: query.page }, STEADY));
  return (
    <>
      <PageHeader title={text.inbox}>
        {Boolean(notices.data?.total) && (
          <Button icon={CheckCheck} label={text.markAllRead} onClick={() => markRead.run()} />
        )}
      </PageHeader>
      <Card flush>
        <Loaded query={notices}>
          {(items) => (
            <div className="divide-y">
              {!items.total && <Empty icon={Inbox} title={text.inboxEmpty} hint={text.inboxEmptyHint} />}
              {items.rows.map((item) => (
                <Notice key={item.id} item={item} />
              ))}
              <Pager of={items} page={query.page} onPage={(page) => change({ page })} />
            </div>
          )}
        </Loaded>
      </Card>
    </>
  );
}
