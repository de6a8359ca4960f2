import { spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "@/server/platform/free-port";
import { until } from "./over-http";
import { scratchFolder } from "./prumo";

const MINIO = process.env.MINIO || "minio";
export const hasMinio = spawnSync(MINIO, ["--version"]).status === 0;
export const NO_MINIO = "MinIO is not on the PATH, nor named by MINIO";

/** A real S3 server on loopback with one empty bucket, and the settings that lead to it. */
export async function startMinio() {
  const [folder, address] = [scratchFolder(), `127.0.0.1:${await freePort()}`];
  const [user, password] = [randomUUID(), randomUUID()];
  mkdirSync(join(folder, "data", "prumo"), { recursive: true });
  const env = { MINIO_ROOT_USER: user, MINIO_ROOT_PASSWORD: password, MINIO_BROWSER: "off", MINIO_UPDATE: "off" };
  const args = ["server", "--quiet", "--address", address, "--certs-dir", join(folder, "certs"), join(folder, "data")];
  const child = spawn(MINIO, args, { env: { PATH: process.env.PATH, HOME: folder, ...env }, stdio: "ignore" });
  const exited = once(child, "exit");
  await until(async () => (await fetch(`http://${address}/minio/health/cluster`)).ok);
  return {
    env: {
      PRUMO_S3_ENDPOINT: `http://${address}`,
      PRUMO_S3_BUCKET: "prumo",
      PRUMO_S3_ACCESS_KEY: user,
      PRUMO_S3_SECRET_KEY: password,
    },
    async stop() {
      child.kill("SIGKILL");
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
