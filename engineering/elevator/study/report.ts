import { certaintyText, dataText, rulesText } from "@/messages/methods/elevator-data";
import { assessmentText, reportText as text, riskText } from "@/messages/methods/elevator-study";
import { basisMarkText, sheetText } from "@/messages/sheet";
import { fill, inSequence, joined, type Text, type TextValue } from "@/messages/text";
import { listBlock, section, sheetBlocks, type Block } from "../../sheet/blocks";
import type { Cell, Check } from "../../sheet/sheet";
import { VALUE_NAMES, valueField, type DataSheet, type Entry } from "../data-sheet";
import { motorTable } from "../motor-sheet";
import { labelList } from "../rule";
import { assess, STUDY_VERSION, type Assessment } from "./assess";
import { alternativeName, checkRows, drawingsOf, toMeasure, verdictOf } from "./comparison";
import type { Plan } from "./plan";
import { money, totalOf } from "./prices";
import { scopeOfWork, valueOrUnknown, type WorkItem } from "./scope";

export type StudyFacts = { building: string; elevator: string; dataSheet: DataSheet; plan: Plan };

const PAGE_BREAK: Block = { kind: "pageBreak" };
/** More lines than this would push the summary onto a second page. */
const LONGEST_LIST = 7;

/** What each check's failure means to someone who is no engineer. */
const RISKS: [keyof typeof riskText, RegExp][] = [
  ["stalled", /^tractionStalled/],
  ["slip", /^traction/],
  ["ropes", /ropeSafety|^rope/i],
  ["wear", /^(pressure|sheaveRatio|pulleyRatio|grooveAngle|undercutAngle)/],
  ["balance", /^balance/],
  ["power", /^power/],
  ["brake", /^(brake|holding|airGap)/],
  ["governor", /^tripping/],
  ["safetyGear", /^(type|permissibleMass)/],
  ["buffers", /^buffer/],
  ["accessibility", /^accessible/],
  ["waiting", /^(capacity|interval)/],
  ["sizes", /./],
];

function paragraph(words: Text | undefined): Block[] {
  return words ? [{ kind: "paragraph", text: words }] : [];
}

function table(name: string, title: Text, columns: Text[], rows: Cell[][]): Block[] {
  return rows.length ? [{ kind: "table", table: { name, title, columns, rows } }] : [];
}

function risksOf({ checks }: Assessment): Block[] {
  const unmet = ["fail", "warn"].flatMap((wanted) => checks.filter(({ status }) => status === wanted));
  const risks = [...new Set(unmet.map(({ name }) => riskText[RISKS.find(([, pattern]) => pattern.test(name))![0]]))];
  return listBlock(risks.length > LONGEST_LIST ? [...risks.slice(0, LONGEST_LIST - 1), text.moreRisks] : risks);
}

type Priced = { words: TextValue; price?: number };

function summary(facts: StudyFacts, found: Assessment, proposed: Assessment, work: WorkItem[], total?: Text): Block[] {
  const { building, elevator, plan } = facts;
  const unmet = proposed.checks
    .filter(({ status }) => status === "fail" || status === "warn")
    .map(({ label }) => label);
  const titles = work.map(({ title }) => title);
  const after = [
    ...(titles.length > LONGEST_LIST ? paragraph(inSequence(titles)) : listBlock(titles)),
    ...paragraph(total),
    ...paragraph(text.afterWork),
    verdictOf(proposed),
    ...paragraph(unmet.length ? fill(text.stillUnmet, { checks: { list: unmet } }) : undefined),
  ];
  const { missing } = proposed;
  return [
    ...section(
      "summary",
      text.summary,
      paragraph(fill(text.subject, { building, elevator, rules: rulesText[plan.rules] })),
    ),
    ...section("today", text.today, [verdictOf(found), ...risksOf(found)]),
    ...section("proposal", text.proposal, work.length ? after : paragraph(text.noWork)),
    ...paragraph(missing.length ? fill(text.unmeasured, { count: missing.length }) : undefined),
    ...paragraph(plan.accessibility ? undefined : text.noAccessibility),
    ...paragraph(text.responsibility),
  ];
}

function scope(items: Priced[], work: WorkItem[], proposed: Assessment): Block[] {
  const isPriced = items.some(({ price }) => price !== undefined);
  const rows = items.map(({ words, price }): Cell[] =>
    isPriced ? [words, price === undefined ? null : money(price)] : [words],
  );
  const has = (...names: string[]): boolean => work.some(({ name }) => names.includes(name));
  return section("scope", text.scope, [
    ...table("scope", text.services, isPriced ? [text.service, text.price] : [text.service], rows),
    ...paragraph(totalOf(items.map(({ price }) => price))),
    ...listBlock([
      ...(has("ropes") ? [text.groovesForRopes] : []),
      ...(has("sheave", "motor", "roping") ? [text.ratioMustMatch] : []),
      ...(work.length ? [text.testAfterwards] : []),
    ]),
    ...(has("motor", "brake") ? [{ kind: "table", table: motorTable(proposed.elevator, text.motor) } as const] : []),
    ...paragraph(toMeasure(proposed)),
  ]);
}

function provenance(entry: Entry | undefined): Cell {
  if (!entry) return null;
  return entry.origin ? joined(entry.origin.name, { date: entry.origin.date }, ", ") : certaintyText[entry.certainty];
}

