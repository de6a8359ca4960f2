"use client";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { CURRENT_PASSWORD } from "@/app/(account)/fields";
import { useQueries } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { ButtonRow } from "@/app/_ui/dialog";
import { Form, type FieldSpec } from "@/app/_ui/form";
import type { Text } from "@/messages/text";

/** The password that confirms a change. An account without one must have just signed in. */
export function useConfirmation(): Record<string, FieldSpec> {
  const { data } = useQuery(useQueries().accounts.signInMethods.queryOptions());
  return data?.hasPassword === false ? {} : { current: CURRENT_PASSWORD };
}

type Secrets = { current: string; password: string; code: string };
const BLANK: Secrets = { current: "", password: "", code: "" };

/** Unlike a record's form, it keeps no draft. */
export function SecretForm({
  fields,
  submit,
  save,
}: {
  fields: Record<string, FieldSpec>;
  submit: Text;
  save(secrets: Secrets): Promise<unknown>;
}): ReactNode {
  const [values, setValues] = useState<Record<string, string>>(BLANK);
  const { run, pending, problems } = useAction(() => save(values as Secrets).then(() => setValues(BLANK)), {
    inline: true,
  });
  return (
    <Form fields={fields} values={values} onChange={setValues} onSubmit={run} problems={problems}>
      <ButtonRow>
        <Button type="submit" look="primary" label={submit} pending={pending} />
      </ButtonRow>
    </Form>
  );
}
