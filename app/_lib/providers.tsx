"use client";
import { QueryCache, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createTRPCClient, httpBatchLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import { useState, type ReactNode } from "react";
import { Toaster } from "sonner";
import transformer from "superjson";
import { config } from "zod";
import type { Locale } from "@/messages/text";
import type { AppRouter } from "@/server/router";
import { codeOf, goToSignIn, TRPCProvider } from "./api";
import { SessionContext, type User } from "./session";

// The content security policy forbids the code that zod would otherwise compile.
config({ jitless: true });

const url = "/api/trpc";
const trpcClient = createTRPCClient<AppRouter>({
  links: [
    splitLink({
      condition: ({ type }) => type === "subscription",
      true: httpSubscriptionLink({ url, transformer }),
      false: httpBatchLink({ url, transformer, maxItems: 10 }),
    }),
  ],
});

function createQueryClient(): QueryClient {
  return new QueryClient({
    queryCache: new QueryCache({ onError: (error) => codeOf(error) === "UNAUTHORIZED" && goToSignIn() }),
    // The server may be on this very machine, so the browser's idea of being offline does not count.
    defaultOptions: { queries: { networkMode: "always", retry: (failures, error) => failures < 2 && !codeOf(error) } },
  });
}

export function Providers({
  locale,
  user,
  children,
}: {
  locale: Locale;
  user: User | null;
  children: ReactNode;
}): ReactNode {
  const [queryClient] = useState(createQueryClient);
  return (
    <SessionContext value={{ locale, user }}>
      <QueryClientProvider client={queryClient}>
        <TRPCProvider trpcClient={trpcClient} queryClient={queryClient}>
          {children}
          <Toaster toastOptions={{ className: "!border-edge !bg-paper !font-sans !text-ink" }} />
        </TRPCProvider>
      </QueryClientProvider>
    </SessionContext>
  );
}
