"use client";
import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { errorText } from "@/messages/errors";
import { shellText } from "@/messages/shell";
import { codeOf, problemsIn } from "../_lib/api";
import { useSay } from "../_lib/session";
import { DeadEnd } from "./dead-end";

export type Query<Data> = { data: Data | undefined; error: unknown };

/** What was loaded stays through a lost connection, but not once the server has said no. */
export function Loaded<Result extends Query<unknown>>({
  query: { data, error },
  children,
}: {
  query: Result;
  children(data: NonNullable<Result["data"]>): ReactNode;
}): ReactNode {
  const [say, code] = [useSay(), codeOf(error)];
  if (data && (!code || code === "INTERNAL_SERVER_ERROR")) return children(data);
  // A query's input comes from the address, so a malformed one names nothing that exists.
  if (error) return <DeadEnd problem={code === "BAD_REQUEST" ? errorText.NOT_FOUND : problemsIn(error)[0].text} />;
  return (
    <div role="status" aria-label={say(shellText.loading)} className="grid place-items-center p-10">
      <LoaderCircle aria-hidden className="size-5 animate-spin text-muted" />
    </div>
  );
}