function dataTable(dataSheet: DataSheet, found: Assessment, proposed: Assessment): Block[] {
  const shown = VALUE_NAMES.filter(
    (name) => (found.elevator[name] ?? proposed.elevator[name]) !== undefined || proposed.missing.includes(name),
  );
  const rows = shown.map((name): Cell[] => {
    const field = valueField(name);
    const label =
      field.kind === "quantity" && field.symbol?.length === 1
        ? joined(dataText[name], field.symbol, ", ")
        : dataText[name];
    const isSame = found.elevator[name] === proposed.elevator[name];
    return [
      label,
      valueOrUnknown(found.elevator, name),
      provenance(dataSheet[name]),
      isSame ? null : valueOrUnknown(proposed.elevator, name),
    ];
  });
  return table(
    "data",
    text.data,
    [sheetText.input, assessmentText.asFound, text.origin, assessmentText.proposed],
    rows,
  );
}

function comparison(plan: Plan, found: Assessment, alternatives: Assessment[]): Block[] {
  const names = plan.alternatives.map((own, at) =>
    at === plan.chosen ? fill(text.chosen, { name: alternativeName(own, at) }) : alternativeName(own, at),
  );
  const rows = checkRows([found, ...alternatives]).flatMap((topic) =>
    topic.rows.map(({ label, checks }): Cell[] => [
      label,
      ...checks.map((check) => (check ? { status: check.status } : null)),
    ]),
  );
  const others = alternatives.flatMap(({ elevator }, at) => {
    const details = scopeOfWork(found.elevator, elevator).flatMap((item) =>
      item.details.length ? item.details : [item.title],
    );
    return at !== plan.chosen && details.length ? [joined(names[at], inSequence(details), ". ")] : [];
  });
  return [
    ...table("checks", sheetText.checks, [text.check, assessmentText.asFound, ...names], rows),
    ...listBlock(others),
  ];
}

/** A topic's steps and checks under one heading of the study's own, to which a review thread can hold. */
function memorial({ sheets }: Assessment, id: string, state: Text, before?: Assessment): Block[] {
  return sheets.flatMap((sheet, at) => {
    const isSame = JSON.stringify(sheet) === JSON.stringify(before?.sheets[at]);
    const blocks = sheetBlocks(sheet, { withInputs: false });
    const sources = blocks.findIndex((block) => block.kind === "heading" && block.id === "sources");
    const body = blocks.slice(1, sources).filter(({ kind }) => kind !== "heading");
    return section(`${id}-${sheet.method}`, joined(state, sheet.title), isSame ? paragraph(text.unchanged) : body);
  });
}

function limits(assessments: Assessment[]): Block[] {
  const bySource = new Map<string, { check: Check; labels: Map<string, Text> }>();
  for (const check of assessments.flatMap(({ checks }) => checks)) {
    const key = JSON.stringify(check.source);
    bySource.set(key, { check, labels: (bySource.get(key)?.labels ?? new Map()).set(check.name, check.label) });
  }
  const lines = [...bySource.values()].flatMap(({ check: { source }, labels }) =>
    source.basis === "derived"
      ? []
      : [
          fill(text.sourceLine, {
            source: source.name,
            basis: basisMarkText[source.basis],
            checks: { list: [...labels.values()] },
          }),
        ],
  );
  return section("limits", text.limits, [...paragraph(text.limitsIntro), ...listBlock(lines)]);
}

/** The study's document: a page in plain words, the scope of work, then all that another engineer needs to check it. */
export function studyBlocks(facts: StudyFacts): Block[] {
  const { dataSheet, plan } = facts;
  const found = assess(dataSheet, plan);
  const alternatives = plan.alternatives.map(({ changes }) => assess(dataSheet, plan, changes));
  const proposed = alternatives[plan.chosen];
  const work = scopeOfWork(found.elevator, proposed.elevator);
  const items: Priced[] = [
    ...work.map(({ name, title, details }) => ({
      words: details.length ? joined(title, inSequence(details), ". ") : title,
      price: plan.alternatives[plan.chosen].prices[name],
    })),
    ...plan.otherWork.map(({ description, price }) => ({ words: description, price })),
  ];
  const overridden = new Map(
    [found, ...alternatives].flatMap((own) => own.overridden).map(({ check, override }) => [override, check]),
  );
  const overrides = [...overridden.values()].map(({ label, caveats }) => joined(label, caveats!.at(-1)!, ". "));
  const estimated = VALUE_NAMES.filter((name) => found.estimated.includes(name) || proposed.estimated.includes(name));
  return [
    ...summary(facts, found, proposed, work, totalOf(items.map(({ price }) => price))),
    PAGE_BREAK,
    ...scope(items, work, proposed),
    ...section("overrides", text.overrides, listBlock(overrides)),
    ...section("comparison", text.comparison, comparison(plan, found, alternatives)),
    ...section("data", text.memorial, [
      ...paragraph(fill(text.memorialIntro, { version: STUDY_VERSION })),
      ...dataTable(dataSheet, found, proposed),
      ...paragraph(estimated.length ? fill(text.estimates, { values: labelList(estimated) }) : undefined),
    ]),
    ...section(
      "drawings",
      work.length ? text.drawingsAfter : text.drawings,
      drawingsOf(proposed.elevator).map((drawing) => ({ kind: "drawing", drawing })),
    ),
    ...memorial(found, "found", assessmentText.asFound),
    ...(work.length ? memorial(proposed, "proposed", assessmentText.proposed, found) : []),
    ...limits([found, proposed]),
  ];
}
