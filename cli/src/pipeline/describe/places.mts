// Tells where a position of the unedited sources stands in a draft, as its author sees the file.
import fs from "node:fs";
import { fileOfCall, type Call } from "../../analysis/calls.mts";
import type { TracedError } from "../../check/errors.mts";
import type { RunState } from "../../check/run-state.mts";
import { installStepsFor } from "../../projects/install-steps.mts";
import type { Draft, Written } from "../../text/draft.mts";
import { lineStartOf, placeIn } from "../../text/syntax.mts";
import type { CallEntry, Command, ErrorEntry, InstallSteps, Place } from "../result.mts";

/** The commands, each with its folder as the user would write it. */
export function describeCommands(state: RunState, commands: Command[]): Command[] {
  return commands.map((one) => ({ ...one, folder: state.nameOf(one.folder) }));
}

export async function describeInstall(state: RunState, configFiles: string[]): Promise<InstallSteps> {
  const { pack, add } = await installStepsFor(configFiles);
  return { pack: describeCommands(state, pack), add: describeCommands(state, add) };
}

export class Places {
  constructor(
    private readonly state: RunState,
    private readonly draft: Draft,
  ) {}

  at(file: string, position: number): Place {
    const written = this.written(file, position, 0);
    return { file: this.state.nameOf(written.file), ...placeIn(written.text, written.start) };
  }

  call(call: Call): CallEntry {
    const { node, method, before, after, gains } = call;
    const name = method === "map" ? method : `Object.${method}`;
    return { place: this.at(fileOfCall(call), node.getStart()), name, before, after, gains };
  }

  error({ file, start, end, origin, code, message }: TracedError): ErrorEntry {
    if (!fs.existsSync(this.state.pathOf(file))) return { code, message };
    const written = this.written(file, origin.end, end - start);
    const line = /.*/.exec(written.text.slice(lineStartOf(written.text, written.start)))![0];
    return { place: this.at(file, origin.end), code, message, excerpt: { line, length: written.end - written.start } };
  }

  private written(file: string, position: number, length: number): Written {
    // The character itself, past any text that was inserted before it.
    const start = Math.max(this.draft.positionOf(file, position + 1) - 1, this.draft.positionOf(file, position));
    return this.draft.written({ file, start, end: start + length });
  }
}
