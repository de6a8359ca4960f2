"use client";
import { X } from "lucide-react";
import type { ReactNode, RefObject } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { TextArea } from "@/app/_ui/field";
import { reviewText as text } from "@/messages/review";
import { fill, type TextValue } from "@/messages/text";
import type { ThreadPlace } from "@/server/review/anchors";
import { useTeam } from "../../_shell/team";
import { Composer } from "./composer";

/** What the next comment is about. */
export type Subject = Partial<ThreadPlace> & { words: TextValue };
type Props = {
  documentId: string;
  revisionId: string;
  subject?: Subject;
  onSubject(subject: Subject | undefined): void;
  area: RefObject<HTMLTextAreaElement | null>;
};

export function NewThread({ documentId, revisionId, subject, onSubject, area }: Props): ReactNode {
  const [api, say, { teamId }] = [useApi(), useSay(), useTeam()];
  const { anchor, step, range, suggestion } = subject ?? {};
  const start = (body: string): Promise<void> =>
    api.review.startThread
      .mutate({ teamId, revisionId, anchor, step, range, suggestion, body })
      .then(() => onSubject(undefined));
  return (
    <>
      {subject && (
        <p className="-mb-3 flex items-center justify-between text-sm font-medium">
          <span className="truncate">{say(fill(text.commentOn, { section: subject.words }))}</span>
          <Button iconOnly look="quiet" icon={X} label={text.wholeDocument} onClick={() => onSubject(undefined)} />
        </p>
      )}
      {subject && suggestion !== undefined && (
        <TextArea
          label={text.suggestion}
          value={suggestion}
          onChange={(words) => onSubject({ ...subject, suggestion: words })}
        />
      )}
      <Composer
        documentId={documentId}
        draftName={`comment:${documentId}`}
        label={text.newComment}
        submit={suggestion === undefined ? text.comment : text.sendSuggestion}
        mayBeEmpty={suggestion !== undefined}
        send={start}
        area={area}
      />
    </>
  );
}
