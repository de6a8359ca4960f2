// Of sockets, of Prisma, and PostgreSQL's classes "connection exception", "shutdown" and "disk full".
const CODES =
  /^(ECONNRESET|ECONNREFUSED|EPIPE|ETIMEDOUT|EHOSTUNREACH|EAI_AGAIN|P100[128]|P1017|08...|57P0[123]|53100)$/;
// The driver gives these no code, and Prisma keeps only the words of some that have one.
const WORDS =
  /Connection terminated|not queryable|terminating connection|the database system is|closed the connection|reach database server|could not extend file/;

/** The database or the file store was away, so the same work may succeed later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { $metadata: fromS3 } = error as { $metadata?: { httpStatusCode?: number } };
  if (fromS3 && (error.name === "TimeoutError" || Number(fromS3.httpStatusCode) >= 500)) return true;
  return (
    CODES.test(String((error as NodeJS.ErrnoException).code)) || WORDS.test(error.message) || isOutage(error.cause)
  );
}
