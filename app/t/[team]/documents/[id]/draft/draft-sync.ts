import { fromBase64, toBase64 } from "lib0/buffer";
import { IndexeddbPersistence } from "y-indexeddb";
import { Awareness, removeAwarenessStates } from "y-protocols/awareness";
import * as Y from "yjs";
import { codeOf, goToSignIn, problemsIn, type useApi } from "@/app/_lib/api";
import type { Text } from "@/messages/text";
import type { DraftMessage, Presence } from "@/server/reports/co-editing";

export type SyncState = {
  /** The draft has come from the server, or from this browser's copy. */
  isReady: boolean;
  status: "saved" | "saving" | "offline" | "refused";
  problem?: Text;
  others: { client: number; name: string; colour: string }[];
};
type Target = { teamId: string; id: string };

const RETRY_MS = 1500;
/** Dark enough for white initials. */
const COLOURS = ["#8a3fb8", "#0b7f8c", "#b4490f", "#116a40", "#b0246b", "#4753c4"];

/** Keeps one draft in step with the server and with a copy in this browser, which outlives a lost connection. */
export class DraftSync {
  readonly doc = new Y.Doc();
  readonly awareness = new Awareness(this.doc);
  state: SyncState = { isReady: false, status: "saved", others: [] };

  private readonly listeners = new Set<() => void>();
  private readonly copy: IndexeddbPersistence;
  private unsent: Uint8Array[] = [];
  private hasMoved = false;
  private sending?: Promise<void>;
  private stream?: { unsubscribe(): void };
  private isClosed = false;

  constructor(
    private readonly api: ReturnType<typeof useApi>,
    private readonly target: Target,
    userId: string,
    private readonly mayWrite: boolean,
  ) {
    this.copy = new IndexeddbPersistence(`draft:${userId}:${target.id}`, this.doc);
    this.doc.on("update", (update: Uint8Array, origin: unknown) => {
      if (origin === this) return;
      // The browser's copy may hold edits that never left; what the server lacks of it is sent on connecting.
      if (origin === this.copy) return this.connect();
      this.unsent.push(update);
      void this.flush();
    });
    this.awareness.on("update", (_: unknown, origin: unknown) => {
      if (origin === "local") this.announce();
      else this.listOthers();
    });
    document.addEventListener("visibilitychange", this.connect);
    this.connect();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Resolves once the server has all that was typed here. */
  flush(): Promise<void> {
    return (this.sending ??= this.sendAll().finally(() => (this.sending = undefined)));
  }

  close(): void {
    this.isClosed = true;
    document.removeEventListener("visibilitychange", this.connect);
    this.stream?.unsubscribe();
    this.awareness.destroy();
    void this.flush().then(() => this.copy.destroy());
  }

  private set(change: Partial<SyncState>): void {
    if (Object.entries(change).every(([name, value]) => this.state[name as keyof SyncState] === value)) return;
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }

  /** A browser allows six connections to a server, so a hidden tab gives its own up. */
  private readonly connect = (): void => {
    this.stream?.unsubscribe();
    if (document.hidden || this.isClosed) return;
    this.stream = this.api.reports.follow.subscribe(this.target, {
      onData: (message) => this.receive(message),
      onConnectionStateChange: ({ error }) => error && this.set({ status: "offline" }),
      onError: () => {
        this.set({ status: "offline" });
        setTimeout(this.connect, 2 * RETRY_MS);
      },
    });
  };

  private receive(message: DraftMessage): void {
    if ("update" in message) Y.applyUpdate(this.doc, fromBase64(message.update), this);
    if ("presence" in message) this.place(message.presence);
    if (!("whole" in message)) return;
    const [whole, stored] = [fromBase64(message.whole), new Y.Doc()];
    Y.applyUpdate(stored, whole);
    Y.applyUpdate(this.doc, whole, this);
    const lacking = Y.encodeStateAsUpdate(this.doc, Y.encodeStateVector(stored));
    if (!Y.snapshotContainsUpdate(Y.snapshot(stored), lacking)) this.unsent.push(lacking);
    this.set({ isReady: true, ...(!this.unsent.length && { status: "saved" }) });
    this.announce();
  }

  private announce(): void {
    this.hasMoved = true;
    void this.flush();
  }

  private place({ client, cursor, name, hasLeft }: Presence): void {
    const { states, meta, clientID } = this.awareness;
    if (client === clientID) return;
    if (hasLeft) return removeAwarenessStates(this.awareness, [client], "remote");
    const [isNew, color] = [!states.has(client), COLOURS[client % COLOURS.length]];
    const [anchor, head] = [cursor?.anchor, cursor?.head].map((at) => at && Y.createRelativePositionFromJSON(at));
    states.set(client, { user: { name, color, colorLight: `${color}33` }, cursor: cursor && { anchor, head } });
    meta.set(client, { clock: 0, lastUpdated: Date.now() });
    this.awareness.emit("change", [{ added: [], updated: [client], removed: [] }, "remote"]);
    if (!isNew) return;
    this.listOthers();
    this.announce();
  }

  private listOthers(): void {
    const states = [...this.awareness.states] as [number, { user?: { name: string; color: string } }][];
    this.set({
      others: states.flatMap(([client, { user }]) => (user ? { client, name: user.name, colour: user.color } : [])),
    });
  }

  /** One request at a time; what is typed meanwhile goes in the next. */
  private async sendAll(): Promise<void> {
    while (this.mayWrite && (this.unsent.length || this.hasMoved)) {
      const count = this.unsent.length;
      const update = count ? toBase64(Y.mergeUpdates(this.unsent)) : undefined;
      const cursor = (this.awareness.getLocalState()?.cursor ?? null) as Presence["cursor"];
      const presence = { client: this.doc.clientID, cursor, hasLeft: this.isClosed };
      this.hasMoved = false;
      if (count && this.state.status === "saved") this.set({ status: "saving" });
      try {
        await this.api.reports.push.mutate({ ...this.target, update, presence });
        this.unsent = this.unsent.slice(count);
        this.set({ status: this.unsent.length ? "saving" : "saved", problem: undefined });
      } catch (error) {
        const code = codeOf(error);
        if (code === "UNAUTHORIZED") return goToSignIn();
        const isRefused = code !== undefined && code !== "INTERNAL_SERVER_ERROR";
        this.set(isRefused ? { status: "refused", problem: problemsIn(error)[0].text } : { status: "offline" });
        if (this.isClosed) return;
        await new Promise((resolve) => setTimeout(resolve, isRefused ? 4 * RETRY_MS : RETRY_MS));
      }
    }
  }
}
