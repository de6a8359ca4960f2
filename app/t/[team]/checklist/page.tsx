"use client";
import { useQuery } from "@tanstack/react-query";
import { ArrowUp, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { newId } from "@/app/_lib/upload";
import { useAction } from "@/app/_lib/use-action";
import { useDraft } from "@/app/_lib/use-draft";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { SelectField, TextField } from "@/app/_ui/field";
import { Loaded } from "@/app/_ui/loaded";
import { Badge, Callout } from "@/app/_ui/status";
import type { Checklist, Section } from "@/engineering/inspection/checklist";
import { MEASUREMENTS, type MeasurementKind } from "@/engineering/inspection/measurements";
import { calculationText } from "@/messages/calculations";
import { checklistText as text, sectionText } from "@/messages/checklist";
import { inspectionText } from "@/messages/inspections";
import { shellText } from "@/messages/shell";
import { fill } from "@/messages/text";
import type { EditedItem } from "@/server/inspections/checklists";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";

const MEASUREMENT_OPTIONS = [
  { value: "", label: text.noMeasurement },
  ...Object.entries(MEASUREMENTS).map(([value, { method }]) => ({ value, label: method.title })),
];

function Editor({ checklist }: { checklist: Checklist }): ReactNode {
  const [api, say, { teamId, can, pathTo }] = [useApi(), useSay(), useTeam()];
  const [draft, setDraft] = useDraft<{ from: number; items: EditedItem[] }>(`checklist:${teamId}`);
  const { from, items } = draft ?? {
    from: checklist.number,
    items: checklist.items.map(({ id, section, measurement }): EditedItem => ({ id, section, measurement })),
  };
  const setItems = (next: EditedItem[]): void => setDraft({ from, items: next });
  const save = useAction(
    () => api.inspections.saveChecklist.mutate({ teamId, from, items }).then(() => setDraft(undefined)),
    { inline: true },
  );

  function row(item: EditedItem, above: EditedItem | undefined): ReactNode {
    const at = items.indexOf(item);
    const label = item.words ?? say(checklist.items.find(({ id }) => id === item.id)?.label ?? "");
    const problem = save.problems.find(({ field }) => field === `items.${at}.words`)?.text;
    return (
      <div key={item.id} className="flex flex-wrap items-start gap-1.5">
        <TextField
          hideLabel
          label={text.item}
          problem={problem}
          value={label}
          onChange={(words) => setItems(items.with(at, { ...item, words }))}
          className="flex-1 basis-72"
        />
        <SelectField
          hideLabel
          label={text.measurement}
          options={MEASUREMENT_OPTIONS}
          value={item.measurement ?? ""}
          onChange={(kind) =>
            setItems(items.with(at, { ...item, measurement: (kind as MeasurementKind) || undefined }))
          }
        />
        <Button
          iconOnly
          look="quiet"
          icon={ArrowUp}
          label={text.moveUp}
          disabled={!above}
          onClick={() => setItems(items.with(at, above!).with(items.indexOf(above!), item))}
        />
        <Button
          iconOnly
          look="quiet"
          icon={X}
          label={fill(shellText.remove, { label })}
          onClick={() => setItems(items.toSpliced(at, 1))}
        />
      </div>
    );
  }

  const add = (section: Section): void => setItems([...items, { id: `own-${newId().slice(-12)}`, section, words: "" }]);
  return (
    <>
      <PageHeader
        title={text.checklist}
        hint={text.hint}
        badge={<Badge mood="info" label={fill(text.version, { number: checklist.number })} />}
        crumbs={[{ label: inspectionText.inspections, href: pathTo("inspection") }]}
      />
      <fieldset disabled={!can("engineer")} className="flex min-w-0 flex-col gap-4">
        {(Object.keys(sectionText) as Section[]).map((section) => (
          <Card
            key={section}
            title={sectionText[section]}
            actions={
              <Button icon={Plus} label={fill(shellText.add, { label: text.item })} onClick={() => add(section)} />
            }
          >
            <div className="flex flex-col gap-2">
              {items.filter((item) => item.section === section).map((item, at, own) => row(item, own[at - 1]))}
            </div>
          </Card>
        ))}
      </fieldset>
      {draft && (
        <div className="sticky bottom-2 flex flex-wrap justify-end gap-2 rounded-lg border bg-paper p-2 shadow-lg">
          {save.problems[0] && <Callout alert mood="fail" title={save.problems[0].text} />}
          <Button label={calculationText.discard} onClick={() => setDraft(undefined)} />
          <Button look="primary" label={shellText.save} onClick={() => save.run()} pending={save.pending} />
        </div>
      )}
    </>
  );
}

export default function ChecklistPage(): ReactNode {
  return (
    <Loaded query={useQuery(useQueries().inspections.checklist.queryOptions({ teamId: useTeam().teamId }))}>
      {(checklist) => <Editor checklist={checklist} />}
    </Loaded>
  );
}
