// What each page of the app asks for, and what people go to see.
import type { ListQuery } from "@/server/records/listing";
import type { DueView } from "@/server/schedule/due-list";
import type { Person } from "./person";
import type { Chance } from "./words";

export const ACTIVITIES = [
  "List",
  "List, typing in its filter",
  "Search",
  "Dashboard",
  "Record's page",
  "Phone",
] as const;
export type Activity = (typeof ACTIVITIES)[number];

/** An elevator that someone might look for. */
export type Sought = {
  id: string;
  serialNumber: string;
  technicianId: string | null;
  building: { id: string; name: string; address: string; district: string };
};
export type Screen = { activity: Activity; ask(typed: string): Promise<unknown> };
/** The words are typed a key at a time. The page under a search stays open, and is what live events refresh. */
export type Visit = { page?: Screen; typing?: { words: string; screen: Screen } };

const BY_NAME = { sort: "name", descending: false, page: 1, search: "", countUpTo: 1000 } as const;
const NEWEST = { ...BY_NAME, sort: "updated", descending: true } as const;
const VIEWS: DueView[] = ["overdue", "soon", "scheduled", "findings", "outOfService", "contracts"];

/** Mostly one building, by the word that sets it apart or by its last two; the last is a slip of the finger. */
function wordsFor({ building, serialNumber }: Sought, chance: Chance, elsewhere: boolean): string {
  const [common, rare] = building.name.split(" ").slice(-2);
  const names = [rare, rare, rare, rare, `${common} ${rare}`, `${common} ${rare}`, `${rare.slice(0, 4)}wk`];
  return chance.of(elsewhere ? [...names, serialNumber, serialNumber, building.address.split(/[ ,]/)[1]] : names);
}

function listVisit({ api, teamId }: Person, sought: Sought, chance: Chance, typing: boolean): Visit {
  const sometimes = <Choice>(choices: readonly Choice[]): Choice | undefined =>
    chance.next() < 0.4 ? chance.of(choices) : undefined;
  const order = sometimes([BY_NAME, NEWEST]);
  const page = typing ? 1 : (sometimes([2, 2, 3, 10]) ?? 1);
  const query = (usual: ListQuery, search: string): ListQuery & { teamId: string } => ({
    ...(order ?? usual),
    ...{ teamId, search, page },
  });
  const [status, state] = [
    sometimes(["scheduled", "inProgress", "finished"] as const),
    sometimes(["open", "late", "cleared"] as const),
  ];
  const place = wordsFor(sought, chance, false);
  const lists: [string, Screen["ask"]][] = [
    [place, (search) => api.inspections.list.query({ ...query(NEWEST, search), status })],
    [place, (search) => api.documents.list.query(query(NEWEST, search))],
    [place, (search) => api.buildings.list.query(query(BY_NAME, search))],
    [sought.serialNumber, (search) => api.equipment.list.query(query(BY_NAME, search))],
    [chance.of(["porta", "freio", "cabo"]), (search) => api.findings.list.query({ ...query(NEWEST, search), state })],
  ];
  const [words, ask] = chance.of([lists[0], ...lists]);
  return {
    page: { activity: "List", ask },
    typing: typing ? { words, screen: { activity: "List, typing in its filter", ask } } : undefined,
  };
}

function dashboardVisit({ api, teamId }: Person, sought: Sought, chance: Chance, today: string): Visit {
  const [technicianId, { district }] = [sought.technicianId ?? undefined, sought.building];
  const filter = { teamId, ...chance.of([{}, {}, { technicianId }, { district }]) };
  const only = chance.of([{}, { view: chance.of(VIEWS) }, { view: chance.of(VIEWS) }, { day: today }]);
  const list: Screen["ask"] = (search) => api.schedule.list.query({ ...filter, ...only, search, countUpTo: 1000 });
  const ask: Screen["ask"] = (search) =>
    Promise.all([
      list(search),
      api.schedule.counts.query(filter),
      api.schedule.month.query({ ...filter, first: `${today.slice(0, 7)}-01` }),
      api.schedule.districts.query({ teamId }),
      api.teams.members.query({ teamId }),
    ]);
  const screen: Screen = { activity: "List, typing in its filter", ask: list };
  const typing = { words: wordsFor(sought, chance, true), screen };
  return { page: { activity: "Dashboard", ask }, typing: chance.next() < 0.1 ? typing : undefined };
}

function elevatorPage({ api, teamId }: Person, id: string): Promise<unknown> {
  const [own, its] = [
    { teamId, id },
    { teamId, equipmentId: id },
  ];
  return Promise.all([
    ...[api.equipment.get.query(own), api.schedule.get.query(own), api.records.history.query(own)],
    ...[api.monitoring.get.query(own), api.teams.members.query({ teamId })],
    ...[api.inspections.history.query(its), api.log.list.query(its), api.rotors.list.query(its)],
    ...[api.inspections.list.query({ ...NEWEST, ...its }), api.findings.list.query({ ...NEWEST, ...its })],
    ...[api.studies.list.query({ ...NEWEST, ...its }), api.testRuns.list.query({ ...NEWEST, ...its })],
  ]);
}

function buildingPage({ api, teamId }: Person, id: string): Promise<unknown> {
  return Promise.all([
    api.buildings.get.query({ teamId, id }),
    api.equipment.list.query({ ...BY_NAME, teamId, buildingId: id }),
    api.records.history.query({ teamId, id }),
  ]);
}

export function nextVisit(person: Person, sought: Sought, chance: Chance, today: string): Visit {
  const { api, teamId } = person;
  const share = chance.next();
  if (share < 0.3) return dashboardVisit(person, sought, chance, today);
  if (share < 0.7) return listVisit(person, sought, chance, share < 0.4);
  if (share < 0.8) {
    const screen: Screen = { activity: "Search", ask: (search) => api.records.search.query({ teamId, search }) };
    return { typing: { words: wordsFor(sought, chance, true), screen } };
  }
  const ask = (): Promise<unknown> =>
    share < 0.93 ? elevatorPage(person, sought.id) : buildingPage(person, sought.building.id);
  return { page: { activity: "Record's page", ask } };
}
