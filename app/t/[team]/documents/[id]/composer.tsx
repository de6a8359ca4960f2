"use client";
import { useQuery } from "@tanstack/react-query";
import { useRef, useState, type ReactNode, type RefObject } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { useDraft } from "@/app/_lib/use-draft";
import { Button } from "@/app/_ui/button";
import { ButtonRow } from "@/app/_ui/dialog";
import { TextArea } from "@/app/_ui/field";
import { reviewText } from "@/messages/review";
import type { Text } from "@/messages/text";
import { useTeam } from "../../_shell/team";

type Props = {
  documentId: string;
  draftName: string;
  label: Text;
  submit: Text;
  mayBeEmpty?: boolean;
  send(body: string): Promise<unknown>;
  area?: RefObject<HTMLTextAreaElement | null>;
  /** Buttons that stand before the one that sends. */
  children?: ReactNode;
};

const MENTION = /(?<![\p{L}\d])@([\p{L}]*)$/u;

function startsAlike(name: string, start: string): boolean {
  return name
    .split(" ")
    .some((word) => word.slice(0, start.length).localeCompare(start, undefined, { sensitivity: "base" }) === 0);
}

export function Composer({ documentId, draftName, label, submit, mayBeEmpty, send, area, children }: Props): ReactNode {
  const [say, { teamId }] = [useSay(), useTeam()];
  const { data: readers = [] } = useQuery(useQueries().review.readers.queryOptions({ teamId, documentId }));
  const [body = "", setBody] = useDraft<string>(draftName);
  const [caret, setCaret] = useState(0);
  const own = useRef<HTMLTextAreaElement>(null);
  const ref = area ?? own;
  const sending = useAction(() => send(body).then(() => setBody(undefined)), { inline: true });

  const mention = MENTION.exec(body.slice(0, caret));
  const suggested = mention ? readers.filter(({ name }) => startsAlike(name, mention[1])).slice(0, 5) : [];
  function complete(name: string): void {
    setBody(`${body.slice(0, mention!.index)}@${name} ${body.slice(caret)}`);
    setCaret(0);
    ref.current?.focus();
  }

  return (
    <div className="flex flex-col gap-2">
      <TextArea
        hideLabel
        label={label}
        problem={sending.problems[0]?.text}
        value={body}
        onChange={(value) => setBody(value || undefined)}
        area={{
          ref,
          rows: body || area ? 3 : 1,
          placeholder: say(area ? reviewText.mentionHint : label),
          onInput: ({ currentTarget }) => setCaret(currentTarget.selectionStart),
          onKeyDown: ({ key, ctrlKey, metaKey }) =>
            key === "Enter" && (ctrlKey || metaKey) && !sending.pending && sending.run(),
        }}
      />
      <div className="flex flex-wrap gap-1 empty:hidden">
        {suggested.map(({ id, name }) => (
          <Button key={id} label={`@${name}`} onClick={() => complete(name)} />
        ))}
      </div>
      <ButtonRow>
        {children}
        {(body || area) && (
          <Button
            look="primary"
            label={submit}
            disabled={!body.trim() && !mayBeEmpty}
            pending={sending.pending}
            onClick={() => sending.run()}
          />
        )}
      </ButtonRow>
    </div>
  );
}
