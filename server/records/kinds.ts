import type { Permission } from "../access/roles";
import { db } from "../platform/database";

const present = { deletedAt: null };
const equipment = { ...present, building: present };
const testRun = { ...present, equipment };

/** A record is out of sight while it, or what holds it, is in the bin. Restoring that one brings all of it back. */
export const LIVE = {
  building: present,
  equipment,
  testRun,
  recording: { ...present, testRun },
  dataset: present,
  instrument: present,
  inspection: { ...present, equipment },
  finding: { ...present, equipment },
  project: present,
  calculation: present,
  study: { ...present, equipment },
  rotorModel: { ...present, equipment },
  part: present,
  document: present,
};

export type RecordKind = keyof typeof LIVE;
export const RECORD_KINDS = Object.keys(LIVE) as RecordKind[];

/** Who may change each kind, and the fields besides its name that search looks in. */
export const KINDS: Record<RecordKind, { writer: Permission; searched: string[] }> = {
  building: { writer: "record", searched: ["address", "district", "taxId"] },
  equipment: { writer: "record", searched: ["manufacturer", "serialNumber"] },
  testRun: { writer: "record", searched: [] },
  recording: { writer: "record", searched: [] },
  dataset: { writer: "record", searched: ["authors"] },
  instrument: { writer: "record", searched: ["manufacturer", "serialNumber"] },
  inspection: { writer: "record", searched: ["officialNumber", "artNumber"] },
  finding: { writer: "record", searched: [] },
  project: { writer: "engineer", searched: [] },
  calculation: { writer: "engineer", searched: [] },
  study: { writer: "engineer", searched: [] },
  rotorModel: { writer: "engineer", searched: [] },
  part: { writer: "engineer", searched: [] },
  document: { writer: "engineer", searched: [] },
};

export type RecordRow = { id: string; name: string; version: number; deletedAt: Date | null };

/** What the tables of all kinds have in common. Prisma's own types cannot be called through a union. */
type RecordTable = {
  findFirst(query: object): Promise<RecordRow | null>;
  findMany(query: object): Promise<RecordRow[]>;
  count(query: object): Promise<number>;
  create(query: object): Promise<RecordRow>;
  updateMany(query: object): Promise<{ count: number }>;
};

export function tableOf(kind: RecordKind): RecordTable {
  return db()[kind] as unknown as RecordTable;
}
