import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import type { Problem } from "@/engineering/input-error";
import { codeOf, goToSignIn, problemsIn } from "./api";
import { useSay } from "./session";

export type Action<Args extends unknown[]> = {
  run(...args: Args): void;
  pending: boolean;
  problems: Problem[];
  code: string | undefined;
};

/** Runs a change, then refreshes what the page shows. A failure is a toast, unless a form shows it `inline`. */
export function useAction<Args extends unknown[]>(
  work: (...args: Args) => Promise<unknown>,
  { inline = false } = {},
): Action<Args> {
  const [queryClient, say] = [useQueryClient(), useSay()];
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<unknown>();

  async function attempt(args: Args): Promise<void> {
    setPending(true);
    setError(undefined);
    try {
      await work(...args);
    } catch (failure) {
      setError(failure);
      if (codeOf(failure) === "UNAUTHORIZED") return goToSignIn();
      if (!inline) toast.error(say(problemsIn(failure)[0].text));
    }
    await queryClient.invalidateQueries();
    setPending(false);
  }

  return {
    run: (...args) => void attempt(args),
    pending,
    problems: error ? problemsIn(error) : [],
    code: codeOf(error),
  };
}
