import type { ReactNode } from "react";
import { errorText } from "@/messages/errors";
import { DeadEnd } from "./_ui/dead-end";

export default function NotFound(): ReactNode {
  return <DeadEnd problem={errorText.NOT_FOUND} />;
}
