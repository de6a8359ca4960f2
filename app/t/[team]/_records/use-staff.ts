import { useQuery } from "@tanstack/react-query";
import { useQueries } from "@/app/_lib/api";
import type { Option } from "@/app/_ui/field";
import { useTeam } from "../_shell/team";

/** The members who can be given an inspection or a finding. */
export function useStaff(): Option[] {
  const { data = [] } = useQuery(useQueries().teams.members.queryOptions({ teamId: useTeam().teamId }));
  return data
    .filter(({ role }) => role !== "viewer" && role !== "reviewer")
    .map(({ id, name }) => ({ value: id, label: name }));
}
