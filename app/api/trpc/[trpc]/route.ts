import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { signedInFrom } from "@/server/accounts/next-auth";
import { checkJsonLimits } from "@/server/platform/json-limits";
import { refusalResponse } from "@/server/platform/refusals";
import { ADDRESS_HEADER } from "@/server/platform/request-guard";
import { appRouter } from "@/server/router";

async function handle(request: Request): Promise<Response> {
  try {
    checkJsonLimits(new URL(request.url).searchParams.get("input") ?? "");
    checkJsonLimits(await request.clone().text());
  } catch (error) {
    return refusalResponse(request, error);
  }
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    req: request,
    router: appRouter,
    maxBatchSize: 20,
    createContext: async () => ({
      user: await signedInFrom(request.headers),
      address: request.headers.get(ADDRESS_HEADER) ?? "",
    }),
    responseMeta: () => ({ headers: { "cache-control": "no-store, no-transform" } }),
  });
}

export { handle as GET, handle as POST };
