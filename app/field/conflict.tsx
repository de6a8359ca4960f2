"use client";
import type { ReactNode } from "react";
import { fingerprint, valuesOf, type EntryKind, type ValueOf } from "@/engineering/inspection/entries";
import { fieldAppText as text } from "@/messages/inspections";
import { fill, type TextValue } from "@/messages/text";
import { useSay } from "../_lib/session";
import { Button } from "../_ui/button";
import type { Sitting } from "./inspection-form";

type Props<Kind extends EntryKind> = {
  sitting: Sitting;
  kind: Kind;
  subject: string;
  describe(value: ValueOf<Kind>): TextValue;
  /** A value that keeps every side, where there is one. */
  merged?: ValueOf<Kind>;
  /** The editor. It is not shown in a conflict, where typing would overwrite a side unseen. */
  children: ReactNode;
};

export function UnlessInConflict<Kind extends EntryKind>({
  sitting: { heads, put },
  kind,
  subject,
  describe,
  merged,
  children,
}: Props<Kind>): ReactNode {
  const say = useSay();
  const values = valuesOf(heads, kind, subject);
  if (values.length < 2) return children;
  const authorOf = (value: ValueOf<Kind>): TextValue =>
    heads.find(
      (entry) => entry.kind === kind && entry.subject === subject && fingerprint(entry.value) === fingerprint(value),
    )?.userName ?? text.thisDevice;
  return (
    <div
      data-conflict
      data-needs-attention
      className="flex flex-col gap-1.5 rounded-md border border-warn/40 bg-amber/14 p-2.5"
    >
      <p className="text-sm font-medium text-warn">{say(text.conflict)}</p>
      {values.map((value, at) => (
        <Button
          key={at}
          label={fill(text.keep, { name: authorOf(value), value: describe(value) })}
          onClick={() => put(kind, subject, value)}
          className="py-2"
        />
      ))}
      {merged !== undefined && <Button label={text.keepBoth} onClick={() => put(kind, subject, merged)} />}
    </div>
  );
}
