import { isDeepStrictEqual } from "node:util";
import type { Link } from "@/engineering/evidence/links";
import { refKey, type SheetRef } from "@/engineering/evidence/pointer";
import { findMethod } from "@/engineering/registry";
import { changeText } from "@/messages/evidence";
import { fill, type Text } from "@/messages/text";
import { db } from "../platform/database";
import {
  isSameMeasurement,
  laterMeasurement,
  measuredInspection,
  measurementOf,
  type MeasurementRef,
} from "./measurements";
import { recordingChange, type UsedRecording } from "./recordings";

type Inputs = { input: unknown; links: unknown };

/** Whether a run was made from the calculation as it now stands. What it rests on may still have changed. */
export function isCurrent(run: Inputs & { methodVersion: number }, calculation: Inputs & { method: string }): boolean {
  return (
    run.methodVersion === findMethod(calculation.method).version &&
    isDeepStrictEqual([run.input, run.links], [calculation.input, calculation.links])
  );
}

function said(reason: keyof typeof changeText, name: string): Text[] {
  return [fill(changeText[reason], { name })];
}

function distinct(changes: Text[]): Text[] {
  return [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()];
}

/** Tells what has changed on the way from sheets back to their measurements. It remembers, so make one a request. */
export class Changes {
  private readonly known = new Map<string, Promise<Text[]>>();

  /** Empty when the sheet is up to date. The earliest cause comes first. */
  of(ref: SheetRef): Promise<Text[]> {
    const key = refKey(ref);
    if (!this.known.has(key)) this.known.set(key, "runId" in ref ? this.ofRun(ref.runId) : this.ofMeasurement(ref));
    return this.known.get(key)!;
  }

  /** Only what a run rests on, whatever has become of its own calculation. */
  async behind(run: { links: unknown; recordings: unknown }): Promise<Text[]> {
    const changes: Text[] = [];
    for (const { from } of run.links as Link[]) changes.push(...(await this.of(from.sheet)));
    for (const used of run.recordings as UsedRecording[]) {
      const reason = await recordingChange(used);
      if (reason) changes.push(...said(reason, used.name));
    }
    return distinct(changes);
  }

  /** The up-to-date sheet that takes this one's place. None while a calculation on the way must be run again. */
  async successorOf(ref: SheetRef): Promise<SheetRef | undefined> {
    const newest = "runId" in ref ? await latestRunBeside(ref.runId) : await newestMeasurement(ref);
    return newest && !(await this.of(newest)).length ? newest : undefined;
  }

  private async ofRun(id: string): Promise<Text[]> {
    const { calculation, ...run } = await db().run.findUniqueOrThrow({
      where: { id },
      omit: { sheet: true },
      include: { calculation: true },
    });
    const isNewMethod = run.methodVersion !== findMethod(calculation.method).version;
    const reason = calculation.deletedAt ? "binned" : isNewMethod ? "method" : "inputs";
    const own = calculation.deletedAt || !isCurrent(run, calculation) ? said(reason, calculation.name) : [];
    return distinct([...(await this.behind(run)), ...own]);
  }

  private async ofMeasurement({ inspectionId, itemId, entries }: MeasurementRef): Promise<Text[]> {
    const inspection = (await measuredInspection(inspectionId))!;
    const cited = measurementOf(inspection, itemId, entries);
    if (inspection.isBinned) return said("binned", inspection.name);
    if (!cited || !isSameMeasurement(cited, measurementOf(inspection, itemId)))
      return said("measurement", inspection.name);
    return (await laterMeasurement(inspection, itemId)) ? said("remeasured", inspection.name) : [];
  }
}

async function latestRunBeside(id: string): Promise<SheetRef> {
  const where = { calculation: { runs: { some: { id } } } };
  return { runId: (await db().run.findFirstOrThrow({ where, orderBy: { number: "desc" }, select: { id: true } })).id };
}

async function newestMeasurement({ inspectionId, itemId }: MeasurementRef): Promise<SheetRef | undefined> {
  const inspection = (await measuredInspection(inspectionId))!;
  return ((await laterMeasurement(inspection, itemId)) ?? measurementOf(inspection, itemId))?.ref;
}
