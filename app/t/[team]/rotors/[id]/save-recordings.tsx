"use client";
import { useQuery } from "@tanstack/react-query";
import { useState, type ComponentProps, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useLocale } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { Form } from "@/app/_ui/form";
import { Loaded } from "@/app/_ui/loaded";
import { fromDraft } from "@/engineering/method/draft";
import { fieldOf } from "@/engineering/method/fields";
import { sensorInput } from "@/engineering/rotor/sensor";
import { kindText } from "@/messages/records";
import { recordingText as text } from "@/messages/rotors";
import { shellText } from "@/messages/shell";
import type { Named } from "@/server/records/listing";
import { useTeam } from "../../_shell/team";

type Target = { pointIds: string[]; equipmentId: string };

function SaveForm({ pointIds, runs, close }: { pointIds: string[]; runs: Named[]; close(): void }): ReactNode {
  const [api, locale, { teamId }] = [useApi(), useLocale(), useTeam()];
  const [values, setValues] = useState({ testRunId: "", sampleRate: "25600", noise: "0", seed: "1" });
  const { run, pending, problems } = useAction(
    async () => {
      const sensor = fromDraft(fieldOf(sensorInput), values, locale);
      await api.sweeps.saveRecordings.mutate({ teamId, pointIds, testRunId: values.testRunId || undefined, sensor });
      close();
    },
    { inline: true },
  );
  const options = [{ value: "", label: text.newTestRun }, ...runs.map(({ id, name }) => ({ value: id, label: name }))];
  const fields = {
    testRunId: { label: kindText.testRun, options },
    sampleRate: { label: text.sampleRate, hint: text.sampleRateHint, unit: "Hz" },
    noise: { label: text.noise, hint: text.noiseHint, unit: "%" },
    seed: { label: text.seed, hint: text.seedHint },
  };
  return (
    <Form {...{ fields, values, problems }} onChange={setValues} onSubmit={() => run()}>
      <ButtonRow>
        <Button label={shellText.cancel} onClick={close} />
        <Button type="submit" look="primary" label={shellText.save} pending={pending} />
      </ButtonRow>
    </Form>
  );
}

function SaveSteps({ pointIds, equipmentId, close }: Target & { close(): void }): ReactNode {
  const latest = { teamId: useTeam().teamId, equipmentId, sort: "updated", descending: true } as const;
  return (
    <Loaded query={useQuery(useQueries().testRuns.list.queryOptions(latest))}>
      {({ rows }) => <SaveForm pointIds={pointIds} runs={rows} close={close} />}
    </Loaded>
  );
}

export function SaveRecordingsButton({
  pointIds,
  equipmentId,
  ...button
}: Target & Pick<ComponentProps<typeof Button>, "label" | "icon" | "iconOnly" | "look">): ReactNode {
  if (!useTeam().can("record")) return null;
  return (
    <DialogButton {...button} hint={text.saveHint}>
      {(close) => <SaveSteps {...{ pointIds, equipmentId, close }} />}
    </DialogButton>
  );
}
