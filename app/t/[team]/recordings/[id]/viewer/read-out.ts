import type { Plot } from "@/engineering/figures/plot";
import { nearest } from "@/engineering/numerics/nearest";
import { formatNumber } from "@/engineering/units/format";
import { renderValue } from "@/engineering/units/render-text";
import { unitSymbol } from "@/engineering/units/unit";
import type { Locale } from "@/messages/text";
import type { Marker } from "./gear-fields";
import { digitsFor } from "./traces";

/** The place of the most prominent point within `reach`, so that pointing near a peak reads the peak. */
export function snapped(
  { x, y }: { x: number[]; y: number[] },
  target: number,
  reach: number,
  isSpectrum: boolean,
): number | undefined {
  const middle = isSpectrum ? Math.min(...y) : y.reduce((sum, value) => sum + value, 0) / y.length;
  let best = nearest(x, target);
  for (const [point, at] of x.entries())
    if (Math.abs(at - target) <= reach && Math.abs(y[point] - middle) > Math.abs(y[best] - middle)) best = point;
  return x[best];
}

/** `step` is between two samples, and `reach` is how far away a marker or another trace's point still counts. */
export function readOut(
  { x, y, series }: Plot,
  cursor: number,
  markers: Marker[],
  { step, reach }: { step: number; reach: number },
  locale: Locale,
): string {
  const marker =
    markers[
      nearest(
        markers.map(({ at }) => at),
        cursor,
      )
    ];
  const place = `${formatNumber(cursor, locale, digitsFor(cursor, step) + 1)} ${unitSymbol(x.unit)}`.trim();
  const values = series
    .filter((one) => cursor <= one.x.at(-1)! + reach)
    .map(
      (one) =>
        `${renderValue(one.label, locale)}: ${formatNumber(one.y[nearest(one.x, cursor)], locale, 5)} ${unitSymbol(y.unit)}`,
    );
  const named = marker && Math.abs(marker.at - cursor) <= reach ? [renderValue(marker.label, locale)] : [];
  return [place, ...named, ...values].join(" · ");
}
