import type { Method } from "../method/method";
import { signalAverage } from "./sheets/average";
import { signalEmd, signalVmd } from "./sheets/decompositions";
import { signalDifference } from "./sheets/difference";
import { signalEnvelope } from "./sheets/envelope";
import { signalFilter } from "./sheets/filter";
import { signalIndicators } from "./sheets/indicators";
import { signalSpectrogram } from "./sheets/spectrogram";
import { signalSpectrum } from "./sheets/spectrum";
import { signalSpeed } from "./sheets/speed";

export const SIGNAL_METHODS: Method[] = [
  signalSpectrum,
  signalSpectrogram,
  signalFilter,
  signalEnvelope,
  signalSpeed,
  signalAverage,
  signalIndicators,
  signalDifference,
  signalEmd,
  signalVmd,
];
