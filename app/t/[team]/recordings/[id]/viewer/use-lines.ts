import { useQuery } from "@tanstack/react-query";
import { useApi } from "@/app/_lib/api";
import type { Query } from "@/app/_ui/loaded";
import { STEADY } from "@/app/_ui/list";
import type { Series } from "@/engineering/figures/plot";
import type { Tone } from "@/engineering/figures/svg";
import { convert } from "@/engineering/instrument/channel-calibration";
import { useTeam } from "../../../_shell/team";
import type { Domain, Range, Trace } from "./traces";

/** Each pair of its points stands for `width` samples. */
export type Line = Series & { tone: Tone; width: number };

/** Below the greatest amplitude in view; an exact zero has no level. */
const FLOOR = 1e-8;

function inDecibels(amplitudes: number[]): number[] {
  const floor = FLOOR * (Math.max(0, ...amplitudes) || 1);
  return amplitudes.map((amplitude) => 20 * Math.log10(Math.max(amplitude, floor)));
}

/** The points of each trace over a range. The last ones stay on screen while the next are fetched. */
export function useLines(
  traces: Trace[],
  domain: Domain,
  [start, end]: Range,
  columns: number,
  decibels: boolean,
): Query<Line[]> {
  const [api, { teamId }] = [useApi(), useTeam()];
  async function lineOf({ id, channel, label, tone, origin, step, conversion }: Trace): Promise<Line> {
    // One point past each edge, so that the line reaches it.
    const [from, to] = [Math.max(0, Math.floor((start - origin) / step)), Math.ceil((end - origin) / step) + 1];
    const { positions, values, width } = await api.recordings.view.query({
      teamId,
      id,
      channel,
      domain,
      from,
      to,
      columns,
    });
    const y = values.map((value) => convert(conversion, value));
    return { label, tone, width, x: positions.map((at) => origin + at * step), y: decibels ? inDecibels(y) : y };
  }
  return useQuery({
    ...STEADY,
    queryKey: ["lines", traces, domain, start, end, columns, decibels],
    queryFn: () => Promise.all(traces.map(lineOf)),
    staleTime: Infinity,
    gcTime: 30_000,
    structuralSharing: false,
  });
}
