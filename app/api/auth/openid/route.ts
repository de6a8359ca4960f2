import { beginOpenId, finishOpenId } from "@/server/accounts/openid";
import { openRoute } from "@/server/platform/http";

export function POST(request: Request): Promise<Response> {
  return openRoute(request, () => beginOpenId(request));
}

export function GET(request: Request): Promise<Response> {
  return openRoute(request, () => finishOpenId(request));
}
