"use client";
import { Link2, Unlink } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useLocale, useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { DialogButton } from "@/app/_ui/dialog";
import { SelectField, TextField } from "@/app/_ui/field";
import { fitsUnit, shownLink, type LinkableInput, type ShownLink } from "@/engineering/evidence/links";
import { quantityOf } from "@/engineering/evidence/parts";
import { parseDecimal } from "@/engineering/units/quantity";
import { evidenceText as text } from "@/messages/evidence";
import { inputText } from "@/messages/input";
import { fill, joined } from "@/messages/text";
import { PartPicker } from "../_evidence/part-picker";

type LinkProps = { free(): LinkableInput[]; onLink(link: ShownLink, place: LinkableInput): void };

function NewLink({ free, onLink }: LinkProps): ReactNode {
  const [places] = useState(free);
  const [field, setField] = useState("");
  const [typedFactor, setTypedFactor] = useState("1");
  const factor = parseDecimal(typedFactor.trim().replace("−", "-"), useLocale());
  const place = places.find((own) => own.field === field);
  return (
    <>
      <div className="grid grid-cols-[minmax(0,1fr)_8.5rem] items-start gap-3">
        <SelectField
          label={text.whichInput}
          options={places.map((own) => ({ value: own.field, label: own.label }))}
          value={field}
          onChange={setField}
        />
        <TextField
          label={text.factor}
          hint={text.factorHint}
          problem={factor === undefined ? fill(inputText.notANumber, { text: typedFactor }) : undefined}
          value={typedFactor}
          onChange={setTypedFactor}
        />
      </div>
      {place && (
        <PartPicker
          fits={(part) => fitsUnit(quantityOf(part), place.unit)}
          onPick={({ pointer, stop }) =>
            factor !== undefined && onLink(shownLink({ field, from: pointer, factor }, stop, place), place)
          }
        />
      )}
    </>
  );
}

type Props = LinkProps & { links: ShownLink[]; onUnlink(link: ShownLink): void };

/** The inputs that come from other sheets, and the way to link another. */
export function LinkedInputs({ links, free, onLink, onUnlink }: Props): ReactNode {
  const say = useSay();
  return (
    <div role="group" aria-label={say(text.linkedInputs)} className="flex flex-col gap-2">
      {links.map((link) => (
        <div key={link.field} className="flex items-center gap-2 rounded-md border border-accent/25 bg-accent/8 pl-2.5">
          <Link2 aria-hidden className="size-4 shrink-0 text-accent" />
          <p className="min-w-0 flex-1 py-1.5 text-sm font-medium">
            {say(joined(link.label, link.value, " = "))}
            <span className="block text-xs font-normal text-muted">{say(link.origin)}</span>
          </p>
          <Button
            iconOnly
            look="quiet"
            icon={Unlink}
            label={fill(text.unlink, { label: link.label })}
            onClick={() => onUnlink(link)}
          />
        </div>
      ))}
      <DialogButton icon={Link2} label={text.linkInput} hint={text.linkHint}>
        {(close) => (
          <NewLink
            free={free}
            onLink={(link, place) => {
              onLink(link, place);
              close();
            }}
          />
        )}
      </DialogButton>
    </div>
  );
}
