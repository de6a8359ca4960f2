"use client";
import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { CalendarSync, ChevronLeft, ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { useUrlState } from "@/app/_lib/use-url-state";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import { addDays, addMonths } from "@/engineering/units/calendar";
import { scheduleText as text } from "@/messages/schedule";
import { teamText } from "@/messages/teams";
import { fill } from "@/messages/text";
import { OneTimeLink } from "../_records/one-time-link";
import { useTeam } from "../_shell/team";
import { useDueFilter } from "./due-filter";

function Feed(): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const [link, setLink] = useState<{ path: string }>();
  const create = useAction(async () => setLink(await api.schedule.createFeed.mutate({ teamId })));
  if (link) return <OneTimeLink path={link.path} label={text.feedLink} hint={text.feedLinkHint} />;
  return <Button look="primary" label={teamText.createLink} onClick={() => create.run()} pending={create.pending} />;
}

export function Calendar(): ReactNode {
  const [say, locale, { today }, { list, filter, input }, [get, change]] = [
    useSay(),
    useLocale(),
    useTeam(),
    useDueFilter(),
    useUrlState(),
  ];
  const first = `${/^2\d{3}-(0[1-9]|1[0-2])$/.exec(get("month") ?? "")?.[0] ?? today.slice(0, 7)}-01`;
  const { data } = useQuery(useQueries().schedule.month.queryOptions({ ...filter, first }));
  const named = (date: string, parts: Intl.DateTimeFormatOptions): string =>
    new Date(date).toLocaleDateString(locale, { ...parts, timeZone: "UTC" });
  const sunday = addDays(first, -new Date(first).getUTCDay());
  const days = Array.from({ length: 42 }, (_, at) => addDays(sunday, at)).filter((day) => day < addMonths(first, 1));
  const turn = (months: number): void => change({ month: addMonths(first, months).slice(0, 7) });

  function dayCell(day: string): ReactNode {
    if (day < first) return <div key={day} />;
    const counts = [
      {
        count: data?.due[day],
        label: text.dueCount,
        look: day < today ? "bg-fail/8 text-fail" : "bg-amber/14 text-warn",
      },
      { count: data?.scheduled[day], label: text.scheduledCount, look: "bg-accent/8 text-accent" },
    ].flatMap(({ count, label, look }) => (count ? [{ count, words: say(fill(label, { count })), look }] : []));
    return (
      <button
        key={day}
        type="button"
        aria-label={[say({ date: day }), ...counts.map(({ words }) => words)].join(", ")}
        aria-pressed={day === input.day}
        disabled={!counts.length}
        onClick={() => {
          list.change({ day, only: undefined, page: undefined });
          scrollTo({ top: 0, behavior: "smooth" });
        }}
        className="flex min-h-16 min-w-0 flex-col gap-0.5 rounded-md border p-1 text-left text-xs enabled:hover:border-accent aria-pressed:border-accent"
      >
        <span
          className={clsx(
            "self-start rounded-full px-1.5 tabular-nums",
            day === today ? "bg-accent font-semibold text-paper" : "text-muted",
          )}
        >
          {Number(day.slice(8))}
        </span>
        {counts.map(({ count, words, look }) => (
          <span key={look} className={clsx("truncate rounded px-1 font-medium", look)}>
            <span className="sm:hidden">{count}</span>
            <span className="max-sm:hidden">{words}</span>
          </span>
        ))}
      </button>
    );
  }

  const actions = (
    <>
      <span className="flex items-center gap-1">
        <Button iconOnly look="quiet" icon={ChevronLeft} label={text.previousMonth} onClick={() => turn(-1)} />
        <span className="min-w-32 text-center font-medium first-letter:uppercase">
          {named(first, { month: "long", year: "numeric" })}
        </span>
        <Button iconOnly look="quiet" icon={ChevronRight} label={text.nextMonth} onClick={() => turn(1)} />
      </span>
      <DialogButton icon={CalendarSync} label={text.feed} hint={text.feedHint}>
        {() => <Feed />}
      </DialogButton>
    </>
  );
  return (
    <Card title={text.calendar} actions={actions}>
      <div className="grid grid-cols-7 gap-1">
        {days.slice(0, 7).map((day) => (
          <span key={day} className="px-1 text-xs text-muted">
            {named(day, { weekday: "short" })}
          </span>
        ))}
        {days.map(dayCell)}
      </div>
    </Card>
  );
}
