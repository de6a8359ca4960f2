"use client";
import type { ReactNode } from "react";
import { useLocale, useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { SelectField } from "@/app/_ui/field";
import type { Catalogue, PartKind } from "@/engineering/elevator/catalogue";
import { elevatorOf, SECTIONS, valueField, type ValueName } from "@/engineering/elevator/data-sheet";
import type { Assessment } from "@/engineering/elevator/study/assess";
import { addChanges } from "@/engineering/elevator/study/changes";
import { valueOrUnknown } from "@/engineering/elevator/study/scope";
import { certaintyText } from "@/messages/methods/elevator-data";
import { assessmentText } from "@/messages/methods/elevator-study";
import { catalogueText, studyText as text } from "@/messages/studies";
import { fill } from "@/messages/text";
import type { StudyView } from "@/server/studies/studies";
import { Fold } from "../fold";
import { read, shownText, withValue } from "../typed-values";
import { ValueField } from "../value-field";
import type { StudyDraft } from "./use-study-draft";

type Props = { study: StudyView; draft: StudyDraft; catalogue: Catalogue; proposed?: Assessment };

const ROW = "grid grid-cols-2 items-center gap-x-3 sm:grid-cols-[minmax(0,1fr)_5.5rem_9rem]";
const MODELS = { motor: "motorModel", rope: "ropeModel" } as const;

export function ValuesCard({ study: { dataSheet }, draft, catalogue, proposed }: Props): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  const { changes, typed = {} } = draft.alternative;
  const found = elevatorOf(dataSheet);

  function row(name: ValueName): ReactNode {
    const { label } = valueField(name);
    const { problem, warning } = typed[name] ? read(name, typed[name]) : { problem: undefined, warning: undefined };
    // What described a part that is replaced does not carry over.
    const after =
      proposed && proposed.elevator[name] !== found[name] ? valueOrUnknown(proposed.elevator, name) : text.same;
    function onChange(words: string): void {
      const own = { text: words, locale };
      draft.changeAlternative({
        typed: { ...typed, [name]: own },
        changes: withValue(changes, name, read(name, own).value),
      });
    }
    return (
      <div key={name} className={`${ROW} py-1`}>
        <span className="text-sm max-sm:col-span-2">{say(label)}</span>
        <span className="text-right text-sm tabular-nums">
          {found[name] === undefined ? (
            <span title={say(assessmentText.unknown)}>–</span>
          ) : (
            say(valueOrUnknown(found, name))
          )}
          {dataSheet[name]?.certainty === "estimated" && (
            <span className="block text-xs text-warn">{say(certaintyText.estimated)}</span>
          )}
        </span>
        <ValueField
          hideLabel
          {...{ name, problem, warning, onChange }}
          label={fill(text.proposedValue, { label })}
          blank={say(changes[name] === undefined ? after : text.same)}
          value={shownText(name, typed[name], changes[name], locale)}
          className={changes[name] === undefined ? undefined : "[&_.control]:border-accent [&_.control]:font-medium"}
        />
      </div>
    );
  }

  function picker(kind: PartKind): ReactNode {
    function pick(at: string): void {
      const part = catalogue[kind][Number(at)];
      const kept = Object.entries(typed).filter(
        ([name, own]) => !(name in part) && read(name as ValueName, own).problem,
      );
      draft.changeAlternative({ changes: addChanges(found, changes, part), typed: Object.fromEntries(kept) });
    }
    const options = catalogue[kind].map((part, at) => ({ value: String(at), label: part[MODELS[kind]]! }));
    return (
      <SelectField
        key={kind}
        label={fill(text.fromCatalogue, { kind: catalogueText[kind] })}
        options={options}
        value=""
        onChange={pick}
        className="mt-2"
      />
    );
  }

  const clear = Object.keys({ ...changes, ...typed }).length > 0 && (
    <Button look="quiet" label={text.clear} onClick={() => draft.changeAlternative({ changes: {}, typed: {} })} />
  );
  return (
    <Card flush title={text.values} hint={text.valuesHint} actions={clear}>
      {SECTIONS.map(({ title, names }) => {
        const changed = names.filter((name) => changes[name] !== undefined || typed[name]?.text).length;
        return (
          <Fold
            key={title.en}
            title={title}
            startsOpen={changed > 0 || names.includes("counterweightMass")}
            note={
              changed > 0 && (
                <span className="rounded-full bg-accent px-1.5 text-xs font-medium text-paper">{changed}</span>
              )
            }
          >
            {() => (
              <>
                <div aria-hidden className={`${ROW} text-xs font-medium text-muted`}>
                  <span className="text-right sm:col-start-2">{say(assessmentText.asFound)}</span>
                  <span>{say(assessmentText.proposed)}</span>
                </div>
                {names.map(row)}
                {(["motor", "rope"] as const).filter((kind) => names.includes(MODELS[kind])).map(picker)}
              </>
            )}
          </Fold>
        );
      })}
    </Card>
  );
}
