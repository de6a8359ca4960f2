import { beginOpenId, finishOpenId } from "@/server/accounts/openid";
import { refusalResponse } from "@/server/platform/refusals";

export function POST(request: Request): Promise<Response> {
  return beginOpenId(request).catch((error: unknown) => refusalResponse(request, error));
}

export { finishOpenId as GET };
