"use client";
import type { ReactNode } from "react";
import { useLocale, useSay } from "@/app/_lib/session";
import { Card } from "@/app/_ui/card";
import { Badge, Callout } from "@/app/_ui/status";
import type { Assessment } from "@/engineering/elevator/study/assess";
import { checkRows } from "@/engineering/elevator/study/comparison";
import { presentCheck } from "@/engineering/sheet/present";
import { worstStatus, type Check } from "@/engineering/sheet/sheet";
import { reportText } from "@/messages/methods/elevator-study";
import { sheetText, statusText } from "@/messages/sheet";
import type { Text } from "@/messages/text";
import { Fold } from "../fold";

type Props = { columns: { title: Text; assessment: Assessment }[]; explained: Assessment };

function Result({ check }: { check?: Check }): ReactNode {
  const locale = useLocale();
  if (!check) return "–";
  const { status, verdict, comparison } = presentCheck(check, locale);
  return (
    <>
      <Badge mood={status} label={verdict} />
      {comparison && <p className="mt-0.5 text-xs sm:whitespace-nowrap">{comparison}</p>}
    </>
  );
}

/** Every check across the alternatives. Advice and caveats are those of the `explained` one. */
export function ChecksCard({ columns, explained }: Props): ReactNode {
  const say = useSay();
  return (
    <Card flush title={sheetText.checks}>
      {checkRows(columns.map(({ assessment }) => assessment)).map(({ title, rows }, topic) => {
        const { checks: own, warnings } = explained.sheets[topic];
        const status = worstStatus(own);
        return (
          <Fold
            key={topic}
            title={title}
            startsOpen={topic < 3 || status !== "pass"}
            note={status && <Badge mood={status} label={statusText[status]} />}
          >
            {() => (
              <div className="flex flex-col gap-2">
                <div tabIndex={0} className="relative -mx-3 overflow-x-auto">
                  <table className="sheet-table max-sm:text-sm max-sm:[&_:is(td,th)]:px-1.5! [&_td]:align-top">
                    <thead>
                      <tr>
                        <th className="min-w-32 sm:min-w-44">{say(reportText.check)}</th>
                        {columns.map((column, at) => (
                          <th key={at} className="w-26 sm:w-44">
                            {say(column.title)}
                          </th>
                        ))}
                      </tr>
                    </thead>
                    <tbody>
                      {rows.map(({ name, label, checks }) => {
                        const { advice, caveats = [] } = own.find((check) => check.name === name) ?? {};
                        return (
                          <tr key={name}>
                            <td>
                              {say(label)}
                              {advice && <p className="text-xs text-muted">{say(advice)}</p>}
                              {caveats.map((caveat, at) => (
                                <p key={at} className="text-xs text-warn">
                                  {say(caveat)}
                                </p>
                              ))}
                            </td>
                            {checks.map((check, at) => (
                              <td key={at}>
                                <Result check={check} />
                              </td>
                            ))}
                          </tr>
                        );
                      })}
                    </tbody>
                  </table>
                </div>
                {warnings.map((warning, at) => (
                  <Callout key={at} mood="warn" title={warning.text} />
                ))}
              </div>
            )}
          </Fold>
        );
      })}
    </Card>
  );
}
