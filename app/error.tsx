"use client";
import type { ReactNode } from "react";
import { errorText } from "@/messages/errors";
import { DeadEnd } from "./_ui/dead-end";

export default function ErrorPage(): ReactNode {
  return <DeadEnd problem={errorText.pageFailed} />;
}
