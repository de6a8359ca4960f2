import { bearingLife } from "@/engineering/drivetrain/bearing";
import { drivetrainCapacity } from "@/engineering/drivetrain/capacity";
import { cardanKinematics } from "@/engineering/drivetrain/cardan";
import { chainDrive } from "@/engineering/drivetrain/chain";
import { shaftDesign } from "@/engineering/drivetrain/shaft";
import { winchRating } from "@/engineering/drivetrain/winch";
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
import { BAR_TEST, RUNNING_TEST, STATIC_TEST } from "./torquemeter-tests";

/** Without an input, the method's own example. */
type Calculation = [name: Text, method: Method, input?: unknown];

/** The first calculation is also issued as a report. */
async function addProject(
  actor: Actor,
  locale: Locale,
  text: { project: Text; notes: Text },
  calculations: Calculation[],
): Promise<void> {
  const project = await createProject(actor, {
    name: renderText(text.project, locale),
    notes: renderText(text.notes, locale),
  });
  for (const [at, [name, method, input = method.example]] of calculations.entries()) {
    const fields = { name: renderText(name, locale), input };
    const { id } = await createCalculation(actor, { method: method.id, projectId: project.id }, fields);
    await runAtOnce(actor, id);
    if (at === 0) await issueCalculationReport(actor, id);
  }
}

export function addWinchExample(actor: Actor, locale: Locale): Promise<void> {
  const text = winchExampleText;
  return addProject(actor, locale, text, [
    [text.rating, winchRating],
    [text.drivetrain, drivetrainCapacity],
    [text.firstGear, gearEfficiency, { teeth: [14, 38], module: "2 mm", friction: 0.091741648 }],
    [text.thirdGear, gearEfficiency],
    [text.module, gearIdentify],
  ]);
}

export function addTorquemeterExample(actor: Actor, locale: Locale): Promise<void> {
  const text = torquemeterExampleText;
  const volts = { xUnit: "kgf·m", yUnit: "V" };
  // The thesis tests its differences at 0.1 %.
  const confidence = "99.9 %";
  return addProject(actor, locale, text, [
    [text.design, torquemeterDesign],
    [text.cardan, cardanKinematics],
    [text.bar, linearCalibration, { ...volts, yUnit: "°", series: BAR_TEST, confidence }],
    [text.static, linearCalibration, { ...volts, series: STATIC_TEST, confidence, readings: [2.5] }],
    [text.running, linearCalibration, { ...volts, series: RUNNING_TEST, confidence, poolAnyway: true }],
    [text.rings, slipRingContact],
  ]);
}

export function addRowingExample(actor: Actor, locale: Locale): Promise<void> {
  const text = rowingText;
  const reach = { fifth: "930 mm", ninetyFifth: "1150 mm", allowance: "30 mm", smallest: "900 mm", largest: "1250 mm" };
  const body = {
    table: renderText(text.assumedSizes, locale),
    dimensions: [{ name: renderText(text.legLength, locale), ...reach }],
  };
  return addProject(actor, locale, text, [
    [text.shaft, shaftDesign],
    [text.frame, frameAnalysis],
    [text.chain, chainDrive],
    [text.bearing, bearingLife],
    [text.fit, isoFit],
    [text.fillet, filletWeld],
    [text.process, weldProcess],
    [text.body, bodySize, body],
  ]);
}
