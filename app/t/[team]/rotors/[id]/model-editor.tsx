"use client";
import { Plus } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { z } from "zod";
import { useLocale } from "@/app/_lib/session";
import { DrawingView } from "@/app/_sheet/drawing-view";
import { InputEditor } from "@/app/_sheet/input-editor";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { Badge, Callout } from "@/app/_ui/status";
import type { Drawing } from "@/engineering/figures/drawing";
import { isInputError } from "@/engineering/input-error";
import { toDraft, type Draft } from "@/engineering/method/draft";
import { fieldOf, type Field } from "@/engineering/method/fields";
import { validate } from "@/engineering/method/validate";
import { GEARBOX } from "@/engineering/rotor/examples";
import { rotorFields } from "@/engineering/rotor/model";
import { responseInput } from "@/engineering/rotor/simulate";
import { rotorSketch } from "@/engineering/rotor/sketch";
import { modelText } from "@/messages/methods/rotor-model";
import { rotorText as text } from "@/messages/rotors";
import { fill, type Text } from "@/messages/text";
import { useTeam } from "../../_shell/team";
import type { ModelDraft } from "./use-model-draft";

type Name = keyof typeof responseInput.shape;

const ROTOR = z.object(rotorFields);
const SHAFT = fieldOf(rotorFields.shafts.element);
const MESH = fieldOf(rotorFields.mesh.unwrap());

function partOf(label: Text, names: Name[]): Field {
  const members = Object.fromEntries(names.map((name) => [name, fieldOf(responseInput.shape[name])]));
  return { kind: "group", label, members };
}

const PARTS = [
  partOf(text.operation, ["speed", "torque", "gravity", "shaftDamping", "material"]),
  partOf(text.simulation, ["timeStep", "antiAliasing", "duration", "discard", "probes"]),
];

/** Only the rotor itself need be valid, not yet the simulation. */
function sketch(given: unknown): Drawing[] {
  try {
    return rotorSketch(validate(ROTOR, given));
  } catch (error) {
    if (isInputError(error)) return [];
    throw error;
  }
}

/** Keeps the last drawing that could be made, so that it does not vanish in the middle of a number. */
function LiveDrawing({ input, stored }: { input: unknown; stored: unknown }): ReactNode {
  const current = useMemo(() => sketch(input), [input]);
  const [shown, setShown] = useState(() => sketch(stored));
  if (current.length && current !== shown) setShown(current);
  return (
    <Card
      title={text.drawing}
      actions={!current.length && <Badge mood="waiting" label={text.staleDrawing} />}
      className="max-xl:order-first xl:sticky xl:top-4"
    >
      {shown.map((drawing) => (
        <DrawingView key={drawing.name} drawing={drawing} />
      ))}
    </Card>
  );
}

/** The second shaft and the mesh come and go together. */
function ShaftsEditor({ draft: { form, notes, change } }: { draft: ModelDraft }): ReactNode {
  const locale = useLocale();
  const shafts = form.shafts as Draft[];
  const general = notes.problems.find(({ field }) => field === "shafts" || (field === "mesh" && !form.mesh));
  const addGears = (): void =>
    change({
      ...form,
      shafts: [shafts[0], shafts[1] ?? shafts[0]],
      mesh: form.mesh ?? toDraft(MESH, GEARBOX.mesh, locale),
    });
  const removeGears = (): void => change({ ...form, shafts: shafts.slice(0, 1), mesh: null });
  return (
    <Card title={modelText.shafts}>
      {general && <Callout mood="fail" title={general.text} />}
      {shafts.map((shaft, number) => (
        <InputEditor
          key={number}
          field={{ ...SHAFT, label: fill(modelText.shaftNumber, { number }) }}
          item={number ? { label: fill(modelText.shaftNumber, { number }), onRemove: removeGears } : undefined}
          path={`shafts.${number}`}
          draft={shaft}
          notes={notes}
          onChange={(next) => change({ ...form, shafts: shafts.with(number, next) })}
        />
      ))}
      {form.mesh && (
        <InputEditor
          field={MESH}
          item={{ label: MESH.label, onRemove: removeGears }}
          path="mesh"
          draft={form.mesh}
          notes={notes}
          onChange={(mesh) => change({ ...form, mesh })}
        />
      )}
      {(!form.mesh || shafts.length < 2) && <Button icon={Plus} label={text.addGears} onClick={addGears} />}
    </Card>
  );
}

export function ModelEditor({ draft, stored }: { draft: ModelDraft; stored: unknown }): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[minmax(0,6fr)_minmax(0,5fr)]">
      <fieldset disabled={!useTeam().can("engineer")} className="flex min-w-0 flex-col gap-4">
        <ShaftsEditor draft={draft} />
        {PARTS.map((part) => (
          <Card key={part.label.en} title={part.label}>
            <InputEditor field={part} path="" draft={draft.form} notes={draft.notes} onChange={draft.change} />
          </Card>
        ))}
      </fieldset>
      <LiveDrawing input={draft.settled} stored={stored} />
    </div>
  );
}
