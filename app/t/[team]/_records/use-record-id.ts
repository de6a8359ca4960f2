import { useParams } from "next/navigation";

/** The record that the address names, as the input of its `get`. */
export function useRecordId(): { teamId: string; id: string } {
  const { team, id } = useParams<{ team: string; id: string }>();
  return { teamId: team, id };
}
