import { seededRandom } from "@/engineering/numerics/random";
import type { Recording } from "@/engineering/signal/channel";
import { synthesised } from "@/engineering/signal/detection/series";

const [SAMPLES, ORDERS, TEETH] = [4095, 700, 35];

/**
 * A made-up record of one averaged turn, with no rate: mesh harmonics, sidebands and noise, cut off at order 700. The
 * gain and every order drift from day to day by `drift` dB. `raised` lifts one quiet order that many dB over the noise.
 */
export function averagedTurn({ machine = 0, day = 0, record = 0, drift = 1, raised = 0 }): Recording {
  const [fixed, daily, own] = [machine, 1e3 * (machine + 1) + day, 1e6 * (machine + 1) + 1e3 * day + record].map(
    seededRandom,
  );
  const [gain, start] = [0.5 * drift * daily.normal(), own.uniform()];
  const damaged = TEETH * (2 + (machine % 10)) + 17;
  const orders = new Float64Array(2 * ORDERS);
  for (let k = 1; k < ORDERS; k++) {
    const apart = Math.abs(k - TEETH * Math.round(k / TEETH));
    const usual = (apart ? 25 - 3 * apart : 50) - k / 40 + 5 * fixed.normal();
    const level = (raised && k === damaged ? raised : usual) + gain + drift * daily.normal() + 0.2 * own.normal();
    const phase = 2 * Math.PI * (fixed.uniform() + k * start);
    orders[2 * k] = 10 ** (level / 20) * Math.cos(phase) + own.normal() / Math.SQRT2;
    orders[2 * k + 1] = 10 ** (level / 20) * Math.sin(phase) + own.normal() / Math.SQRT2;
  }
  const samples = synthesised(orders, SAMPLES)
    .filter((_, at) => at % 2 === 0)
    .map(Math.fround);
  const name = `day${day}_${record}`;
  return { name: `${name}.mat`, channels: [{ name, unit: null, sampleRate: null, samples }] };
}
