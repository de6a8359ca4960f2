import { crackReportText, verdictText } from "@/messages/detection";
import { monitoringText as text } from "@/messages/monitoring";
import { fieldText, kindText } from "@/messages/records";
import { fill } from "@/messages/text";
import type { Plot } from "../../figures/plot";
import { section, type Block } from "../../sheet/blocks";
import type { Result } from "./detect";
import { depthText, VERDICT_STATUS } from "./verdict-table";

/** A test run, with its worst recording. */
export type TrendPoint = Pick<Result, "name" | "verdict" | "score" | "threshold" | "crackDepth"> & {
  date: string;
  isSimulated: boolean;
};

const shareOf = ({ score, threshold }: TrendPoint): number | null => score && threshold && score / threshold;

/** Nothing until two test runs have a score. */
export function trendPlot(points: TrendPoint[]): Plot | undefined {
  const x = points.flatMap((point, at) => (shareOf(point) ? [at + 1] : []));
  if (x.length < 2) return undefined;
  const y = x.map((number) => shareOf(points[number - 1])!);
  return {
    name: "trend",
    title: text.trendPlot,
    x: { label: kindText.testRun, unit: "", whole: true },
    y: { label: text.share, unit: "", fromZero: true },
    series: [
      { label: crackReportText.recording, x, y, style: "points" },
      { label: crackReportText.threshold, x: [0.5, points.length + 0.5], y: [1, 1], style: "dashed", tone: "fail" },
    ],
  };
}

export function trendBlocks(points: TrendPoint[]): Block[] {
  const plot = trendPlot(points);
  if (!plot) return [];
  const isSized = points.some(({ crackDepth }) => crackDepth);
  const columns = [text.number, kindText.testRun, fieldText.date, crackReportText.verdict, text.share];
  const rows = points.map((point, at) => {
    const { name, date, verdict, crackDepth, isSimulated } = point;
    return [
      ...[at + 1, isSimulated ? fill(text.simulatedRun, { name }) : name, { date }],
      ...[{ status: VERDICT_STATUS[verdict], label: verdictText[verdict] }, shareOf(point)],
      ...(isSized ? [crackDepth ? depthText(crackDepth) : null] : []),
    ];
  });
  const table = {
    name: "trend",
    title: text.trendTable,
    columns: [...columns, ...(isSized ? [crackReportText.depth] : [])],
    rows,
  };
  return section("trend", text.trend, [
    { kind: "plot", plot },
    { kind: "table", table },
  ]);
}
