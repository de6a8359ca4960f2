import { useQuery } from "@tanstack/react-query";
import { useDeferredValue, useMemo, useState } from "react";
import { useQueries } from "@/app/_lib/api";
import { STEADY } from "@/app/_ui/list";
import type { Report, StoredPicture } from "@/engineering/report/tree";
import { liveKeysIn } from "@/engineering/review/live-keys";
import { createReportParser } from "@/formats/report/parse-report";
import type { ReportSettings } from "@/formats/report/source";
import { draftParts, settingsOf } from "@/formats/shared-draft";
import type { LiveNumber, Outdated } from "@/server/reports/live-numbers";
import { useTeam } from "../../../_shell/team";
import type { DraftSync } from "./draft-sync";
import { useSharedMap, useSharedText } from "./use-shared";

export type DraftReport = {
  markdown: string;
  settings: ReportSettings;
  report: Report;
  pictures: Record<string, StoredPicture>;
  numbers: LiveNumber[];
  outdated: Outdated[];
};

const [NO_PICTURES, NO_NUMBERS] = [{}, []];

/** The draft as a report. It follows the typing a moment behind, and never holds a keystroke up. */
export function useReport(documentId: string, sync: DraftSync): DraftReport {
  const [queries, { teamId }] = [useQueries(), useTeam()];
  const shared = draftParts(sync.doc);
  const markdown = useDeferredValue(useSharedText(shared.markdown));
  const bibliography = useDeferredValue(useSharedText(shared.bibliography));
  const stored = useSharedMap(shared.settings);
  const keys = useMemo(() => liveKeysIn(markdown).join("."), [markdown]);
  const { data: pictures = NO_PICTURES } = useQuery(queries.reports.pictures.queryOptions({ teamId, id: documentId }));
  // What a key stands for never changes.
  const { data: numbers = NO_NUMBERS } = useQuery(
    queries.reports.numbers.queryOptions({ teamId, keys }, { ...STEADY, staleTime: "static" }),
  );
  const { data: changed = NO_NUMBERS } = useQuery(queries.reports.outdated.queryOptions({ teamId, keys }, STEADY));
  const [parse] = useState(createReportParser);
  const cited = useMemo(() => Object.fromEntries(numbers.map((number) => [number.key, number.cited])), [numbers]);
  return useMemo(() => {
    const settings = settingsOf(stored);
    const report = parse({ markdown, bibliography, settings, pictures, cited });
    const outdated = changed.filter(({ key }) => report.liveKeys.includes(key));
    return { markdown, settings, report, pictures, numbers, outdated };
  }, [parse, markdown, bibliography, stored, pictures, cited, numbers, changed]);
}
