"use client";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useState, type ComponentProps, type ReactNode } from "react";
import { shellText } from "@/messages/shell";
import type { TextValue } from "@/messages/text";
import { useSay } from "../_lib/session";
import { Button } from "./button";

type Words = { title: TextValue; hint?: TextValue };

/** Open for as long as it is rendered. */
export function Dialog({
  title,
  hint,
  wide,
  onClose,
  children,
}: Words & { wide?: boolean; onClose(): void; children: ReactNode }): ReactNode {
  const say = useSay();
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid grid-cols-1 items-start justify-items-center overflow-y-auto bg-shade p-3 sm:pt-[10vh]">
          <Radix.Content
            {...(!hint && { "aria-describedby": undefined })}
            onCloseAutoFocus={() => opener?.focus()}
            className={`relative flex w-full flex-col gap-4 rounded-xl border bg-paper p-5 shadow-xl ${wide ? "max-w-4xl" : "max-w-lg"}`}
          >
            <div className="pr-8">
              <Radix.Title className="text-[1rem] font-semibold">{say(title)}</Radix.Title>
              {hint && <Radix.Description className="mt-1 text-muted">{say(hint)}</Radix.Description>}
            </div>
            {children}
            <Button
              iconOnly
              look="quiet"
              icon={X}
              label={shellText.close}
              onClick={onClose}
              className="absolute top-3 right-3"
            />
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

type ButtonProps = Omit<ComponentProps<typeof Button>, "title"> &
  Partial<Words> & { children(close: () => void): ReactNode };

/** A button and the dialog that it opens, whose title is the button's label unless given. */
export function DialogButton({ title, hint, children, ...button }: ButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)} />
      {open && (
        <Dialog title={title ?? button.label} hint={hint} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}

export function ButtonRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap justify-end gap-2">{children}</div>;
}
