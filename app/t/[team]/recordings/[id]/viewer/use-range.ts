import { useEffect, useState } from "react";
import { useUrlState } from "@/app/_lib/use-url-state";
import { clamped, type Domain, type Layout, type Range } from "./traces";

const [FETCH_AFTER_MS, ADDRESS_AFTER_MS] = [30, 200];

/** The stretch on screen. A gesture changes it many times a second, so the points and the address follow when it rests. */
export function useRange(
  domain: Domain,
  layout: Layout,
): { range: Range; settled: Range; setRange(range: Range): void } {
  const [get, change] = useUrlState(`${domain}.`);
  const [wanted, setWanted] = useState<Partial<Record<Domain, Range>>>({});
  const [rested, setRested] = useState(wanted);
  const inAddress: Range = [Number(get("from") ?? 0), Number(get("to"))];
  const [range, settled] = [wanted, rested].map((ranges) => clamped(ranges[domain] ?? inAddress, layout));

  useEffect(() => {
    const [from, to] = wanted[domain]?.map((edge) => Number(edge.toPrecision(12))) ?? [];
    const timers = [
      setTimeout(() => setRested(wanted), FETCH_AFTER_MS),
      setTimeout(() => wanted[domain] && change({ from, to }), ADDRESS_AFTER_MS),
    ];
    return () => timers.forEach(clearTimeout);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `change` is made anew by each render, which it causes.
  }, [wanted, domain]);

  function setRange(next: Range): void {
    const [from, to] = clamped(next, layout);
    // The whole is kept as no range, so that it grows when a longer recording is laid over it.
    const isWhole = to - from >= (1 - 1e-9) * (layout.whole[1] - layout.whole[0]);
    setWanted({ ...wanted, [domain]: isWhole ? [0, 0] : [from, to] });
  }
  return { range, settled, setRange };
}
