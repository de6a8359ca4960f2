import type { Problem } from "@/engineering/input-error";
import type { Progress } from "@/engineering/method/method";
import { renderValue } from "@/engineering/units/render-text";
import { cliText } from "@/messages/cli";
import { fill, type Locale, type Text, type TextValue } from "@/messages/text";

/** A name inside a file must not be able to send commands to the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

/** Prints for a person, or with `--json` for a program. */
export class Output {
  constructor(
    readonly locale: Locale,
    private readonly isJson: boolean,
  ) {}

  text(value: TextValue): string {
    return renderValue(value, this.locale);
  }

  say(value: TextValue): void {
    console.log(printable(this.text(value)));
  }

  table(rows: (TextValue | null)[][]): void {
    const cells = rows.map((row) => row.map((cell) => (cell === null ? "–" : this.text(cell))));
    const widths = cells[0]?.map((_, at) => Math.max(...cells.map((row) => row[at].length)));
    for (const row of cells)
      this.say(
        row
          .map((cell, at) => cell.padEnd(widths[at]))
          .join("  ")
          .trimEnd(),
      );
  }

  warn(warnings: Text[]): void {
    for (const warning of warnings) this.say(fill(cliText.warning, { warning }));
  }

  result(json: object, forPerson: () => void): void {
    if (this.isJson) console.log(JSON.stringify(json, null, 2));
    else forPerson();
  }

  refusal(problems: Problem[]): void {
    const [first] = problems;
    this.result({ error: { field: first.field, message: this.text(first.text) } }, () => {
      for (const { field, text } of problems)
        console.error(printable(`${field ? `${field}: ` : ""}${this.text(text)}`));
    });
  }

  readonly progress: Progress = (share) => {
    if (process.stderr.isTTY && !this.isJson)
      process.stderr.write(share < 1 ? `\r${Math.floor(100 * share)} %` : "\r     \r");
  };
}
