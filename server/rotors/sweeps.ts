import { validate } from "@/engineering/method/validate";
import { responseInput, type GivenModel } from "@/engineering/rotor/simulate";
import { sweptValues, type Swept } from "@/engineering/rotor/sweep";
import type { PointResult } from "@/engineering/rotor/sweep-point";
import type { Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import type { Permission } from "../access/roles";
import { ACTIVE, cancelJob, queueJob } from "../jobs/jobs";
import { db, json, transaction, type Prisma } from "../platform/database";
import { found } from "../platform/errors";
import { publish } from "../platform/events";
import type { Job, JobStatus } from "../platform/prisma/client";
import type { Named } from "../records/listing";
import { live, requireRecord } from "../records/records";
import { getRotorModel } from "./models";

export type SweepRow = { id: string; over: Swept; createdAt: Date };
type Work = { status: JobStatus; progress: number; problem: Text | null };
/** `saving` is the latest request to save the point as a recording. */
export type PointView = Work & { id: string; value: number; saving: Work | null; recordings: Named[] };
export type SweepView = SweepRow & { isOutdated: boolean; points: PointView[] };

const LISTED = 100;

export function visibleSweeps(actor: Actor, permission?: Permission): Prisma.RotorSweepWhereInput {
  return { model: live(actor, "rotorModel", permission) };
}

/** A job for each point, so that they spread over the workers. The sweep keeps the model as it is now. */
export function startSweep(
  actor: Actor,
  modelId: string,
  over: Swept,
  given: (string | number)[],
): Promise<{ id: string }> {
  return transaction(async () => {
    await requireRecord(actor, "rotorModel", modelId, "engineer");
    const { input } = await getRotorModel(actor, modelId);
    const points = { create: sweptValues(input, over, given).map((value, position) => ({ value, position })) };
    const sweep = await db().rotorSweep.create({
      data: { modelId, over, input: json(input), points },
      include: { points: { orderBy: { position: "asc" } } },
    });
    for (const point of sweep.points) await queueJob(actor, "sweep-point", point.id, {});
    await publish({ teamId: actor.teamId, recordId: modelId, topic: "record" });
    return { id: sweep.id };
  });
}

export async function listSweeps(actor: Actor, modelId: string): Promise<SweepRow[]> {
  const rows = await db().rotorSweep.findMany({
    where: { ...visibleSweeps(actor), modelId },
    select: { id: true, over: true, createdAt: true },
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    take: LISTED,
  });
  return rows as SweepRow[];
}

/** Retyping a value in another unit, or saving a default, is no change. */
function meaningOf(input: unknown): string {
  return JSON.stringify(validate(responseInput, input), (_, own: unknown) =>
    typeof own === "number" ? Number(own.toPrecision(12)) : own,
  );
}

function workOf({ status, progress, problem }: Job): Work {
  return { status, progress, problem: problem as Text | null };
}

export async function getSweep(actor: Actor, id: string): Promise<SweepView> {
  const { over, createdAt, input, model, points } = found(
    await db().rotorSweep.findFirst({
      where: { ...visibleSweeps(actor), id },
      include: { model: true, points: { select: { id: true, value: true }, orderBy: { position: "asc" } } },
    }),
  );
  const jobs = await db().job.findMany({
    where: { teamId: actor.teamId, recordId: { in: points.map((point) => point.id) } },
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
  });
  const recordings = await db().recording.findMany({
    where: { ...live(actor, "recording"), simulation: { path: ["sweepId"], equals: id } },
    select: { id: true, name: true, simulation: true },
    orderBy: { id: "asc" },
  });
  const views = points.map((point): PointView => {
    const [computing, saving] = ["sweep-point", "save-response"].map((kind) =>
      jobs.find((job) => job.recordId === point.id && job.kind === kind),
    );
    const own = recordings.filter(({ simulation }) => (simulation as { pointId: string }).pointId === point.id);
    return {
      ...{ ...point, ...workOf(computing!), saving: saving ? workOf(saving) : null },
      recordings: own.map((recording) => ({ id: recording.id, name: recording.name })),
    };
  });
  return { id, over: over as Swept, createdAt, isOutdated: meaningOf(input) !== meaningOf(model.input), points: views };
}

export type Point = {
  id: string;
  position: number;
  value: number;
  result: PointResult | null;
  sweep: { id: string; over: Swept; input: GivenModel; model: Named & { equipmentId: string } };
};

export async function getPoint(actor: Actor, id: string, permission?: Permission): Promise<Point> {
  const model = { select: { id: true, name: true, equipmentId: true } };
  const { sweep, result, ...point } = found(
    await db().sweepPoint.findFirst({
      where: { sweep: visibleSweeps(actor, permission), id },
      include: { sweep: { include: { model } } },
    }),
  );
  return {
    ...point,
    result: result as PointResult | null,
    sweep: { ...sweep, over: sweep.over as Swept, input: sweep.input as GivenModel },
  };
}

/** One point, or all that have not ended. Those already computed are kept. */
export function cancelSweep(actor: Actor, id: string, pointId?: string): Promise<void> {
  return transaction(async () => {
    const { modelId, points } = found(
      await db().rotorSweep.findFirst({
        where: { ...visibleSweeps(actor, "engineer"), id },
        select: { modelId: true, points: { where: { id: pointId }, select: { id: true } } },
      }),
    );
    const where = { kind: "sweep-point", recordId: { in: points.map((point) => point.id) }, status: ACTIVE };
    for (const job of await db().job.findMany({ where })) await cancelJob(actor, job.id);
    await publish({ teamId: actor.teamId, recordId: modelId, topic: "record" });
  });
}
