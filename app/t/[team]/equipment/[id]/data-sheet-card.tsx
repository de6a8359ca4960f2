"use client";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { useDraft } from "@/app/_lib/use-draft";
import { Card } from "@/app/_ui/card";
import { optionsOf, SelectField } from "@/app/_ui/field";
import {
  SECTIONS,
  valueField,
  type Certainty,
  type DataSheet,
  type ValueName,
} from "@/engineering/elevator/data-sheet";
import { certaintyText } from "@/messages/methods/elevator-data";
import { assessmentText } from "@/messages/methods/elevator-study";
import { fieldText } from "@/messages/records";
import { dataSheetText as text } from "@/messages/studies";
import { fill } from "@/messages/text";
import { useTeam } from "../../_shell/team";
import { Fold } from "../../studies/fold";
import { SaveBar } from "../../studies/save-bar";
import { hasProblem, read, shownText, type TypedValues } from "../../studies/typed-values";
import { ValueField } from "../../studies/value-field";

/** Only what was touched, so saving never undoes a measurement that came in meanwhile. */
type Draft = { version: number; typed: TypedValues; certainties: Partial<Record<ValueName, Certainty>> };

export function DataSheetCard({
  equipment,
}: {
  equipment: { id: string; version: number; dataSheet: unknown };
}): ReactNode {
  const [api, say, locale, { teamId, can }] = [useApi(), useSay(), useLocale(), useTeam()];
  const { id, version } = equipment;
  const stored = equipment.dataSheet as DataSheet;
  const [draft, setDraft] = useDraft<Draft>(`data-sheet:${id}`);
  const current = draft ?? { version, typed: {}, certainties: {} };
  const { typed, certainties } = current;
  const readingOf = (name: ValueName): ReturnType<typeof read> =>
    typed[name] ? read(name, typed[name]) : { value: stored[name]?.value };
  // Nothing counts as measured until someone says so.
  const certaintyOf = (name: ValueName): Certainty => certainties[name] ?? stored[name]?.certainty ?? "estimated";

  function save(from: number): Promise<unknown> {
    const edits = (Object.keys({ ...typed, ...certainties }) as ValueName[]).map((name) => {
      const { value } = readingOf(name);
      return [name, value === undefined ? null : { value, certainty: certaintyOf(name) }] as const;
    });
    return api.equipment.editDataSheet.mutate({ teamId, id, version: from, edits: Object.fromEntries(edits) });
  }

  function row(name: ValueName): ReactNode {
    const [{ label, hint }, { value, problem, warning }] = [valueField(name), readingOf(name)];
    const origin = !typed[name] && stored[name]?.origin;
    return (
      <div key={name} className="grid grid-cols-[minmax(0,1fr)_9rem] items-start gap-2">
        <ValueField
          {...{ name, label, problem, warning }}
          hint={origin ? fill(text.from, { name: origin.name, date: { date: origin.date } }) : hint}
          blank={say(assessmentText.unknown)}
          className="[&>label]:whitespace-nowrap"
          value={shownText(name, typed[name], value, locale)}
          onChange={(words) => setDraft({ ...current, typed: { ...typed, [name]: { text: words, locale } } })}
        />
        {value !== undefined && (
          <SelectField
            hideLabel
            label={fill(text.certaintyOf, { label })}
            className="mt-5.5"
            options={optionsOf(certaintyText)}
            value={certaintyOf(name)}
            onChange={(certainty) => setDraft({ ...current, certainties: { ...certainties, [name]: certainty } })}
          />
        )}
      </div>
    );
  }

  return (
    <div className="flex flex-col gap-2">
      <Card flush title={fieldText.dataSheet} hint={text.hint}>
        {SECTIONS.map(({ title, names }) => (
          <Fold
            key={title.en}
            title={title}
            startsOpen={names.some((name) => typed[name])}
            note={say(
              fill(text.known, {
                known: names.filter((name) => readingOf(name).value !== undefined).length,
                count: names.length,
              }),
            )}
          >
            {() => (
              <fieldset
                disabled={!can("record")}
                className="grid min-w-0 gap-x-8 gap-y-3 md:grid-cols-2 xl:grid-cols-3"
              >
                {names.map(row)}
              </fieldset>
            )}
          </Fold>
        ))}
      </Card>
      {draft && (
        <SaveBar
          versions={[draft.version, version]}
          isValid={!hasProblem(typed)}
          save={save}
          discard={() => setDraft(undefined)}
        />
      )}
    </div>
  );
}
