import { crackReportText as text, indicatorText, verdictText } from "@/messages/detection";
import { sheetText } from "@/messages/sheet";
import { fill, joined, verbatim } from "@/messages/text";
import type { Plot } from "../../figures/plot";
import { listBlock, section, type Block } from "../../sheet/blocks";
import { evaluate, parseFormula, type Variables } from "../../sheet/formula";
import type { Source, Status, Step } from "../../sheet/sheet";
import { FALSE_ALARM, INDICATORS, type Baseline } from "./baseline";
import { DETECTION_VERSION, type Detection, type Evidence, type Result, type Verdict } from "./detect";
import { FIRST_BIN } from "./log-spectrum";

export const VERDICT_STATUS: Record<Verdict, Status> = { healthy: "pass", inconclusive: "unknown", damaged: "fail" };
const SOURCE: Source = { name: fill(text.method, { version: DETECTION_VERSION }), basis: "derived" };
const PLOTTED_POINTS = 512;

function formulaStep(name: string, label: Step["label"], formula: string, variables: Variables): Step {
  const { symbol, expression } = parseFormula(formula);
  return { name, label, symbol, formula, variables, value: evaluate(expression, variables), unit: "", source: SOURCE };
}

/** Of each run of bins the one farthest from the references is drawn, so thinning never hides a change. */
function spectrumPlot(
  name: string,
  { channel, levels, reference }: Evidence,
  detection: Detection,
  tone: Status,
): Plot {
  const run = Math.ceil(levels.length / PLOTTED_POINTS);
  const change = (k: number): number => Math.abs(levels[k] - reference.centre[k]);
  const bins: number[] = [];
  for (let k = 0; k < levels.length; k++) {
    if (k % run === 0) bins.push(k);
    else if (change(k) > change(bins[bins.length - 1])) bins[bins.length - 1] = k;
  }
  const x = bins.map((k) => Number(((k + FIRST_BIN) * detection.resolution).toPrecision(6)));
  const picked = (values: Float64Array): number[] => bins.map((k) => Math.round(values[k] * 100) / 100);
  const unit = detection.channels.find((one) => one.name === channel)?.unit;
  return {
    name: `spectrum-${name}`,
    title: fill(unit ? text.spectrumIn : text.spectrum, { file: name, channel, unit: unit ?? "" }),
    x: { label: text.frequency, unit: "Hz", fromZero: true },
    y: { label: text.density, unit: "dB" },
    series: [
      { label: text.referenceRange, x, y: picked(reference.lowest), upper: picked(reference.highest), tone: "muted" },
      { label: name, x, y: picked(levels), tone: tone === "fail" ? "fail" : "accent" },
    ],
  };
}

function resultBlocks({ name, verdict, reason, evidence }: Result, at: number, detection: Detection): Block[] {
  const status = VERDICT_STATUS[verdict];
  const blocks: Block[] = [{ kind: "heading", id: `recording-${at}`, text: verbatim(name) }];
  if (!evidence) return [...blocks, { kind: "callout", status, title: verdictText[verdict], text: reason }];
  const { channel, indicator, distance: d, reference, baseline, sensitivity } = evidence;
  const basis = fill(text.basis, {
    channel,
    indicator: indicatorText[indicator],
    d,
    typical: reference.typical[indicator],
  });
  const { broad, narrow } = baseline.bounds;
  const own = { d, d_ref: reference.typical[indicator] };
  const step =
    indicator === "broad"
      ? formulaStep("score", text.score, "S = d / d_ref", own)
      : formulaStep("score", text.score, "S = (d / d_ref) * (L_1 / L_2)", {
          ...own,
          L_1: broad.threshold,
          L_2: narrow.threshold,
        });
  const said = verdict === "healthy" ? joined(basis, fill(text.sensitivity, { sensitivity }), " ") : basis;
  return [
    ...blocks,
    { kind: "callout", status, title: verdictText[verdict], text: reason ?? said },
    { kind: "plot", plot: spectrumPlot(name, evidence, detection, status) },
    { kind: "steps", steps: [step] },
  ];
}

function thresholdBlocks({ bounds }: Baseline, references: string[], judged: string[]): Block[] {
  const steps = INDICATORS.map((indicator, at) => {
    const { centre: m, deviation: s, quantile: t } = bounds[indicator];
    const label = joined(text.threshold, indicatorText[indicator], ": ");
    return formulaStep(indicator, label, `L_${at + 1} = exp(m + t * s * sqrt(1 + 1 / n))`, {
      m,
      t,
      s,
      n: references.length,
    });
  });
  const rows = references.map((name, at) => [name, bounds.broad.heldOut[at], bounds.narrow.heldOut[at]]);
  const columns = [text.reference, text.broadScore, text.narrowScore];
  const title = judged.length ? fill(text.heldOutFor, { files: judged.join(", ") }) : text.heldOut;
  return [
    { kind: "table", table: { name: "heldOut", title, columns, rows } },
    { kind: "steps", steps },
  ];
}

function summary(results: Result[]): Block {
  const [damaged, inconclusive] = (["damaged", "inconclusive"] as const).map(
    (wanted) => results.filter(({ verdict }) => verdict === wanted).length,
  );
  const counts = { damaged, inconclusive, count: results.length };
  if (damaged) return { kind: "callout", status: "fail", title: fill(text.someDamaged, counts), text: text.inspect };
  if (inconclusive) return { kind: "callout", status: "unknown", title: fill(text.someInconclusive, counts) };
  return { kind: "callout", status: "pass", title: fill(text.noneDamaged, counts) };
}

export function detectionBlocks(detection: Detection): Block[] {
  const { results, references, resolution, channels, warnings } = detection;
  const rows = results.map(({ name, verdict, score, threshold, evidence }) => [
    name,
    { status: VERDICT_STATUS[verdict], label: verdictText[verdict] },
    score,
    threshold,
    evidence?.channel ?? null,
  ]);
  const columns = [text.recording, text.verdict, text.score, text.threshold, text.channel];
  // Recordings with other channels or rates are judged against baselines of their own.
  const baselines = [...new Set(results.flatMap(({ evidence }) => (evidence ? [evidence.baseline] : [])))];
  const judgedBy = (baseline: Baseline): string[] =>
    baselines.length > 1
      ? results.filter(({ evidence }) => evidence?.baseline === baseline).map(({ name }) => name)
      : [];
  const figures = {
    channels: channels.map(({ name }) => name).join(", "),
    resolution: { value: resolution, unit: "Hz" },
    chance: { value: FALSE_ALARM, unit: "%" },
  };
  const method: Block[] = [text.howScored, text.howBounded].map((one) => ({
    kind: "paragraph",
    text: fill(one, figures),
  }));
  return [
    summary(results),
    ...section("verdicts", text.verdicts, [
      { kind: "table", table: { name: "verdicts", title: text.verdictsTitle, columns, rows } },
    ]),
    ...section("warnings", sheetText.warnings, listBlock(warnings)),
    ...results.flatMap((result, at) => resultBlocks(result, at, detection)),
    ...section(
      "method",
      text.restsOn,
      baselines.flatMap((baseline, at) => [
        ...(at ? [] : method),
        ...thresholdBlocks(baseline, references, judgedBy(baseline)),
      ]),
    ),
    ...section(
      "limits",
      text.limits,
      listBlock([text.limitChange, text.limitConditions, text.limitSmall, text.limitEngineer]),
    ),
  ];
}
