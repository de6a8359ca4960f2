"use client";
import clsx from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import type { TextValue } from "@/messages/text";
import { useSay } from "../_lib/session";

const LOOKS = {
  primary: "border-accent bg-accent text-paper hover:opacity-90",
  plain: "border-edge bg-paper hover:bg-canvas",
  quiet: "border-[transparent] text-muted hover:bg-grid/60 hover:text-ink",
  danger: "border-fail bg-fail text-paper hover:opacity-90",
};

type Props = Omit<ComponentProps<"button">, "children"> & {
  label: TextValue;
  icon?: LucideIcon;
  /** The label is then only spoken and shown on hover. */
  iconOnly?: boolean;
  look?: keyof typeof LOOKS;
  pending?: boolean;
  href?: string;
};

export function Button({
  label,
  icon,
  iconOnly,
  look = "plain",
  pending,
  href,
  className,
  disabled,
  ...rest
}: Props): ReactNode {
  const words = useSay()(label);
  const Icon = pending ? LoaderCircle : icon;
  const shared = {
    className: clsx(
      "inline-flex min-h-10 shrink-0 items-center justify-center gap-1.5 rounded-md border font-medium disabled:opacity-50 sm:min-h-8.5",
      iconOnly ? "w-10 sm:w-8.5" : "max-w-full px-3",
      LOOKS[look],
      className,
    ),
    ...(iconOnly && { "aria-label": words, title: words }),
    children: (
      <>
        {Icon && <Icon aria-hidden className={clsx("size-4 shrink-0", pending && "animate-spin")} />}
        {!iconOnly && words}
      </>
    ),
  };
  return href ? (
    <Link href={href} {...shared} />
  ) : (
    <button type="button" disabled={disabled || pending} {...rest} {...shared} />
  );
}
