import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { certificateBlocks, certifiedLine } from "@/engineering/instrument/certificate";
import { wasValidOn, type Calibration } from "@/engineering/instrument/channel-calibration";
import type { Sheet } from "@/engineering/sheet/sheet";
import { todayIn } from "@/engineering/units/calendar";
import { certificateText as text } from "@/messages/instruments";
import type { Actor } from "../access/actor";
import { issueCalculationReport } from "../calculations/runs";
import { db, json, lockRecord, transaction, type Prisma } from "../platform/database";
import { found } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { audit } from "../records/audit";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { live } from "../records/records";

export const certificateFields = z.object({
  runId: schemas.id,
  issuedOn: schemas.calendarDate,
  dueOn: schemas.calendarDate,
});
type CertificateFields = z.infer<typeof certificateFields>;

export type CertificateRow = CertificateFields & {
  id: string;
  number: number;
  revisionId: string;
  calibration: Calibration;
  instrument: Named;
  run: { status: string | null; calculation: Named };
};

export type CalibratedRow = Named & {
  updatedAt: Date;
  testRun: Named & { date: string };
  channels: { channel: string; number: number; wasValid: boolean }[];
};

export const LATEST_FIRST: Prisma.CertificateOrderByWithRelationInput[] = [{ issuedOn: "desc" }, { number: "desc" }];
const MOST_LISTED = 1000;

/** Of one instrument, or of all. */
export async function listCertificates(actor: Actor, instrumentId?: string): Promise<CertificateRow[]> {
  const rows = await db().certificate.findMany({
    where: { instrument: live(actor, "instrument"), instrumentId },
    include: { instrument: NAMED, run: { select: { status: true, calculation: NAMED } } },
    orderBy: LATEST_FIRST,
    take: MOST_LISTED,
  });
  return rows.map((row) => ({ ...row, calibration: row.calibration as Calibration }));
}

/** What to look at again when a certificate proves wrong. */
export function listCalibratedRecordings(
  actor: Actor,
  { instrumentId, ...query }: ListQuery & { instrumentId: string },
): Promise<Page<CalibratedRow>> {
  const ofInstrument = { certificate: { instrumentId } };
  const filter = { ...live(actor, "recording"), calibrations: { some: ofInstrument } };
  const select = {
    ...{ id: true, name: true, updatedAt: true, testRun: { select: { id: true, name: true, date: true } } },
    calibrations: {
      where: ofInstrument,
      select: { channel: true, certificate: { select: { number: true, issuedOn: true, dueOn: true } } },
      orderBy: { channel: "asc" },
    },
  } as const;
  return listPage(query, db().recording, filter, async (page) =>
    (await db().recording.findMany({ ...page, select })).map(({ calibrations, ...row }) => ({
      ...row,
      channels: calibrations.map(({ channel, certificate }) => ({
        channel,
        number: certificate!.number,
        wasValid: wasValidOn(certificate!, row.testRun.date),
      })),
    })),
  );
}

/** The latest run of each linear calibration, under the calculation's name. */
export async function listCalibrationRuns(actor: Actor): Promise<Named[]> {
  const calculations = await db().calculation.findMany({
    where: { ...live(actor, "calculation"), method: "calibration.linear" },
    select: { name: true, runs: { select: { id: true }, orderBy: { number: "desc" }, take: 1 } },
    orderBy: { updatedAt: "desc" },
    take: MOST_LISTED,
  });
  return calculations.flatMap(({ name, runs }) => runs.map(({ id }) => ({ id, name })));
}

/** Its printed form is a new revision of the calculation's document, where it can be reviewed and signed. */
export function issueCertificate(
  actor: Actor,
  instrumentId: string,
  fields: CertificateFields,
): Promise<{ id: string }> {
  return transaction(async () => {
    const [{ runId, issuedOn, dueOn }, { teamId }] = [fields, actor];
    const where = { ...live(actor, "instrument", "engineer"), id: instrumentId };
    const instrument = found(await db().instrument.findFirst({ where, include: { team: true } }));
    const ofRun = { id: runId, calculation: live(actor, "calculation") };
    const run = found(await db().run.findFirst({ where: ofRun }));
    // No later run may be stored between this check and the printing, which takes the latest.
    await lockRecord(run.calculationId);
    if (await db().run.count({ where: { calculationId: run.calculationId, number: { gt: run.number } } }))
      refuse("runId", text.replacedRun);
    if (issuedOn > todayIn(instrument.team.timeZone)) refuse("issuedOn", text.inFuture);
    if (dueOn <= issuedOn) refuse("dueOn", text.dueTooEarly);
    const line = certifiedLine(run.sheet as Sheet, run.input);

    await lockRecord(`certificates ${teamId}`);
    const same = await db().certificate.findFirst({ where: { instrumentId, ...fields }, select: { id: true } });
    if (same) return same;
    const number = (await db().certificate.count({ where: { teamId } })) + 1;
    const calibration = { ...line, certificate: { number, instrument: instrument.name, issuedOn, dueOn } };

    const { documentId } = await issueCalculationReport(
      actor,
      run.calculationId,
      certificateBlocks(calibration, instrument),
    );
    const select = { id: true };
    const revision = await db().revision.findFirstOrThrow({
      where: { documentId },
      orderBy: { number: "desc" },
      select,
    });
    await audit(actor, instrumentId, "certified", { number });
    const data = { teamId, number, instrumentId, ...fields, revisionId: revision.id, calibration: json(calibration) };
    return db().certificate.create({ data, select });
  });
}
