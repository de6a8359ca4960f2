"use client";
import { Search } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { Dialog } from "@/app/_ui/dialog";
import { shellText } from "@/messages/shell";
import { RecordPicker } from "../_records/record-picker";
import { useTeam } from "./team";

/** The `wide` one, in the sidebar, also answers Ctrl+K. */
export function SearchButton({ wide = false }: { wide?: boolean }): ReactNode {
  const [say, router, { pathTo }] = [useSay(), useRouter(), useTeam()];
  const [open, setOpen] = useState(false);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!wide || event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      setOpen(true);
    }
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, [wide]);

  return (
    <>
      {wide ? (
        <button
          type="button"
          onClick={() => setOpen(true)}
          className="flex items-center gap-2.5 rounded-md border px-2 py-1.5 text-muted hover:bg-canvas"
        >
          <Search aria-hidden className="size-4" />
          <span className="flex-1 text-left">{say(shellText.search)}</span>
          <kbd className="font-sans text-xs">Ctrl K</kbd>
        </button>
      ) : (
        <Button iconOnly look="quiet" icon={Search} label={shellText.search} onClick={() => setOpen(true)} />
      )}
      {open && (
        <Dialog title={shellText.search} onClose={() => setOpen(false)}>
          <RecordPicker
            onPick={({ kind, id }) => {
              setOpen(false);
              router.push(pathTo(kind, id));
            }}
          />
        </Dialog>
      )}
    </>
  );
}
