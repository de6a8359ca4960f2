"use client";
import { startCompletion } from "@codemirror/autocomplete";
import {
  AtSign,
  Bold,
  Hash,
  Heading,
  Image,
  Italic,
  List,
  ListOrdered,
  Redo2,
  Sigma,
  Superscript,
  Table2,
  Undo2,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { FileButton } from "@/app/_ui/file-button";
import { Menu } from "@/app/_ui/menu";
import { toolText as text } from "@/messages/reports";
import { fill, type Text } from "@/messages/text";
import type { Editor } from "./code-editor";
import { freeLabel, insertBlock, insertWords, markLines, wrap } from "./edits";

type Props = { editor: Editor; onPictures(files: File[]): void; onNumber(): void };

/** Writes the Markdown for those who do not know it. */
export function Toolbar({ editor: { view, history }, onPictures, onNumber }: Props): ReactNode {
  const say = useSay();
  const look = (icon: LucideIcon, label: Text) => ({ iconOnly: true, look: "quiet", icon, label }) as const;
  const tool = (icon: LucideIcon, label: Text, onClick: () => void): ReactNode => (
    <Button {...look(icon, label)} onClick={onClick} />
  );

  function addTable(): void {
    const [first, second] = [1, 2].map((number) => say(fill(text.column, { number })));
    const rows = [`| ${first} | ${second} |`, "|---|---|", "|   |   |", "|   |   |"];
    insertBlock(view, `${rows.join("\n")}\n\n: ${say(text.caption)} {#${freeLabel(view, "tbl")}}`, first);
  }
  function addReference(): void {
    insertWords(view, "[@]");
    view.dispatch({ selection: { anchor: view.state.selection.main.head - 1 } });
    startCompletion(view);
  }
  const headings = [1, 2, 3].map((level) => ({
    label: fill(text.headingLevel, { level }),
    onSelect: () => markLines(view, `${"#".repeat(level)} `),
  }));
  const maths = [
    { label: text.equation, onSelect: () => insertBlock(view, `$$ F = m a $$ {#${freeLabel(view, "eq")}}`, "F = m a") },
    { label: text.inlineMaths, onSelect: () => wrap(view, "$", "$", "\\sigma_{max}") },
  ];
  return (
    <div
      role="toolbar"
      aria-label={say(text.toolbar)}
      className="flex flex-wrap items-center border-b p-1.5 sm:[&>[title]]:w-7.5"
    >
      {tool(Undo2, text.undo, () => history.undo())}
      {tool(Redo2, text.redo, () => history.redo())}
      <Menu keepsFocusAway trigger={<Button {...look(Heading, text.heading)} />} groups={[headings]} />
      {tool(Bold, text.bold, () => wrap(view, "**", "**", say(text.words)))}
      {tool(Italic, text.italic, () => wrap(view, "_", "_", say(text.words)))}
      {tool(List, text.list, () => markLines(view, "- "))}
      {tool(ListOrdered, text.numberedList, () => markLines(view, "1. "))}
      {tool(Table2, text.table, addTable)}
      <Menu keepsFocusAway trigger={<Button {...look(Sigma, text.maths)} />} groups={[maths]} />
      <FileButton {...look(Image, text.picture)} multiple accept="image/*" onFiles={onPictures} />
      {tool(Superscript, text.footnote, () => wrap(view, "^[", "]", say(text.words)))}
      {tool(AtSign, text.reference, addReference)}
      <Button icon={Hash} label={text.liveNumber} onClick={onNumber} className="ml-auto text-accent" />
    </div>
  );
}
