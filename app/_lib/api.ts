import { isTRPCClientError } from "@trpc/client";
import { createTRPCContext } from "@trpc/tanstack-react-query";
import type { Problem } from "@/engineering/input-error";
import { errorText } from "@/messages/errors";
import type { AppRouter } from "@/server/router";

/** `useQueries` builds options for `useQuery`; `useApi` calls procedures directly. */
export const { TRPCProvider, useTRPC: useQueries, useTRPCClient: useApi } = createTRPCContext<AppRouter>();

/** Undefined when the server gave no answer. */
export function codeOf(error: unknown): string | undefined {
  return isTRPCClientError<AppRouter>(error)
    ? error.data?.code
    : (error as { refusal?: string } | null | undefined)?.refusal;
}

export function problemsIn(error: unknown): Problem[] {
  const problems = isTRPCClientError<AppRouter>(error)
    ? error.data?.problems
    : (error as { problems?: Problem[] }).problems;
  return problems ?? [{ field: "", text: errorText.offline }];
}

export function goToSignIn(): void {
  location.assign(`/sign-in?${new URLSearchParams({ next: location.pathname + location.search + location.hash })}`);
}
