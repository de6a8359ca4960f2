import { z } from "zod";
import { settings } from "../platform/settings";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";

const refusal = z.object({
  error: z.object({
    field: z.string().describe("The dotted path of the input at fault; empty when none is"),
    message: z.string().describe("In the language of Accept-Language, or else that of the token's owner"),
  }),
});

/** Answers are described as inputs too: that leaves them open to members that a later version adds. */
function jsonSchema(schema: z.ZodType): z.core.JSONSchema.JSONSchema {
  return { ...z.toJSONSchema(schema, { io: "input" }), $schema: undefined };
}

function contentOf(type: z.ZodType | string): object {
  return typeof type === "string"
    ? { [type]: { schema: { type: "string", format: "binary" } } }
    : { "application/json": { schema: jsonSchema(type) } };
}

function operationOf(operationId: string, endpoint: Endpoint): object {
  const { route, summary, scope, params = {}, body, takesFile, output } = endpoint;
  const { properties = {}, required = [] } = jsonSchema(z.object(params));
  const sent = takesFile ? "application/octet-stream" : body && z.strictObject(body);
  return {
    ...{ operationId, summary, security: [{ token: scope ? [scope] : [] }] },
    parameters: Object.entries(properties).map(([name, schema]) => ({
      ...{ name, schema, required: required.includes(name) },
      in: route.includes(`{${name}}`) ? "path" : "query",
    })),
    ...(sent && { requestBody: { required: true, content: contentOf(sent) } }),
    responses: {
      200: { description: "Done", content: contentOf(output) },
      default: { $ref: "#/components/responses/refusal" },
    },
  };
}

export function openApiDocument(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [operationId, endpoint] of Object.entries(ENDPOINTS)) {
    const [method, path] = endpoint.route.split(" ");
    (paths[path] ??= {})[method.toLowerCase()] = operationOf(operationId, endpoint);
  }
  return {
    openapi: "3.1.0",
    info: { title: "Prumo", version: "1", description: "Upload recordings, run methods and fetch reports." },
    servers: [{ url: `${settings().PRUMO_URL}/api/v1` }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer", description: "Made under “My account”" } },
      responses: { refusal: { description: "Refused, with the reason", content: contentOf(refusal) } },
    },
  };
}
