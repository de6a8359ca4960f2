import { useList, type ListState } from "@/app/_ui/list";
import { useUrlState } from "@/app/_lib/use-url-state";
import { dueViewText, scheduleText } from "@/messages/schedule";
import type { DueView } from "@/server/schedule/due-list";
import { useTeam } from "../_shell/team";

export type DueFilter = { teamId: string; technicianId?: string; district?: string };
export type DueInput = DueFilter & { search: string; view?: DueView; day?: string };

/** The dashboard's filters, from the address, which the page of labels shares. */
export function useDueFilter(): { list: ListState<DueView>; filter: DueFilter; input: DueInput } {
  const [get] = useUrlState("due.");
  const list = useList("due", { choices: { label: scheduleText.title, labels: dueViewText } });
  const filter = { teamId: useTeam().teamId, technicianId: get("technician"), district: get("district") };
  return { list, filter, input: { ...filter, search: list.query.search, view: list.choice, day: get("day") } };
}
