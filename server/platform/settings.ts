import { availableParallelism, homedir } from "node:os";
import { join, resolve } from "node:path";
import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { serveText } from "@/messages/cli";
import { fill } from "@/messages/text";

// PostgreSQL refuses to run as root, and the user that it drops to cannot enter root's home.
const DEFAULT_DATA = process.getuid?.() === 0 ? "/var/lib/prumo" : join(homedir(), ".local", "share", "prumo");

const whole = z.coerce.number().int();
const schema = z.object({
  HOST: z.string().default("127.0.0.1"),
  PORT: whole.min(1).max(65535).default(3000),
  PRUMO_URL: z.url({ protocol: /^https?$/ }).optional(),
  PRUMO_DATA: z.string().default(DEFAULT_DATA),
  PRUMO_SECRET: z.string().min(32).optional(),
  PRUMO_TRUST_PROXY: z.stringbool().default(false),
  PRUMO_WORKERS: whole
    .min(0)
    .max(64)
    .default(Math.max(2, Math.min(4, availableParallelism() - 1))),
  PRUMO_JOB_SECONDS: z.coerce.number().positive().default(900),
  PRUMO_JOB_MEMORY_MB: whole.min(256).default(3072),
  PRUMO_UPLOAD_MB: whole.min(1).default(2048),
  PRUMO_BACKUPS: z.string().optional(),
  PRUMO_S3_ENDPOINT: z.url({ protocol: /^https?$/ }).optional(),
  PRUMO_S3_REGION: z.string().default("us-east-1"),
  PRUMO_S3_BUCKET: z.string().optional(),
  PRUMO_S3_ACCESS_KEY: z.string().optional(),
  PRUMO_S3_SECRET_KEY: z.string().optional(),
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/ }).optional(),
  SMTP_URL: z.url({ protocol: /^smtps?$/ }).optional(),
  PRUMO_REQUESTS_PER_MINUTE: whole.min(1).default(6000),
  PRUMO_LOG_REQUESTS: z.stringbool().default(!process.stderr.isTTY),
  PRUMO_METRICS_TOKEN: z.string().min(32).optional(),
  PRUMO_OIDC_ISSUER: z
    .url()
    .regex(/^(https:|http:\/\/(localhost|127\.0\.0\.1)([:/]|$))/, "https://…")
    .optional(),
  PRUMO_OIDC_CLIENT_ID: z.string().default("prumo"),
  PRUMO_OIDC_CLIENT_SECRET: z.string().optional(),
  PRUMO_OIDC_NAME: z.string().max(60).optional(),
  MAIL_FROM: z.string().default("Prumo <prumo@localhost>"),
});

const S3 = ["PRUMO_S3_ENDPOINT", "PRUMO_S3_BUCKET", "PRUMO_S3_ACCESS_KEY", "PRUMO_S3_SECRET_KEY"] as const;

export type Settings = z.infer<typeof schema> & { PRUMO_URL: string };

let parsed: Settings | undefined;

function parse(): Settings {
  const result = schema.safeParse(Object.fromEntries(Object.entries(process.env).filter(([, value]) => value)));
  if (!result.success) {
    const [{ path, message }] = result.error.issues;
    refuse(String(path[0]), fill(serveText.badSetting, { name: String(path[0]), message }));
  }
  const missing = S3.filter((name) => !result.data[name]);
  if (missing.length && missing.length < S3.length)
    refuse(missing[0], fill(serveText.incompleteS3, { name: missing[0] }));
  const { HOST, PORT, PRUMO_URL, PRUMO_DATA } = result.data;
  const host = HOST === "0.0.0.0" || HOST === "::" ? "localhost" : HOST.includes(":") ? `[${HOST}]` : HOST;
  return {
    ...result.data,
    PRUMO_DATA: resolve(PRUMO_DATA),
    PRUMO_URL: new URL(PRUMO_URL ?? `http://${host}:${PORT}`).origin,
  };
}

/** The environment, validated once. docs/running.md describes each setting. */
export function settings(): Settings {
  return (parsed ??= parse());
}

/** Settles what is only known after the start, for this process and the ones that it starts. */
export function provideSettings(values: Partial<Record<keyof Settings, string>>): void {
  Object.assign(process.env, values);
  parsed = undefined;
}
