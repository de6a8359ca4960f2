"use client";
import clsx from "clsx";
import katex from "katex";
import { createContext, memo, use, type ReactNode } from "react";
import type { Fact } from "@/engineering/sheet/blocks";
import { presentCheck, presentStep, presentTable, type ShownCell } from "@/engineering/sheet/present";
import type { Check, Step, Table as SheetTable } from "@/engineering/sheet/sheet";
import { symbolTex } from "@/engineering/sheet/tex";
import { useLocale, useSay } from "../_lib/session";
import { Badge } from "../_ui/status";
import { Table } from "../_ui/table";

export const Maths = memo(function Maths({ tex, className }: { tex: string; className?: string }): ReactNode {
  const __html = katex.renderToString(`\\displaystyle ${tex}`, { throwOnError: false, strict: false });
  return <span className={clsx("text-sm", className)} dangerouslySetInnerHTML={{ __html }} />;
});

export function FactsView({ facts }: { facts: Fact[] }): ReactNode {
  const say = useSay();
  return (
    <dl className="grid gap-x-8 @2xl:grid-cols-2">
      {facts.map(({ label, value, symbol }, at) => (
        <div key={at} className="flex items-baseline justify-between gap-4 border-b py-1.5">
          <dt className="text-muted">
            {say(label)} {symbol && <Maths tex={symbolTex(symbol)} className="ml-1" />}
          </dt>
          <dd className="min-w-0 text-right">{say(value)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** What stands beside each step's name, such as the button that comments on it. */
export const BesideStep = createContext<(step: Step) => ReactNode>(() => null);

export function StepsView({ steps }: { steps: Step[] }): ReactNode {
  const [locale, beside] = [useLocale(), use(BesideStep)];
  return (
    <ol className="divide-y border-y">
      {steps.map((step, at) => {
        const { label, source, formula, numbers, result } = presentStep(step, locale);
        return (
          <li
            key={at}
            className="grid grid-cols-[1fr_auto] items-center gap-x-4 gap-y-1 py-2 @2xl:grid-cols-[15rem_1fr_auto]"
          >
            <div>
              <p>{label}</p>
              <p className="text-xs text-muted">{source}</p>
            </div>
            <p className="flex items-center gap-1 font-semibold tabular-nums @2xl:order-last">
              {result}
              {beside(step)}
            </p>
            <div
              tabIndex={numbers ? 0 : undefined}
              className="relative col-span-2 flex min-w-0 flex-wrap items-center gap-x-1.5 gap-y-2 overflow-x-auto overflow-y-hidden py-1.5 @2xl:col-span-1"
            >
              <Maths tex={formula} />
              {numbers && <Maths tex={numbers} className="text-muted" />}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

export function ChecksView({ checks }: { checks: Check[] }): ReactNode {
  const locale = useLocale();
  return (
    <ul className="divide-y border-y">
      {checks.map((check, at) => {
        const { status, verdict, label, source, comparison, utilisation, advice, caveats } = presentCheck(
          check,
          locale,
        );
        return (
          <li key={at} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-2">
            <span className="w-27 shrink-0">
              <Badge mood={status} label={verdict} />
            </span>
            <div className="min-w-0 flex-1 basis-44">
              <p>{label}</p>
              <p className="text-xs text-muted">{source}</p>
            </div>
            {comparison && <p className="font-medium tabular-nums">{comparison}</p>}
            {utilisation && <p className="w-14 text-right text-sm text-muted tabular-nums">{utilisation.text}</p>}
            {advice && <p className="basis-full text-sm @lg:pl-30">{advice}</p>}
            {caveats.map((caveat) => (
              <p key={caveat} className="basis-full text-sm text-warn @lg:pl-30">
                {caveat}
              </p>
            ))}
          </li>
        );
      })}
    </ul>
  );
}

export function TableView({ table }: { table: SheetTable }): ReactNode {
  const { title, columns, rows } = presentTable(table, useLocale());
  const cellAt = (row: ShownCell[], at: number): ReactNode => {
    const { status, text } = row[at];
    return status ? <Badge mood={status} label={text} /> : text;
  };
  return (
    <figure>
      <figcaption className="mb-1.5 text-sm font-medium">{title}</figcaption>
      <div className="rounded-md border">
        <Table
          rows={rows}
          columns={columns.map((column, at) => ({ ...column, cell: (row: ShownCell[]) => cellAt(row, at) }))}
        />
      </div>
    </figure>
  );
}
