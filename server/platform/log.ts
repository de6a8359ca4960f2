import pino from "pino";

const HIDDEN = "[hidden]";
const SECRET_SETTING = /SECRET|TOKEN|PASSWORD|_KEY/;
/** A password in an address, a password's hash, and anything as long as a token or a key, but not an id or a checksum. */
const SECRET_TEXT =
  /(?<=:\/\/[^\s:/]*:)\S+(?=@)|scrypt\$\S+|(?<![\w-])(?![\da-f]{64}(?![\w-]))[\w-]{40,}|\b[A-Z2-7]{32}\b/g;

export function withoutSecrets(text: string): string {
  const configured = Object.entries(process.env).filter(
    ([name, value]) => SECRET_SETTING.test(name) && value!.length > 7,
  );
  return configured.reduce((rest, [, value]) => rest.replaceAll(value!, HIDDEN), text).replace(SECRET_TEXT, HIDDEN);
}

/** Libraries hang requests, rows and tokens on their errors, so only these members are kept. */
export function describeError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { message: typeof error === "string" ? withoutSecrets(error) : typeof error };
  const { name, message, stack = "", code, cause } = error as NodeJS.ErrnoException;
  // Prisma quotes the whole query, with its values, above the last line.
  const told = name.startsWith("PrismaClient") ? message.trim().split("\n").at(-1)! : message;
  return {
    ...{ type: name, code, message: withoutSecrets(told.slice(0, 2000)) },
    stack: withoutSecrets(
      stack
        .replace(message, "")
        .match(/^ +at .*/gm)
        ?.join("\n") ?? "",
    ),
    cause: cause && depth < 3 ? describeError(cause, depth + 1) : undefined,
  };
}

export const log = pino(
  {
    base: { pid: process.pid },
    serializers: { err: describeError, msg: (message: unknown) => withoutSecrets(String(message)) },
  },
  pino.destination({ dest: 2, sync: true }),
);
