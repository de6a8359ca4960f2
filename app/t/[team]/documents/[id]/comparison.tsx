"use client";
import { useQuery } from "@tanstack/react-query";
import { Fragment, useMemo, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { useUrlState } from "@/app/_lib/use-url-state";
import { Card } from "@/app/_ui/card";
import { SelectField } from "@/app/_ui/field";
import { Loaded } from "@/app/_ui/loaded";
import { Table } from "@/app/_ui/table";
import type { Hunk, ValueChange } from "@/engineering/review/compare";
import { revisionChanges } from "@/engineering/review/revision-changes";
import { documentText } from "@/messages/documents";
import { compareText as text } from "@/messages/review";
import { fill, joined } from "@/messages/text";
import type { RevisionRow } from "@/server/documents/documents";
import { useTeam } from "../../_shell/team";

function Values({ changes }: { changes: ValueChange[] }): ReactNode {
  const say = useSay();
  return (
    <Table
      rows={changes}
      columns={[
        {
          label: text.what,
          cell: ({ label, section }) => (
            <>
              {label}
              <span className="block text-xs text-muted">{section}</span>
            </>
          ),
        },
        { label: text.before, cell: ({ before = "–" }) => <span className="text-muted tabular-nums">{before}</span> },
        {
          label: text.after,
          cell: ({ before, after = "–" }) => (
            <span className="font-semibold tabular-nums">
              {before === after ? say(joined(after, text.redrawn, ", ")) : after}
            </span>
          ),
        },
      ]}
    />
  );
}

function Hunks({ hunks, numbered }: { hunks: Hunk[]; numbered: boolean }): ReactNode {
  const say = useSay();
  return hunks.map(({ line, heading, stretches }) => (
    <div key={line}>
      {numbered && (
        <p className="text-xs text-muted">
          {say(heading ? joined(heading, fill(text.line, { line })) : fill(text.line, { line }))}
        </p>
      )}
      <p className="leading-relaxed whitespace-pre-wrap wrap-anywhere">
        {stretches.map(({ before, after, isKept }, at) =>
          isKept ? (
            after
          ) : (
            <Fragment key={at}>
              {before && <del className="rounded-sm bg-fail/10 text-fail">{before}</del>}
              {after && <ins className="rounded-sm bg-pass/10 text-pass">{after}</ins>}
            </Fragment>
          ),
        )}
      </p>
    </div>
  ));
}

/** Any two revisions of a document, by numbers and by words. `revisions` has the newest first. */
export function Comparison({ revisions }: { revisions: RevisionRow[] }): ReactNode {
  const [queries, say, locale, { teamId }] = [useQueries(), useSay(), useLocale(), useTeam()];
  const [get, change] = useUrlState();
  const [from, to] = ["from", "to"].map(
    (side, at) => revisions.find(({ number }) => String(number) === get(side)) ?? revisions[1 - at],
  );
  const before = useQuery(
    queries.documents.revision.queryOptions({ teamId, revisionId: from.id }, { staleTime: "static" }),
  );
  const after = useQuery(
    queries.documents.revision.queryOptions({ teamId, revisionId: to.id }, { staleTime: "static" }),
  );
  const data = useMemo(
    () => before.data && after.data && revisionChanges(before.data, after.data, locale),
    [before.data, after.data, locale],
  );
  const options = revisions.map(({ number }) => ({
    value: String(number),
    label: fill(documentText.revision, { number }),
  }));
  return (
    <>
      <div className="grid max-w-md grid-cols-2 gap-3">
        <SelectField
          label={text.from}
          options={options}
          value={String(from.number)}
          onChange={(number) => change({ from: number })}
        />
        <SelectField
          label={text.to}
          options={options}
          value={String(to.number)}
          onChange={(number) => change({ to: number })}
        />
      </div>
      <Loaded query={{ data, error: before.error ?? after.error }}>
        {({ numbers, behind, words, bibliography, other }) => (
          <>
            <Card flush title={text.numbers}>
              {numbers.length ? (
                <Values changes={numbers} />
              ) : (
                <p className="p-4 text-muted">{say(text.sameNumbers)}</p>
              )}
            </Card>
            <Card title={text.words}>
              {words.length ? (
                <Hunks hunks={words} numbered={Boolean(after.data?.written)} />
              ) : (
                <p className="text-muted">{say(text.sameWords)}</p>
              )}
            </Card>
            {bibliography.length > 0 && (
              <Card title={text.bibliography}>
                <Hunks hunks={bibliography} numbered />
              </Card>
            )}
            {[
              { title: text.other, changes: other },
              { title: text.behind, changes: behind },
            ].map(
              ({ title, changes }) =>
                changes.length > 0 && (
                  <Card key={title.en} flush title={title}>
                    <Values changes={changes} />
                  </Card>
                ),
            )}
          </>
        )}
      </Loaded>
    </>
  );
}
