import { bearingLife } from "@/engineering/drivetrain/bearing";
import { drivetrainCapacity } from "@/engineering/drivetrain/capacity";
import { cardanKinematics } from "@/engineering/drivetrain/cardan";
import { chainDrive } from "@/engineering/drivetrain/chain";
import { shaftDesign } from "@/engineering/drivetrain/shaft";
import { winchRating } from "@/engineering/drivetrain/winch";
import type { Link } from "@/engineering/evidence/links";
import { gearEfficiency } from "@/engineering/gear/efficiency";
import { gearIdentify } from "@/engineering/gear/identify";
import { linearCalibration } from "@/engineering/instrument/calibration";
import { slipRingContact } from "@/engineering/instrument/slip-ring";
import { torquemeterDesign } from "@/engineering/instrument/torquemeter";
import type { Method } from "@/engineering/method/method";
import { bodySize } from "@/engineering/structure/body-size";
import { filletWeld } from "@/engineering/structure/fillet-weld";
import { isoFit } from "@/engineering/structure/fit";
import { frameAnalysis } from "@/engineering/structure/frame";
import { weldProcess } from "@/engineering/structure/weld-process";
import { renderText } from "@/engineering/units/render-text";
import { rowingText, torquemeterExampleText, winchExampleText } from "@/messages/machine-examples";
import type { Locale, Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { createCalculation } from "../calculations/calculations";
import { issueCalculationReport, runAtOnce } from "../calculations/runs";
import { createProject } from "../projects/projects";
import { addReportExample } from "./report-example";
import { BAR_TEST, RUNNING_TEST, STATIC_TEST } from "./torquemeter-tests";

/** Without an input, the method's own example. `links` is given the runs of the calculations before it. */
type Calculation = [name: Text, method: Method, input?: unknown, links?: (runIds: string[]) => Link[]];
type Built = { projectId: string; runIds: string[] };

/** The first calculation is also issued as a report. */
async function addProject(
  actor: Actor,
  locale: Locale,
  text: { project: Text; notes: Text },
  calculations: Calculation[],
): Promise<Built> {
  const { id: projectId } = await createProject(actor, {
    name: renderText(text.project, locale),
    notes: renderText(text.notes, locale),
  });
  const runIds: string[] = [];
  for (const [name, method, input = method.example, links] of calculations) {
    const fields = { name: renderText(name, locale), input, links: links?.(runIds) };
    const { id } = await createCalculation(actor, { method: method.id, projectId }, fields);
    runIds.push(await runAtOnce(actor, id));
    if (runIds.length === 1) await issueCalculationReport(actor, id);
  }
  return { projectId, runIds };
}

export async function addWinchExample(actor: Actor, locale: Locale): Promise<void> {
  const text = winchExampleText;
  await addProject(actor, locale, text, [
    [text.rating, winchRating],
    [text.drivetrain, drivetrainCapacity],
    [text.firstGear, gearEfficiency, { teeth: [14, 38], module: "2 mm", friction: 0.091741648 }],
    [text.thirdGear, gearEfficiency],
    [text.module, gearIdentify],
  ]);
}

export async function addTorquemeterExample(actor: Actor, locale: Locale): Promise<void> {
  const text = torquemeterExampleText;
  const volts = { xUnit: "kgf·m", yUnit: "V" };
  // The thesis tests its differences at 0.1 %.
  const confidence = "99.9 %";
  await addProject(actor, locale, text, [
    [text.design, torquemeterDesign],
    [text.cardan, cardanKinematics],
    [text.bar, linearCalibration, { ...volts, yUnit: "°", series: BAR_TEST, confidence }],
    [text.static, linearCalibration, { ...volts, series: STATIC_TEST, confidence, readings: [2.5] }],
    [text.running, linearCalibration, { ...volts, series: RUNNING_TEST, confidence, poolAnyway: true }],
    [text.rings, slipRingContact],
  ]);
}

export async function addRowingExample(actor: Actor, locale: Locale): Promise<void> {
  const text = rowingText;
  const reach = { fifth: "930 mm", ninetyFifth: "1150 mm", allowance: "30 mm", smallest: "900 mm", largest: "1250 mm" };
  const body = {
    table: renderText(text.assumedSizes, locale),
    dimensions: [{ name: renderText(text.legLength, locale), ...reach }],
  };
  const onTheShaft = ([runId]: string[]): Link[] => [
    { field: "load", from: { sheet: { runId }, part: "step", name: "largestReaction" }, factor: 1 },
  ];
  const { projectId, runIds } = await addProject(actor, locale, text, [
    [text.shaft, shaftDesign],
    [text.bearing, bearingLife, bearingLife.example, onTheShaft],
    [text.frame, frameAnalysis],
    [text.chain, chainDrive],
    [text.fit, isoFit],
    [text.fillet, filletWeld],
    [text.process, weldProcess],
    [text.body, bodySize, body],
  ]);
  await addReportExample(actor, locale, { projectId, shaft: runIds[0], bearing: runIds[1] });
}
