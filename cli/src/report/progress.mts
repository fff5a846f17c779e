import cliTruncate from "cli-truncate";

/** One line that is written over on a terminal, and a line for each step elsewhere. */
export class ProgressLine {
  private shown = "";

  constructor(private readonly stream: NodeJS.WriteStream) {}

  show(step: string, detail?: string): void {
    if (this.isTerminal) this.replaceWith(detail ? `${step}: ${detail}` : step);
    else if (step !== this.shown) this.stream.write(`${(this.shown = step)}\n`);
  }

  clear(): void {
    if (this.isTerminal && this.shown !== "") this.replaceWith("");
  }

  private get isTerminal(): boolean {
    return this.stream.isTTY === true && process.env.TERM !== "dumb";
  }

  /** A line that wraps could not be taken back. Spaces erase the old one, so that no escape code is needed. */
  private replaceWith(text: string): void {
    const line = cliTruncate(text, (this.stream.columns || 80) - 1, { position: "middle" });
    this.stream.write(`\r${" ".repeat(this.shown.length)}\r${line}`);
    this.shown = line;
  }
}
