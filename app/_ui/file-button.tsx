"use client";
import { useRef, type ComponentProps, type ReactNode } from "react";
import { Button } from "./button";

type Props = ComponentProps<typeof Button> & { accept?: string; multiple?: boolean; onFiles(files: File[]): void };

export function FileButton({ accept, multiple, onFiles, ...button }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => picker.current?.click()} />
      <input
        hidden
        type="file"
        {...{ accept, multiple }}
        ref={picker}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that the same file can be chosen again.
          target.value = "";
        }}
      />
    </>
  );
}
