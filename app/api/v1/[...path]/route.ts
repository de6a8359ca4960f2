import { serveApi } from "@/server/api/serve-api";

export { serveApi as GET, serveApi as POST };
