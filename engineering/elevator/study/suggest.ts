import type { Check } from "../../sheet/sheet";
import type { Catalogue } from "../catalogue";
import { elevatorOf, type DataSheet, type Elevator } from "../data-sheet";
import { tryRule, type Rule, type Subject, type Trial } from "../rule";
import { assess, MACHINE, overrideOf, rejudged, SAFETY, SUSPENSION, type Terms } from "./assess";
import { addChanges, withChanges } from "./changes";
import { choicesFrom, type Choice } from "./choices";

export type Suggestion = {
  /** All of the alternative's changes once it is applied, and the elevator that they give. */
  changes: Elevator;
  elevator: Elevator;
  /** What still does not pass: checks that lack data, and those that no choice here can mend. */
  remaining: Check[];
};
export type Advice = {
  suggestions: Suggestion[];
  /** When no changes pass: checks that cannot all be met, though any fewer of them can. */
  conflict: Check[];
  /** Failures that none of the choices bears on, such as the car's size. */
  outOfReach: Check[];
};

/** A search yields now and then, so that a page can run it between keystrokes. */
export type Search<Result> = Generator<void, Result>;
type Candidate = { subject: Subject; steps: Elevator[]; choices: Choice[] };
/** Whether the rules are met, but for those that an `open` choice may yet mend. */
type Accepts = (subject: Subject, rules: Rule[], open: Choice[]) => boolean;

const MOST_SUGGESTIONS = 3;

function effortOf(choices: Choice[]): number {
  return choices.reduce((sum, { effort }) => sum + effort, 0);
}

function bySize(first: Choice[], second: Choice[]): number {
  return first.length - second.length || effortOf(first) - effortOf(second);
}

const MASSES = ["counterweightMass", "ropeCount", "ropeMassPerLength"] as const;

function massesOf(subject: Subject): string {
  return MASSES.map((name) => subject[name]).join();
}

function subsetsOf(choices: Choice[]): Choice[][] {
  return choices
    .reduce<Choice[][]>((sets, choice) => [...sets, ...sets.map((set) => [...set, choice])], [[]])
    .sort(bySize);
}

function bearsOn(choices: Choice[], { used, missing }: Trial): boolean {
  return choices.length > 0 && [...used, ...missing].some((name) => choices.some(({ alters }) => alters.test(name)));
}

/** Every way of making all of these choices that meets the rules, with `undefined` for each dead end. */
function* candidates(
  from: Candidate,
  open: Choice[],
  rules: Rule[],
  accepts: Accepts,
): Generator<Candidate | undefined> {
  if (!accepts(from.subject, rules, open)) return yield undefined;
  const [choice, ...rest] = open;
  if (!choice) return yield from;
  for (const option of choice.options(from.subject)) {
    const next = {
      subject: withChanges(from.subject, option),
      steps: [...from.steps, option],
      choices: [...from.choices, choice],
    };
    yield* candidates(next, rest, rules, accepts);
  }
}

/** The fewest of the choices that meet the rules. */
function* fewest(from: Candidate, choices: Choice[], rules: Rule[], accepts: Accepts): Search<Candidate | undefined> {
  for (const set of subsetsOf(choices)) {
    for (const candidate of candidates(from, set, rules, accepts)) if (candidate) return candidate;
    yield;
  }
  return undefined;
}

/** The safety gear depends on no other choice, and the machine only on the masses, so each is searched apart. */
function* solutions(
  start: Subject,
  catalogue: Catalogue,
  asked: Rule[],
  accepts: Accepts,
  most: number,
): Search<Candidate[]> {
  const choices = choicesFrom(catalogue);
  const [suspension, machine, safety] = [SUSPENSION, MACHINE, SAFETY].map((rules) =>
    rules.filter((rule) => asked.includes(rule)),
  );
  const safe = yield* fewest({ subject: start, steps: [], choices: [] }, choices.safety, safety, accepts);
  if (!safe) return [];

  const drives = new Map<string, Candidate | undefined>();
  function* withMachine({ subject, steps, choices: made }: Candidate): Search<Candidate | undefined> {
    const masses = massesOf(subject);
    if (!drives.has(masses))
      drives.set(masses, yield* fewest({ subject, steps: [], choices: [] }, choices.machine, machine, accepts));
    const drive = drives.get(masses);
    return drive && { subject, steps: [...steps, ...drive.steps], choices: [...made, ...drive.choices] };
  }

  const found: Candidate[] = [];
  const holdsOneFound = (made: Choice[]): boolean =>
    found.some((one) => one.choices.every((choice) => made.includes(choice)));
  let tried = 0;
  const trials = asked.map((rule) => tryRule(rule, start));
  const relevant = choices.suspension.filter((choice) => trials.some((trial) => bearsOn([choice], trial)));
  for (const set of subsetsOf(relevant)) {
    const least = [...safe.choices, ...set];
    if (found.length >= most && (most === 1 || found[most - 1].choices.length < least.length)) break;
    if (found.length && least.length > found[0].choices.length + 1) break;
    if (holdsOneFound(least)) continue;
    let best: Candidate | undefined;
    // Once the masses are settled, so is the machine: go on only if that can beat the best so far.
    const isWorthTrying: Accepts = (subject, rules, open) => {
      const masses = massesOf(subject);
      if (drives.has(masses) && !open.some(({ alters }) => MASSES.some((name) => alters.test(name)))) {
        const drive = drives.get(masses);
        if (!drive || (best && bySize([...least, ...drive.choices], best.choices) >= 0)) return false;
      }
      return accepts(subject, rules, open);
    };
    for (const candidate of candidates(safe, set, suspension, isWorthTrying)) {
      if (++tried % 100 === 0) yield;
      const whole = candidate && (yield* withMachine(candidate));
      if (whole && (!best || bySize(whole.choices, best.choices) < 0)) best = whole;
      if (best?.choices.length === least.length) break;
    }
    if (best && !holdsOneFound(best.choices)) found.push(best);
    found.sort((a, b) => bySize(a.choices, b.choices));
  }
  return found.slice(0, most);
}

