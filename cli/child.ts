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
  private process!: ChildProcess;
  private restartTimer: NodeJS.Timeout | undefined;
  private stopping = false;

  constructor(
    private readonly entry: "web" | "worker",
    private readonly args: string[] = [],
  ) {
    this.start();
    this.ready = new Promise((resolve, reject) => {
      this.process
        .once("message", () => resolve())
        .once("exit", () => reject(new Error(`The ${entry} process did not start`)));
    });
  }

  restart(): void {
    this.process.kill("SIGTERM");
  }

  async stop(): Promise<void> {
    this.stopping = true;
    clearTimeout(this.restartTimer);
    if (this.process.exitCode !== null || this.process.signalCode !== null) return;
    const force = setTimeout(() => this.process.kill("SIGKILL"), STOP_MS);
    this.process.kill("SIGTERM");
    await once(this.process, "exit");
    clearTimeout(force);
  }

  private start(): void {
    this.process = fork(packagePath("dist", `${this.entry}.js`), this.args, { cwd: packagePath(), execArgv });
    this.process.on("message", () => (this.heardAt = Date.now()));
    this.process.once("exit", () => {
      if (!this.stopping) this.restartTimer = setTimeout(() => this.start(), RESTART_MS);
    });
  }
}
