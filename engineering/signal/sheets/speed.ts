import { signalProblemText as problem } from "@/messages/methods/signal-inputs";
import {
  signalPlotText as plotText,
  signalText as text,
  signalTitleText as title,
} from "@/messages/methods/signal-sheets";
import { refuse } from "../../input-error";
import { group } from "../../method/fields";
import { defineMethod } from "../../method/method";
import { extremes, thinned } from "../../numerics/extremes";
import { fromSi } from "../../units/unit";
import { timeRuler } from "./figures";
import { EXAMPLE_SHAFT, shaftFields, speedSteps, turnsOf } from "./shaft";
import { DEFINITION, EXAMPLE_FILE, found, pickSignal, SIGNAL_METHOD, signalFields } from "./signal-input";

export const signalSpeed = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.speed",
  title: title.speed,
  summary: title.speedSummary,
  input: group(title.speed, { ...signalFields, ...shaftFields }),
  example: { file: EXAMPLE_FILE, ...EXAMPLE_SHAFT },
  compute(input, sheet, _, offer) {
    const { tacho, teeth } = input;
    if (!tacho && !teeth) refuse("teeth", problem.nothingToMeasure);
    if (!tacho && !input.speedRange) refuse("speedRange", problem.nothingToMeasure);
    const signal = pickSignal(input, sheet);
    const turns = turnsOf(input, signal, input.file);
    const omega = speedSteps(sheet, turns, signal, input);
    const inHertz = { source: DEFINITION, unit: "Hz" };
    const f_r = sheet.step("shaftFrequency", "f_r = omega / (2 * pi)", { omega }, inHertz);
    if (teeth) sheet.step("meshFrequency", "f_m = z * f_r", { z: teeth, f_r }, inHertz);

    const times = Float64Array.from(turns.marks, (mark) => mark / signal.sampleRate);
    const speeds = times.subarray(1).map((end, turn) => (2 * Math.PI) / (end - times[turn]));
    const middles = speeds.map((_, turn) => (times[turn] + times[turn + 1]) / 2);
    const [lowest, highest] = extremes(speeds);
    found(sheet, "lowestSpeed", "omega_min", lowest, text.overOneTurn, { unit: "rpm" });
    found(sheet, "highestSpeed", "omega_max", highest, text.overOneTurn, { unit: "rpm" });
    const { x: kept, y } = thinned(speeds, { step: 1, scale: fromSi(1, "rpm") });
    sheet.plot({
      ...{
        name: "speed",
        title: plotText.speedByTurn,
        x: timeRuler(signal).axis,
        y: { label: plotText.speed, unit: "rpm" },
      },
      series: [
        { label: plotText.speed, x: kept.map((turn) => middles[turn]), y, style: y.length > 1 ? "line" : "points" },
      ],
    });
    offer("times", middles);
    offer("speeds", speeds);
  },
});