/** Turning a check into one that lacks data does not mend it. Only a new brake's gap may be left to its maker. */
function acceptance(terms: Terms, unknown: string[], allowed: string[], refusers: Set<Rule>): Accepts {
  function meets(subject: Subject, { findings }: Trial): boolean {
    return findings.every((finding) => {
      const override = overrideOf(finding, terms.overrides);
      const { status } = override ? rejudged(finding, override) : finding;
      if (status !== "unknown") return allowed.includes(status);
      return unknown.includes(finding.name) || (finding.name === "airGap" && subject.brakeAirGap === undefined);
    });
  }
  return (subject, rules, open) => {
    const at = rules.findIndex((rule) => {
      const trial = tryRule(rule, subject);
      return !meets(subject, trial) && !bearsOn(open, trial);
    });
    if (at < 0) return true;
    refusers.add(rules[at]);
    // The rule that refused this candidate will most likely refuse the next.
    rules.unshift(...rules.splice(at, 1));
    return false;
  };
}

/** The few smallest sets of further changes with which no check fails, each one checked again in full. */
export function* searchChanges(
  dataSheet: DataSheet,
  terms: Terms,
  changes: Elevator,
  catalogue: Catalogue,
): Search<Advice> {
  const { elevator, checks } = assess(dataSheet, terms, changes);
  const start = { ...elevator, rules: terms.rules };
  const all = [...SUSPENSION, ...MACHINE, ...SAFETY];
  const checksOf = (rules: Rule[]): Check[] => {
    const names = rules.flatMap((rule) => tryRule(rule, start).findings.map(({ name }) => name));
    return checks.filter(({ name }) => names.includes(name));
  };
  const inReach = checksOf(all);
  const failed = checks.filter(({ status }) => status === "fail");
  const advice: Advice = {
    suggestions: [],
    conflict: [],
    outOfReach: failed.filter((check) => !inReach.includes(check)),
  };
  if (failed.length === advice.outOfReach.length) return advice;

  const unknown = checks.filter(({ status }) => status === "unknown").map(({ name }) => name);
  const refusers = new Set<Rule>();
  const lenient = acceptance(terms, unknown, ["pass", "warn"], refusers);
  const clean = yield* solutions(
    start,
    catalogue,
    all,
    acceptance(terms, unknown, ["pass"], new Set()),
    MOST_SUGGESTIONS,
  );
  const best = clean.length ? clean : yield* solutions(start, catalogue, all, lenient, MOST_SUGGESTIONS);
  if (!best.length) {
    // One rule that nothing meets is the usual cause, and the quickest to find.
    let conflict = [...refusers];
    for (const rule of refusers) {
      if (!(yield* solutions(start, catalogue, [rule], lenient, 1)).length)
        return { ...advice, conflict: checksOf([rule]) };
    }
    for (const rule of [...conflict]) {
      const others = conflict.filter((other) => other !== rule);
      if (!(yield* solutions(start, catalogue, others, lenient, 1)).length) conflict = others;
    }
    return { ...advice, conflict: checksOf(conflict) };
  }

  const suggestions = best.map(({ steps }) => {
    const together = steps.reduce((sofar, more) => addChanges(elevatorOf(dataSheet), sofar, more), changes);
    const after = assess(dataSheet, terms, together);
    return {
      changes: together,
      elevator: after.elevator,
      remaining: after.checks.filter(({ status }) => status !== "pass"),
    };
  });
  return { ...advice, suggestions };
}
