"use client";
import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import type { TextValue } from "@/messages/text";
import { useSay } from "../_lib/session";

export type MenuItem = { label: TextValue; icon?: LucideIcon; onSelect(): void };

/** With `keepsFocusAway`, the focus stays where the chosen item has put it. */
type Props = { trigger: ReactNode; groups: MenuItem[][]; keepsFocusAway?: boolean };

export function Menu({ trigger, groups, keepsFocusAway }: Props): ReactNode {
  const say = useSay();
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          onCloseAutoFocus={(event) => keepsFocusAway && event.preventDefault()}
          sideOffset={4}
          collisionPadding={8}
          className="z-50 max-h-[70vh] max-w-80 min-w-52 divide-y overflow-y-auto rounded-lg border bg-paper shadow-lg"
        >
          {groups.map((items, group) => (
            <DropdownMenu.Group key={group} className="p-1 empty:hidden">
              {items.map(({ label, icon: Icon, onSelect }, at) => (
                <DropdownMenu.Item
                  key={at}
                  onSelect={onSelect}
                  className="flex cursor-pointer items-center gap-2 rounded-md px-2 py-2 outline-none data-highlighted:bg-grid/60"
                >
                  {Icon ? (
                    <Icon aria-hidden className="size-4 shrink-0 text-muted" />
                  ) : (
                    <span className="w-4 shrink-0" />
                  )}
                  <span className="truncate">{say(label)}</span>
                </DropdownMenu.Item>
              ))}
            </DropdownMenu.Group>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
