import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { packagePath } from "@/server/platform/package-root";

// Prisma's adapter makes pg warn of a deprecation in every transaction with a join, which no user can act on.
const execArgv = ["--no-deprecation"];
const [RESTART_MS, STOP_MS] = [1000, 5000];

/** One of Prumo's processes, started again whenever it dies. */
export class Child {
  /** Rejects if the process ends before it has ever been ready. */
  readonly ready: Promise<void>;
  /** When it last said that it was ready, or alive. */
  heardAt = 0;
  private process: ChildProcess | undefined;
  private restartTimer: NodeJS.Timeout | undefined;
  private stopping = false;

  /** It starts once `after` has resolved. */
  constructor(
    private readonly entry: "web" | "worker",
    private readonly args: string[] = [],
    after: Promise<unknown> = Promise.resolve(),
  ) {
    this.ready = after.then(() => (this.stopping ? undefined : this.startFirst()));
    // Nobody waits for one that starts late; it is tried again like any other.
    this.ready.catch(() => {});
  }

  restart(): void {
    this.process?.kill("SIGTERM");
  }

  async stop(): Promise<void> {
    this.stopping = true;
    clearTimeout(this.restartTimer);
    const running = this.process;
    if (!running || running.exitCode !== null || running.signalCode !== null) return;
    const force = setTimeout(() => running.kill("SIGKILL"), STOP_MS);
    running.kill("SIGTERM");
    await once(running, "exit");
    clearTimeout(force);
  }

  private startFirst(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.start()
        .once("message", () => resolve())
        .once("exit", () => reject(new Error(`The ${this.entry} process did not start`)));
    });
  }

  private start(): ChildProcess {
    this.process = fork(packagePath("dist", `${this.entry}.js`), this.args, { cwd: packagePath(), execArgv });
    this.process.on("message", () => (this.heardAt = Date.now()));
    return this.process.once("exit", () => {
      if (!this.stopping) this.restartTimer = setTimeout(() => this.start(), RESTART_MS);
    });
  }
}
