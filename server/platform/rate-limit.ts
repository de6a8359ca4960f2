import { createHash } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { settings } from "./settings";

export const SESSION_COOKIE = "prumo.session";
/** A whole firm may share one address. */
const CALLERS_PER_ADDRESS = 10;
const WINDOW_MS = 60_000;

/** Counts in memory, since it stands before the database. Each web process has its own. */
export class RateLimit {
  private readonly counts = new Map<string, number>();
  private resetsAt = 0;

  /** Zero, or the seconds to wait. Credentials are unchecked here, so made-up ones still meet the address's limit. */
  spend(address: string, { authorization, cookie }: IncomingHttpHeaders, now = Date.now()): number {
    if (now >= this.resetsAt) {
      this.counts.clear();
      this.resetsAt = now + WINDOW_MS;
    }
    const credential = cookie?.split(/; */).find((one) => one.startsWith(`${SESSION_COOKIE}=`)) ?? authorization;
    const caller = createHash("sha1")
      .update(credential ?? address)
      .digest("base64");
    const [own, shared] = [caller, address].map((key) => this.counts.get(key) ?? 0);
    const limit = settings().PRUMO_REQUESTS_PER_MINUTE;
    // What is refused is not counted, so one runaway script does not shut out its colleagues.
    if (own >= limit || shared >= CALLERS_PER_ADDRESS * limit) return Math.ceil((this.resetsAt - now) / 1000);
    this.counts.set(caller, own + 1).set(address, shared + 1);
    return 0;
  }
}
