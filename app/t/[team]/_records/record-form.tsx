"use client";
import type { ReactNode } from "react";
import { useAction } from "@/app/_lib/use-action";
import { useDraft } from "@/app/_lib/use-draft";
import { Button } from "@/app/_ui/button";
import { ButtonRow } from "@/app/_ui/dialog";
import { Form, type FieldSpec, type Values } from "@/app/_ui/form";
import { shellText } from "@/messages/shell";
import type { Text } from "@/messages/text";

type Props<Name extends string> = {
  draftName: string;
  fields: Record<Name, FieldSpec>;
  initial: Values<NoInfer<Name>>;
  /** The record's current version; none when the form creates it. */
  version?: number;
  submit?: Text;
  className?: string;
  save(values: Values<Name>, version: number): Promise<unknown>;
  onDone?(): void;
};

/** Keeps what is typed until it is saved or cancelled, with the version that the typing started from. */
export function RecordForm<Name extends string>({
  draftName,
  fields,
  initial,
  version,
  submit,
  className,
  save,
  onDone,
}: Props<Name>): ReactNode {
  const [draft, setDraft] = useDraft<{ values: Values<Name>; version: number }>(draftName);
  const values = { ...initial, ...draft?.values };
  const [current, started] = [version ?? 0, draft?.version ?? version ?? 0];

  function finish(): void {
    setDraft(undefined);
    onDone?.();
  }
  const { run, pending, problems, code } = useAction((from: number) => save(values, from).then(finish), {
    inline: true,
  });

  return (
    <Form
      {...{ fields, values, problems, className }}
      onChange={(typed) => setDraft({ values: typed, version: started })}
      onSubmit={() => run(started)}
    >
      <ButtonRow>
        {code === "CONFLICT" && started !== current ? (
          <>
            <Button label={shellText.loadTheirs} onClick={finish} />
            <Button look="danger" label={shellText.saveAnyway} onClick={() => run(current)} pending={pending} />
          </>
        ) : (
          <>
            {(onDone ?? draft) && <Button label={shellText.cancel} onClick={finish} />}
            <Button
              type="submit"
              look="primary"
              label={submit ?? (version ? shellText.save : shellText.create)}
              pending={pending}
            />
          </>
        )}
      </ButtonRow>
    </Form>
  );
}
