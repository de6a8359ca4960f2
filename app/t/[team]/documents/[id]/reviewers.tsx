"use client";
import { useQuery } from "@tanstack/react-query";
import { UserRoundPlus, X } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useUser } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { DialogButton } from "@/app/_ui/dialog";
import { Callout } from "@/app/_ui/status";
import { reviewText as text } from "@/messages/review";
import { fill } from "@/messages/text";
import type { ReviewView } from "@/server/review/decisions";
import { RecordForm } from "../../_records/record-form";
import { useTeam } from "../../_shell/team";

export function AskForReview({ documentId }: { documentId: string }): ReactNode {
  const [api, user, { teamId }] = [useApi(), useUser(), useTeam()];
  const { data: readers = [] } = useQuery(useQueries().review.readers.queryOptions({ teamId, documentId }));
  const options = readers
    .filter(({ id, role }) => id !== user?.id && role !== "viewer")
    .map(({ id, name }) => ({ value: id, label: name }));
  if (!options.length) return null;
  return (
    <DialogButton iconOnly look="quiet" icon={UserRoundPlus} label={text.askReview} hint={text.askHint}>
      {(close) => (
        <RecordForm
          draftName={`ask:${documentId}`}
          fields={{ userId: { label: text.reviewer, options }, dueOn: { label: text.dueOn, type: "date" } }}
          initial={{ userId: options[0].value, dueOn: "" }}
          submit={text.ask}
          save={({ userId, dueOn }) => api.review.request.mutate({ teamId, documentId, userId, dueOn: dueOn || null })}
          onDone={close}
        />
      )}
    </DialogButton>
  );
}

/** The named reviewers who have not decided on the revision yet. */
export function AwaitedReviewers({ documentId, reviews }: { documentId: string; reviews: ReviewView[] }): ReactNode {
  const [api, { teamId, can, today }] = [useApi(), useTeam()];
  const { data: reviewers = [] } = useQuery(useQueries().review.reviewers.queryOptions({ teamId, documentId }));
  const withdraw = useAction((userId: string) => api.review.withdraw.mutate({ teamId, documentId, userId }));
  return reviewers
    .filter(({ id }) => !reviews.some(({ userId }) => userId === id))
    .map(({ id, name, dueOn }) => {
      const isOverdue = dueOn !== null && dueOn < today;
      const due = dueOn ? fill(isOverdue ? text.overdue : text.dueBy, { date: { date: dueOn } }) : undefined;
      return (
        <div key={id} className="relative [&_p]:pr-7">
          <Callout mood={isOverdue ? "warn" : "waiting"} title={fill(text.awaiting, { name })} text={due} />
          {can("engineer") && (
            <Button
              iconOnly
              look="quiet"
              icon={X}
              label={fill(text.withdraw, { name })}
              onClick={() => withdraw.run(id)}
              className="absolute top-1 right-1"
            />
          )}
        </div>
      );
    });
}
