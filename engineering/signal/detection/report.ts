import { crackReportText as text, indicatorText, verdictText } from "@/messages/detection";
import { gearText } from "@/messages/methods/gear-mesh";
import { sheetText } from "@/messages/sheet";
import { fill, inSequence, joined, verbatim, type Text } from "@/messages/text";
import type { Plot } from "../../figures/plot";
import { listBlock, section, type Block } from "../../sheet/blocks";
import { evaluate, parseFormula, type Variables } from "../../sheet/formula";
import type { Source, Step } from "../../sheet/sheet";
import { LEAST_MARGIN, MOST_EXCESS, type Baseline } from "./baseline";
import { DETECTION_VERSION, type Detection, type Evidence, type Result } from "./detect";
import { INDICATORS, MOST_FALSE_ALARMS, type Indicator } from "./gauge";
import { depthText, VERDICT_STATUS, verdictTable } from "./verdict-table";

const SOURCE: Source = { name: fill(text.method, { version: DETECTION_VERSION }), basis: "derived" };

const limitSymbol = (indicator: Indicator): string => `L_${INDICATORS.indexOf(indicator) + 1}`;

function formulaStep(name: string, label: Step["label"], formula: string, variables: Variables): Step {
  const { symbol, expression } = parseFormula(formula);
  return { name, label, symbol, formula, variables, value: evaluate(expression, variables), unit: "", source: SOURCE };
}

function scoreStep({ indicator, distance, typical, least, baseline: { bounds } }: Evidence): Step {
  const own = limitSymbol(indicator);
  return formulaStep("score", text.score, `S = L_1 * d / max(${own} * d_ref, d_min)`, {
    ...{ d: distance, d_ref: typical, d_min: least },
    ...{ L_1: bounds.get("broad")!.threshold, [own]: bounds.get(indicator)!.threshold },
  });
}

function findingOf({ verdict, speed, gear, crackDepth, depthReason }: Result, evidence: Evidence): Text {
  const { channel, indicator, distance: d, typical, limit, sensitivity } = evidence;
  const sentences = [
    gear && fill(text.gearDamaged, { gear: gearText[gear] }),
    crackDepth && fill(text.sized, { depth: depthText(crackDepth), resemblance: crackDepth.resemblance }),
    fill(text.basis, { channel, indicator: indicatorText[indicator], d, typical, limit }),
    verdict === "damaged" && speed && !gear ? text.noToothNamed : undefined,
    verdict === "healthy" ? fill(text.sensitivity, { sensitivity }) : depthReason,
  ];
  return inSequence(
    sentences.filter((one) => one !== undefined),
    " ",
  );
}

function readingsBlock(file: string, { readings }: Evidence): Block {
  const rows = INDICATORS.flatMap((indicator) => {
    const own = readings.find((one) => one.indicator === indicator);
    return own ? [[indicatorText[indicator], own.channel, own.distance, own.typical, own.limit]] : [];
  });
  const columns = [text.indicator, text.onChannel, text.distance, text.typical, text.limit];
  return { kind: "table", table: { name: "readings", title: fill(text.readings, { file }), columns, rows } };
}

function resultBlocks(result: Result, at: number, plots: Plot[] = []): Block[] {
  const { name, verdict, reason, evidence } = result;
  const heading: Block = { kind: "heading", id: `recording-${at}`, text: verbatim(name) };
  const callout = { kind: "callout", status: VERDICT_STATUS[verdict], title: verdictText[verdict] } as const;
  if (!evidence) return [heading, { ...callout, text: reason }];
  return [
    heading,
    { ...callout, text: reason ?? findingOf(result, evidence) },
    readingsBlock(name, evidence),
    { kind: "steps", steps: [scoreStep(evidence)] },
    ...plots.map((plot): Block => ({ kind: "plot", plot })),
  ];
}

function thresholdBlocks({ bounds }: Baseline, references: string[], judged: string[]): Block[] {
  const steps = [...bounds].map(([indicator, { centre: m, deviation: s, quantile: t, heldOut }]) =>
    formulaStep(
      indicator,
      joined(text.threshold, indicatorText[indicator], ": "),
      `${limitSymbol(indicator)} = min(exp(m + max(t * s * sqrt(1 + 1 / n), ${LEAST_MARGIN})), ${MOST_EXCESS} * h)`,
      { m, t, s, n: references.length, h: Math.max(...heldOut) },
    ),
  );
  const rows = references.map((name, at) => [name, ...[...bounds.values()].map(({ heldOut }) => heldOut[at])]);
  const columns = [text.reference, ...[...bounds.keys()].map((indicator) => indicatorText[indicator])];
  const title = judged.length ? fill(text.heldOutFor, { files: judged.join(", ") }) : text.heldOut;
  return [
    { kind: "table", table: { name: "heldOut", title, columns, rows } },
    { kind: "steps", steps },
  ];
}

function methodBlocks({ results, references, channels, healthy }: Detection): Block[] {
  // Recordings with other channels or rates are judged against baselines of their own.
  const baselines = [...new Set(results.flatMap(({ evidence }) => (evidence ? [evidence.baseline] : [])))];
  if (!healthy || !baselines.length) return [];
  const judgedBy = (baseline: Baseline): string[] =>
    results.filter(({ evidence }) => baselines.length > 1 && evidence?.baseline === baseline).map(({ name }) => name);
  const { resolutions, gearing } = healthy;
  const [coarse, medium, fine] = [resolutions.coarse, resolutions.medium, resolutions.fine].map((value) => ({
    value,
    unit: "Hz",
  }));
  const paragraphs = [
    fill(text.howScored, { channels: channels.map(({ name }) => name).join(", "), coarse, medium, fine }),
    gearing
      ? fill(text.howAveraged, {
          pinion: gearing.teeth[0],
          gear: gearing.teeth[1],
          speed: { value: gearing.speed, unit: "rpm" },
        })
      : text.withoutTeeth,
    fill(text.howBounded, { chance: { value: MOST_FALSE_ALARMS, unit: "%" } }),
  ];
  return [
    ...paragraphs.map((one): Block => ({ kind: "paragraph", text: one })),
    ...baselines.flatMap((baseline) => thresholdBlocks(baseline, references, judgedBy(baseline))),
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

/** `views` has the plots of some results; `trend` follows the verdicts. */
export function detectionBlocks(detection: Detection, views = new Map<Result, Plot[]>(), trend: Block[] = []): Block[] {
  const { results, warnings } = detection;
  const table = verdictTable(results, (verdict, label) => ({ status: VERDICT_STATUS[verdict], label }));
  const isPartial = views.size > 0 && views.size < results.filter(({ evidence }) => evidence).length;
  const depth = results.some(({ crackDepth }) => crackDepth) ? [text.limitDepth] : [];
  return [
    summary(results),
    ...section("verdicts", text.verdicts, [
      { kind: "table", table: { name: "verdicts", title: text.verdictsTitle, ...table } },
      ...(isPartial ? [{ kind: "paragraph", text: fill(text.fewViews, { count: views.size }) } as const] : []),
    ]),
    ...section("warnings", sheetText.warnings, listBlock(warnings)),
    ...trend,
    ...results.flatMap((result, at) => resultBlocks(result, at, views.get(result))),
    ...section("method", text.restsOn, methodBlocks(detection)),
    ...section(
      "limits",
      text.limits,
      listBlock([text.limitChange, text.limitConditions, text.limitSmall, ...depth, text.limitEngineer]),
    ),
  ];
}
