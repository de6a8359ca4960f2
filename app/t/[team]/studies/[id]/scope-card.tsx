"use client";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { useLocale, useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { TextField } from "@/app/_ui/field";
import type { Elevator } from "@/engineering/elevator/data-sheet";
import { money, totalOf } from "@/engineering/elevator/study/prices";
import { scopeOfWork } from "@/engineering/elevator/study/scope";
import { typedNumber } from "@/engineering/method/draft";
import { inputText } from "@/messages/input";
import { reportText } from "@/messages/methods/elevator-study";
import { shellText } from "@/messages/shell";
import { studyText as text } from "@/messages/studies";
import { fill, joined, type Text } from "@/messages/text";
import type { Typed } from "../typed-values";
import { isBadPrice, priceOf, type DraftPlan, type StudyDraft } from "./use-study-draft";

type PriceProps = { item: Text; price?: number; typed?: Typed; onChange(typed: Typed): void };

function PriceField({ item, price, typed, onChange }: PriceProps): ReactNode {
  const locale = useLocale();
  return (
    <TextField
      hideLabel
      label={fill(text.priceOf, { item })}
      inputMode="decimal"
      placeholder="R$"
      className="w-28 shrink-0"
      hint={typed && price !== undefined ? money(price) : undefined}
      problem={isBadPrice(typed) ? fill(inputText.notANumber, { text: typed!.text }) : undefined}
      value={price === undefined || typed?.locale === locale ? (typed?.text ?? "") : typedNumber(price, locale)}
      onChange={(words) => onChange({ text: words, locale })}
    />
  );
}

export function ScopeCard({
  draft,
  before,
  after,
}: {
  draft: StudyDraft;
  before: Elevator;
  after?: Elevator;
}): ReactNode {
  const say = useSay();
  const [{ otherWork }, { prices, typedPrices = {} }] = [draft.plan, draft.alternative];
  const work = after ? scopeOfWork(before, after) : [];
  const total = totalOf([...work.map(({ name }) => prices[name]), ...otherWork.map(({ price }) => price)]);

  function setPrice(name: string, typed: Typed): void {
    const [others, price] = [Object.entries(prices).filter(([own]) => own !== name), priceOf(typed)];
    const all = Object.fromEntries(price === undefined ? others : [...others, [name, price]]);
    draft.changeAlternative({ prices: all, typedPrices: { ...typedPrices, [name]: typed } });
  }
  const setOther = (at: number, changes: Partial<DraftPlan["otherWork"][number]>): void =>
    draft.change({ otherWork: otherWork.with(at, { ...otherWork[at], ...changes }) });

  return (
    <Card title={reportText.scope} hint={text.prices}>
      {!work.length && <p className="text-muted">{say(text.noWork)}</p>}
      {work.map(({ name, title }) => (
        <div key={name} className="flex items-baseline justify-between gap-2">
          {say(title)}
          <PriceField
            item={title}
            price={prices[name]}
            typed={typedPrices[name]}
            onChange={(typed) => setPrice(name, typed)}
          />
        </div>
      ))}
      {otherWork.map(({ description, price, typedPrice }, at) => {
        const label = joined(text.otherWork, at + 1, " ");
        return (
          <div key={at} className="flex items-start gap-2">
            <Button
              iconOnly
              look="quiet"
              icon={X}
              label={fill(shellText.remove, { label })}
              onClick={() => draft.change({ otherWork: otherWork.toSpliced(at, 1) })}
            />
            <TextField
              hideLabel
              label={label}
              className="flex-1"
              problem={description.trim() ? undefined : inputText.required}
              value={description}
              onChange={(words) => setOther(at, { description: words.slice(0, 300) })}
            />
            <PriceField
              item={label}
              price={price}
              typed={typedPrice}
              onChange={(typed) => setOther(at, { typedPrice: typed, price: priceOf(typed) })}
            />
          </div>
        );
      })}
      {total && <p className="text-right font-medium">{say(total)}</p>}
      <Button
        icon={Plus}
        label={text.otherWork}
        disabled={otherWork.length >= 30}
        onClick={() => draft.change({ otherWork: [...otherWork, { description: "" }] })}
      />
    </Card>
  );
}
