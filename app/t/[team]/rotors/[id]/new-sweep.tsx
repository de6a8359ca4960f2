"use client";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useLocale } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { useDraft } from "@/app/_lib/use-draft";
import { Button } from "@/app/_ui/button";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { optionsOf } from "@/app/_ui/field";
import { Form, type FieldSpec } from "@/app/_ui/form";
import { Callout } from "@/app/_ui/status";
import type { GivenModel } from "@/engineering/rotor/simulate";
import { MOST_POINTS, MOST_SWEEP_STEPS, SWEPT_UNITS, typedValues, type Swept } from "@/engineering/rotor/sweep";
import { parseQuantity } from "@/engineering/units/quantity";
import { unitSymbol } from "@/engineering/units/unit";
import { sweepText as text, sweptText } from "@/messages/rotors";
import { shellText } from "@/messages/shell";
import { fill, type Text } from "@/messages/text";

type Props = {
  model: { id: string; input: GivenModel };
  start(over: Swept, values: (string | number)[]): Promise<unknown>;
};

/** Says how the list was read, since `1,2` may be one number or two. */
function hintFor(values: (string | number)[], unit: string): Text {
  const list = values
    .map((value) => parseQuantity(String(value), unit))
    .flatMap((read) => ("value" in read ? [{ ...read, unit }] : []));
  if (!list.length || list.length < values.length) return fill(text.valuesHint, { unit: unitSymbol(unit) });
  return fill(shellText.readAs, { value: { list } });
}

function SweepForm({ model, start, close }: Props & { close(): void }): ReactNode {
  const { mesh } = model.input;
  const locale = useLocale();
  const [draft, setDraft] = useDraft<Record<string, string>>(`sweep:${model.id}`);
  const typed = draft ?? { over: mesh && !mesh.stiffness ? "crackDepth" : "speed", values: "" };
  const over = typed.over as Swept;
  const values = typedValues(typed.values, over, locale);
  const { run, pending, problems } = useAction(
    async () => {
      await start(over, values);
      setDraft(undefined);
      close();
    },
    { inline: true },
  );
  const fields: Record<string, FieldSpec> = {
    over: { label: text.over, options: optionsOf(sweptText) },
    ...(over !== "nothing" && { values: { label: text.values, hint: hintFor(values, SWEPT_UNITS[over]) } }),
  };
  return (
    <Form fields={fields} values={typed} problems={problems} onChange={setDraft} onSubmit={() => run()}>
      {over === "crackDepth" && mesh && !mesh.stiffness && !mesh.crack && (
        <Callout mood="info" title={text.usualCrack} />
      )}
      <ButtonRow>
        <Button label={shellText.cancel} onClick={close} />
        <Button type="submit" look="primary" label={text.run} pending={pending} />
      </ButtonRow>
    </Form>
  );
}

export function NewSweepButton({ disabled, ...form }: Props & { disabled: boolean }): ReactNode {
  const hint = fill(text.newSweepHint, { points: MOST_POINTS, steps: MOST_SWEEP_STEPS / 1e6 });
  return (
    <DialogButton look="primary" icon={Plus} label={text.newSweep} hint={hint} disabled={disabled}>
      {(close) => <SweepForm {...form} close={close} />}
    </DialogButton>
  );
}
