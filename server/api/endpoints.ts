import { z } from "zod";
import { CALCULATING } from "./calculating";
import { endpoint, instant, named, type Endpoint } from "./endpoint";
import { MEASURING } from "./measuring";
import { REPORTING } from "./reporting";
import { SCOPES } from "./tokens";

/** The REST API, by operation id. tests/server/access.test.ts fails until a new one is listed in its routes.ts. */
export const ENDPOINTS: Record<string, Endpoint> = {
  getToken: endpoint({
    route: "GET /token",
    summary: "Tell whose token this is, and what it may do",
    scope: null,
    output: named.extend({ scopes: z.array(z.enum(SCOPES)), expiresAt: instant.nullable(), user: named, team: named }),
    run: async ({ token, team }) => ({ ...token, team }),
  }),
  ...MEASURING,
  ...CALCULATING,
  ...REPORTING,
};
