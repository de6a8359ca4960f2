import type { ReactNode } from "react";
import { Shell } from "./_shell/shell";

export default function TeamLayout({ children }: { children: ReactNode }): ReactNode {
  return <Shell>{children}</Shell>;
}
