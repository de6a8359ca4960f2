"use client";
import { Calculator } from "lucide-react";
import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { useLocale, useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { useDraft } from "@/app/_lib/use-draft";
import { BlocksView } from "@/app/_sheet/blocks-view";
import { InputEditor } from "@/app/_sheet/input-editor";
import { Button } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/card";
import { ButtonRow } from "@/app/_ui/dialog";
import { TextField } from "@/app/_ui/field";
import { Badge, Callout } from "@/app/_ui/status";
import {
  followLinks,
  linkableInputs,
  plainLinks,
  withValue,
  type Link,
  type LinkableInput,
  type ShownLink,
} from "@/engineering/evidence/links";
import { fromDraft, toDraft, type Draft } from "@/engineering/method/draft";
import type { Method } from "@/engineering/method/method";
import { sheetBlocks } from "@/engineering/sheet/blocks";
import { calculationText as text } from "@/messages/calculations";
import { inputText } from "@/messages/input";
import { fieldText } from "@/messages/records";
import { sheetText } from "@/messages/sheet";
import { shellText } from "@/messages/shell";
import type { Locale } from "@/messages/text";
import { useTeam } from "../_shell/team";
import { LinkedInputs } from "./linked-inputs";
import { previewOf } from "./preview";

type Stored = { name: string; input: unknown; links: ShownLink[]; version: number };
/** `locale` is the language that it was typed in: 1.500 is another number in the other one. */
type Typed = { name: string; form: Draft; links: ShownLink[]; version: number; locale: Locale };
type Props = {
  method: Method;
  draftName: string;
  /** Undefined for a new calculation. */
  stored?: Stored;
  /** What a new calculation's form starts with. */
  initial?: unknown;
  save(fields: { name: string; input: unknown; links: Link[] }, version: number): Promise<unknown>;
  /** The saved result, shown while nothing has been changed. */
  children?: ReactNode;
};

export function CalculationEditor({ method, draftName, stored, initial, save, children }: Props): ReactNode {
  const [say, locale, mayEdit] = [useSay(), useLocale(), useTeam().can("engineer")];
  const { field } = method;
  const [draft, setDraft] = useDraft<Typed>(draftName);
  const [tried, setTried] = useState(false);
  const form = useMemo(() => {
    if (!draft) return toDraft(field, stored?.input ?? initial, locale);
    return draft.locale === locale ? draft.form : toDraft(field, fromDraft(field, draft.form, draft.locale), locale);
  }, [draft, field, stored?.input, initial, locale]);
  const typed: Typed = {
    name: stored?.name ?? say(method.title),
    version: stored?.version ?? 0,
    links: stored?.links ?? [],
    ...draft,
    form,
    locale,
  };
  const input = useMemo(() => fromDraft(field, form, locale), [field, form, locale]);
  const { links } = typed;
  const setForm = (next: Draft): void =>
    setDraft({ ...typed, form: next, links: followLinks(field, fromDraft(field, next, locale), links) });
  function addLink(link: ShownLink, { keys }: LinkableInput): void {
    setDraft({
      ...typed,
      form: toDraft(field, withValue(input, keys, link.value.value), locale),
      links: [...links, link],
    });
  }
  const settled = useDeferredValue(input);
  const { sheet, sketch, problems } = useMemo(() => previewOf(method, settled), [method, settled]);
  const blocks = useMemo(() => sheet && sheetBlocks(sheet, { withInputs: false }), [sheet]);

  const saving = useAction(
    (version: number) =>
      save({ name: typed.name, input, links: plainLinks(links) }, version).then(() => setDraft(undefined)),
    { inline: true },
  );
  // An empty field is no fault until the user tries to save.
  const shown = problems.filter((problem) => tried || problem.text !== inputText.required);
  const nameProblem = saving.problems.find((problem) => problem.field === "fields.name");
  const general = saving.problems.find((problem) => problem !== nameProblem) ?? (tried ? shown[0] : undefined);

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[23rem_minmax(0,1fr)]">
      <Card
        title={sheetText.inputs}
        actions={
          !stored && (
            <Button
              look="quiet"
              label={text.fillExample}
              onClick={() => setForm(toDraft(field, method.example, locale))}
            />
          )
        }
      >
        <form
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            setTried(true);
            if (!previewOf(method, input).problems.length) saving.run(typed.version);
          }}
        >
          <fieldset disabled={!mayEdit || saving.pending} className="flex min-w-0 flex-col gap-3">
            <TextField
              label={fieldText.name}
              problem={nameProblem?.text}
              value={typed.name}
              onChange={(name) => setDraft({ ...typed, name })}
            />
            <InputEditor
              field={field}
              path=""
              draft={form}
              notes={{ problems: shown, warnings: sheet?.warnings ?? [], linked: links.map((link) => link.field) }}
              onChange={setForm}
            />
            <LinkedInputs
              links={links}
              free={() =>
                linkableInputs(field, input).filter((place) => !links.some((link) => link.field === place.field))
              }
              onLink={addLink}
              onUnlink={(link) => setDraft({ ...typed, links: links.filter((other) => other !== link) })}
            />
            {mayEdit && (draft ?? !stored) && (
              <div className="sticky bottom-0 -mx-4 -mb-4 flex flex-col gap-2 rounded-b-lg border-t bg-paper p-3">
                {general && <Callout alert mood="fail" title={general.field ? text.fixFields : general.text} />}
                <ButtonRow>
                  {draft && <Button label={text.discard} onClick={() => setDraft(undefined)} />}
                  {saving.code === "CONFLICT" && stored && stored.version !== typed.version ? (
                    <Button look="danger" label={shellText.saveAnyway} onClick={() => saving.run(stored.version)} />
                  ) : (
                    <Button type="submit" look="primary" label={shellText.save} pending={saving.pending} />
                  )}
                </ButtonRow>
              </div>
            )}
          </fieldset>
        </form>
      </Card>
      {stored && !draft ? (
        children
      ) : (
        <Card title={text.result} actions={blocks && <Badge mood="info" label={text.preview} />}>
          {blocks ? (
            <BlocksView blocks={blocks} />
          ) : sketch?.length ? (
            <>
              <BlocksView blocks={sketch.map((drawing) => ({ kind: "drawing", drawing }))} />
              <p className="text-center text-muted">{say(text.heavyHint)}</p>
            </>
          ) : (
            <Empty
              icon={Calculator}
              title={shown[0]?.text ?? text.incomplete}
              hint={method.heavy ? text.heavyHint : text.incompleteHint}
            />
          )}
        </Card>
      )}
    </div>
  );
}
