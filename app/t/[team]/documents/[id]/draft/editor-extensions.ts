import { autocompletion, type Completion, type CompletionResult } from "@codemirror/autocomplete";
import { markdown, markdownLanguage } from "@codemirror/lang-markdown";
import { StateEffect, StateField, type Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
  type ViewUpdate,
} from "@codemirror/view";

export const MARKDOWN = markdown({ base: markdownLanguage, completeHTMLTags: false });

/** After an @, the report's labels and the bibliography's keys. */
export function completeReferences(options: () => Completion[]): Extension {
  return autocompletion({
    icons: false,
    override: [
      (context): CompletionResult | null => {
        const typed = context.matchBefore(/(?<![\p{L}\d])@[\p{L}\d_:.-]*/u);
        return typed && { from: typed.from + 1, options: options(), validFor: /^[\p{L}\d_:.-]*$/u };
      },
    ],
  });
}

export type Chip = { words: string; isOutdated: boolean };

class ChipWidget extends WidgetType {
  constructor(
    readonly key: string,
    readonly chip: Chip,
    readonly open: (key: string) => void,
  ) {
    super();
  }

  override eq({ key, chip }: ChipWidget): boolean {
    return key === this.key && chip.words === this.chip.words && chip.isOutdated === this.chip.isOutdated;
  }

  toDOM(): HTMLElement {
    const className = this.chip.isOutdated ? "cm-live cm-live-outdated" : "cm-live";
    return Object.assign(document.createElement("span"), {
      className,
      textContent: this.chip.words,
      onclick: () => this.open(this.key),
    });
  }
}

/** A live number shows as its value, in one piece that cannot be typed into. */
export function liveChips(chips: Map<string, Chip>, open: (key: string) => void): Extension {
  const matcher = new MatchDecorator({
    regexp: /\[(?:\\.|[^[\]\\\n])*\]\{live=([a-z\d]+)\}/g,
    decoration: ([, key]) =>
      chips.has(key) ? Decoration.replace({ widget: new ChipWidget(key, chips.get(key)!, open) }) : null,
  });
  return ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update: ViewUpdate) {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    {
      decorations: ({ marks }) => marks,
      provide: (plugin) => EditorView.atomicRanges.of((view) => view.plugin(plugin)?.marks ?? Decoration.none),
    },
  );
}

export const setDiscussed = StateEffect.define<{ from: number; to: number }[]>();
const discussedMark = Decoration.mark({ class: "cm-discussed" });

/** The passages that open threads are about. */
export const DISCUSSED = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects }) {
    const ranges = effects.find((effect) => effect.is(setDiscussed))?.value;
    if (!ranges) return marks.map(changes);
    return Decoration.set(
      ranges.filter(({ from, to }) => from < to).map(({ from, to }) => discussedMark.range(from, to)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function takePictures(add: (files: File[]) => void): Extension {
  function take(data: DataTransfer | null): boolean {
    const files = [...(data?.files ?? [])].filter(({ type }) => type.startsWith("image/"));
    // Word and Excel put a picture of the copied text beside the text itself.
    if (!files.length || data?.getData("text/plain").trim()) return false;
    add(files);
    return true;
  }
  return EditorView.domEventHandlers({
    paste: ({ clipboardData }) => take(clipboardData),
    drop(event, view) {
      if (event.dataTransfer?.files.length) view.dispatch({ selection: { anchor: view.posAtCoords(event, false) } });
      return take(event.dataTransfer);
    },
  });
}
