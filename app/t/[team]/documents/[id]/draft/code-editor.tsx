"use client";
import { defaultKeymap } from "@codemirror/commands";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { drawSelection, EditorView, keymap, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { yCollab, yUndoManagerKeymap } from "y-codemirror.next";
import type { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import { useSay } from "@/app/_lib/session";
import { editorPhrases } from "@/messages/reports";
import type { Text } from "@/messages/text";

const tone = (name: string, share = 100): string => `color-mix(in srgb, var(--color-${name}) ${share}%, transparent)`;

const LOOK = [
  EditorView.theme({
    "&": { height: "100%", fontSize: "0.9375rem", color: tone("ink") },
    "@media (max-width: 640px)": { "&": { fontSize: "16px" } },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--font-sans)", lineHeight: "1.65" },
    ".cm-content": { padding: "1.25rem 0.75rem 30vh" },
    ".cm-cursor": { borderColor: tone("ink") },
    ".cm-placeholder": { color: tone("muted") },
    "& .cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
      background: tone("accent", 22),
    },
    ".cm-tooltip, .cm-panels": { background: tone("paper"), color: tone("ink"), borderColor: tone("edge") },
    ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--font-sans)" },
    ".cm-tooltip-autocomplete ul li[aria-selected]": { background: tone("accent"), color: tone("paper") },
    ".cm-button, .cm-textfield": { background: tone("canvas"), borderColor: tone("edge") },
    ".cm-ySelectionInfo": { fontFamily: "var(--font-sans)", opacity: "1", padding: "0 4px", borderRadius: "3px" },
    ".cm-live": {
      padding: "1px 5px",
      borderRadius: "4px",
      color: tone("accent"),
      background: tone("accent", 10),
      cursor: "pointer",
    },
    ".cm-live-outdated": { color: tone("warn"), background: tone("amber", 22) },
    ".cm-discussed": { background: tone("amber", 28) },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.heading, fontWeight: "650" },
      { tag: tags.heading1, fontWeight: "650", fontSize: "1.2em" },
      { tag: tags.strong, fontWeight: "650" },
      { tag: tags.emphasis, fontStyle: "italic" },
      { tag: [tags.link, tags.url], color: tone("accent") },
      { tag: [tags.processingInstruction, tags.comment, tags.contentSeparator], color: tone("muted") },
      { tag: tags.monospace, fontFamily: "ui-monospace, monospace", fontSize: "0.92em" },
    ]),
  ),
];

/** `history` holds this user's edits alone, so undoing leaves the others' work as it is. */
export type Editor = { view: EditorView; history: Y.UndoManager };
type Props = {
  shared: Y.Text;
  awareness?: Awareness;
  label: Text;
  hint: Text;
  readOnly: boolean;
  /** Replaced whenever it is another object. */
  extension?: Extension;
  onEditor?(editor: Editor | undefined): void;
};

/** CodeMirror on a shared text. */
export function CodeEditor({ shared, awareness, label, hint, readOnly, extension, onEditor }: Props): ReactNode {
  const say = useSay();
  const parent = useRef<HTMLDivElement>(null);
  const [slot] = useState(() => new Compartment());
  const [view, setView] = useState<EditorView>();

  useEffect(() => {
    const history = new Y.UndoManager(shared, { trackedOrigins: new Set() });
    const extensions = [
      slot.of([]),
      yCollab(shared, awareness ?? null, { undoManager: history }),
      keymap.of([...yUndoManagerKeymap, ...defaultKeymap, ...searchKeymap]),
      ...[LOOK, drawSelection(), EditorView.lineWrapping, placeholder(say(hint)), EditorState.readOnly.of(readOnly)],
      EditorView.contentAttributes.of({ "aria-label": say(label), spellcheck: "true", tabindex: "0" }),
      EditorState.phrases.of(
        Object.fromEntries(Object.values(editorPhrases).map((phrase) => [phrase.en, say(phrase)])),
      ),
    ];
    const created = new EditorView({ parent: parent.current!, doc: shared.toJSON(), extensions });
    setView(created);
    onEditor?.({ view: created, history });
    return () => {
      onEditor?.(undefined);
      created.destroy();
      history.destroy();
    };
  }, [shared, awareness, label, hint, readOnly, onEditor, say, slot]);

  useEffect(() => view?.dispatch({ effects: slot.reconfigure(extension ?? []) }), [view, slot, extension]);
  return <div ref={parent} className="min-h-0 flex-1" />;
}
