"use client";
import { Copy } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { ButtonRow } from "@/app/_ui/dialog";
import { TextField } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { scopeHintText, scopeText, tokenText as text } from "@/messages/api";
import { fieldText } from "@/messages/records";
import { shellText } from "@/messages/shell";
import { teamText } from "@/messages/teams";
import { fill } from "@/messages/text";
import type { Scope } from "@/server/api/tokens";
import { useTeam } from "../_shell/team";
import { useConfirmation } from "./secret-form";

const LIFETIMES = [
  ...[30, 90, 365].map((days) => ({ value: String(days), label: fill(text.days, { days }) })),
  { value: "", label: text.untilRevoked },
];
const FIELDS = {
  name: { label: fieldText.name, hint: text.nameHint },
  days: { label: text.lasts, options: LIFETIMES },
};

function ShownOnce({ token }: { token: string }): ReactNode {
  const say = useSay();
  const copy = (): void => void navigator.clipboard.writeText(token).then(() => toast(say(text.copied)));
  return (
    <>
      <div className="flex items-start gap-2">
        <TextField
          readOnly
          label={text.token}
          hint={text.tokenHint}
          value={token}
          onChange={() => {}}
          className="flex-1"
        />
        {isSecureContext && <Button icon={Copy} label={teamText.copy} onClick={copy} className="mt-5.5" />}
      </div>
      <div className="flex flex-col gap-1">
        <p className="text-sm font-medium">{say(text.tryIt)}</p>
        <code className="rounded-md border bg-canvas p-2.5 text-xs break-all select-all">
          {`curl -H "Authorization: Bearer ${token}" ${location.origin}/api/v1/token`}
        </code>
      </div>
    </>
  );
}

export function NewToken({ grantable }: { grantable: Scope[] }): ReactNode {
  const [api, say, { teamId }, confirmation] = [useApi(), useSay(), useTeam(), useConfirmation()];
  const [values, setValues] = useState<Record<string, string>>({ name: "", days: "365", current: "" });
  const [scopes, setScopes] = useState<Scope[]>(["read"]);
  const [made, setMade] = useState<{ token: string }>();
  const fields = { name: values.name, scopes, days: Number(values.days) || null };
  const { run, pending, problems } = useAction(
    () => api.tokens.create.mutate({ teamId, fields, current: values.current }).then(setMade),
    { inline: true },
  );
  if (made) return <ShownOnce token={made.token} />;
  return (
    <>
      <fieldset className="flex flex-col gap-2">
        <legend className="mb-1.5 text-sm font-medium">{say(text.scopes)}</legend>
        {grantable.map((scope) => (
          <label key={scope} className="flex gap-2.5">
            <input
              type="checkbox"
              checked={scopes.includes(scope)}
              onChange={({ target }) =>
                setScopes(target.checked ? [...scopes, scope] : scopes.filter((one) => one !== scope))
              }
              className="mt-0.5 size-4 shrink-0 accent-accent"
            />
            <span>
              {say(scopeText[scope])}
              <span className="block text-xs text-muted">{say(scopeHintText[scope])}</span>
            </span>
          </label>
        ))}
      </fieldset>
      <Form<string>
        fields={{ ...FIELDS, ...confirmation }}
        values={values}
        onChange={setValues}
        onSubmit={run}
        problems={problems}
      >
        <ButtonRow>
          <Button type="submit" look="primary" label={shellText.create} pending={pending} />
        </ButtonRow>
      </Form>
    </>
  );
}
