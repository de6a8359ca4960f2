// People at work for a fixed time. Nobody waits for an answer before the next step, so a slow server gets no relief.
import { setTimeout as sleep } from "node:timers/promises";
import type { Person } from "./person";
import { nextVisit, type Activity, type Screen, type Sought } from "./screens";
import { ANSWERED, entryOf, wholeInspection } from "./seed";
import { Chance } from "./words";

const THINK_MS = [5000, 15_000];
const KEY_MS = 250;
/** As in the app: the wait before a live refresh, and how often an open inspection is fetched. */
const [GATHER_MS, PHONE_MS] = [120, 5000];
const MOST_UNANSWERED = 1000;

export class Shift {
  readonly times = new Map<Activity, number[]>();
  private readonly unanswered = new Set<Promise<void>>();
  private readonly stop = new AbortController();
  private readonly measuredFrom: number;
  private failure?: { cause: unknown };

  constructor(
    private readonly today: string,
    warmUpSeconds: number,
    seconds: number,
  ) {
    this.measuredFrom = performance.now() + warmUpSeconds * 1000;
    setTimeout(() => this.stop.abort(), (warmUpSeconds + seconds) * 1000).unref();
  }

  private fail(cause: unknown): void {
    this.failure ??= { cause };
    this.stop.abort();
  }

  /** False once the shift is over. */
  private async wait(ms: number): Promise<boolean> {
    await sleep(ms);
    return !this.stop.signal.aborted;
  }

  private time(activity: Activity, ask: () => Promise<unknown>): Promise<void> {
    if (this.unanswered.size >= MOST_UNANSWERED) this.fail(new Error("Prumo does not keep up."));
    const started = performance.now();
    const answered = ask()
      .then(() => {
        if (started < this.measuredFrom) return;
        this.times.set(activity, [...(this.times.get(activity) ?? []), performance.now() - started]);
      })
      .catch((error: unknown) => this.fail(error))
      .finally(() => this.unanswered.delete(answered));
    this.unanswered.add(answered);
    return answered;
  }

  async atDesk(person: Person, fleet: Sought[], seed: number): Promise<void> {
    const [chance, { api, teamId }] = [new Chance(seed), person];
    const think = (): number => THINK_MS[0] + chance.below(THINK_MS[1] - THINK_MS[0]);
    let open: { page: Screen; typed: string } | undefined;
    let refreshing = false;

    const refresh = async (): Promise<void> => {
      if (refreshing || !open) return;
      refreshing = true;
      if (await this.wait(GATHER_MS)) {
        const { page, typed } = open;
        await this.time(page.activity, () =>
          Promise.all([page.ask(typed), api.teams.mine.query(), api.inbox.unread.query({ teamId })]),
        );
      }
      refreshing = false;
    };
    person
      .watch(this.stop.signal, () => void refresh())
      .catch((error: unknown) => this.stop.signal.aborted || this.fail(error));

    for (let pause = chance.next() * think(); await this.wait(pause); pause = think()) {
      const { page, typing } = nextVisit(person, chance.of(fleet), chance, this.today);
      if (page) open = { page, typed: "" };
      const first = page ?? typing!.screen;
      void this.time(first.activity, () => first.ask(""));
      if (!typing || !(await this.wait(1000))) continue;
      for (let keys = 1; keys <= typing.words.length && (await this.wait(KEY_MS)); keys++) {
        const typed = typing.words.slice(0, keys);
        if (page) open = { page, typed };
        void this.time(typing.screen.activity, () => typing.screen.ask(typed));
      }
    }
  }

  /** One exchange in three brings an answer, and one in thirty finishes the inspection with a finding. */
  async onPhone({ api, teamId }: Person, inspectionIds: string[], seed: number): Promise<void> {
    const chance = new Chance(seed);
    const items = [...ANSWERED];
    for (let pause = chance.below(PHONE_MS); inspectionIds.length && (await this.wait(pause)); pause = PHONE_MS) {
      const [share, id] = [chance.next(), inspectionIds[0]];
      const answer = share < 1 / 3 && items.length > 1 ? [entryOf("answer", items.pop()!.id, "conforming")] : [];
      const entries = share < 1 / 30 ? wholeInspection(this.today, { [items[0].id]: "correction" }) : answer;
      if (share < 1 / 30) inspectionIds.shift();
      void this.time("Phone", () => api.inspections.sync.mutate({ teamId, id, entries }));
    }
  }

  /** Throws if any request failed or was refused, as by the limit on their rate. */
  async finish(): Promise<void> {
    await Promise.all(this.unanswered);
    if (this.failure) throw new Error("A request failed.", this.failure);
  }
}
