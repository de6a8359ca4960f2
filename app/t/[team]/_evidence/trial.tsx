"use client";
import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useLocale } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { BlocksView } from "@/app/_sheet/blocks-view";
import { InputEditor } from "@/app/_sheet/input-editor";
import { Button } from "@/app/_ui/button";
import { Callout } from "@/app/_ui/status";
import { partAt } from "@/engineering/evidence/parts";
import type { Pointer } from "@/engineering/evidence/pointer";
import { fromDraft, toDraft } from "@/engineering/method/draft";
import { findMethod } from "@/engineering/registry";
import { sheetBlocks } from "@/engineering/sheet/blocks";
import type { Sheet } from "@/engineering/sheet/sheet";
import { evidenceText as text } from "@/messages/evidence";
import { fill } from "@/messages/text";
import type { TrailStop } from "@/server/evidence/trail";
import { useJobResult } from "../_records/use-job-file";
import { useTeam } from "../_shell/team";
import { previewOf } from "../calculations/preview";

/** A cited sheet on other inputs. A light method runs as they are typed, a heavy one in a worker; neither is saved. */
export function Trial({ stop, runId, at }: { stop: TrailStop; runId: string; at: Pointer }): ReactNode {
  const [api, locale, resultOf, { teamId }] = [useApi(), useLocale(), useJobResult(), useTeam()];
  const method = findMethod(stop.sheet.method);
  const [form, setForm] = useState(() => toDraft(method.field, stop.input, locale));
  const input = useDeferredValue(useMemo(() => fromDraft(method.field, form, locale), [method, form, locale]));
  const preview = useMemo(() => previewOf(method, input), [method, input]);
  const [computed, setComputed] = useState<{ input: unknown; sheet?: Sheet }>();
  const compute = useAction(async () => {
    const { id } = await api.evidence.try.mutate({ teamId, runId, input });
    setComputed({ input, sheet: (await resultOf(id)).sheet });
  });
  const sheet = preview.sheet ?? (computed?.input === input ? computed?.sheet : undefined);
  const [cited, tried] = [partAt(stop.sheet, at), sheet && partAt(sheet, at)];
  return (
    <>
      <Callout
        mood="info"
        title={text.tryHint}
        text={
          cited?.value !== undefined && tried?.value !== undefined
            ? fill(text.trialResult, { label: cited.label, cited: cited.value, tried: tried.value })
            : undefined
        }
      />
      <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-[19rem_minmax(0,1fr)]">
        <InputEditor
          field={method.field}
          path=""
          draft={form}
          notes={{ problems: preview.problems, warnings: sheet?.warnings ?? [], fixedRecordings: stop.recordings }}
          onChange={setForm}
        />
        {sheet ? (
          <BlocksView blocks={sheetBlocks(sheet, { withInputs: false })} />
        ) : preview.problems.length ? (
          <Callout mood="fail" title={preview.problems[0].text} />
        ) : (
          <Button look="primary" label={text.compute} onClick={() => compute.run()} pending={compute.pending} />
        )}
      </div>
    </>
  );
}
