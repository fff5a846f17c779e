import path from "node:path";
import { FASTEST, tsc } from "../lib/compilers.mts";
import { ROOT } from "../lib/package.mts";
import { runNode } from "../lib/run.mts";
import { scratchFolder } from "../lib/scratch.mts";
import { compare } from "./compare.mts";
import { readProjects } from "./projects.mts";
import { describeCalls } from "./report.mts";

const EXAMPLES = path.join(ROOT, "examples");

/** Shows the type of each call in the example app, then compiles and runs it. Returns the exit code. */
export function runExample(entries?: string[]): number {
  const { calls, fixedErrors } = compare(readProjects(EXAMPLES), entries);
  console.log(`\n${describeCalls(calls, ROOT).join("\n\n")}\n`);

  const output = scratchFolder();
  const compiled = tsc(FASTEST, ["-p", EXAMPLES, "--noEmit", "false", "--outDir", output]);
  if (compiled.status !== 0) {
    console.error(compiled.output);
    return 1;
  }
  console.log(`The app compiles with the package. Errors without it: ${fixedErrors.length}. It prints:\n`);
  const app = runNode([path.join(output, "checkout.js")]);
  process.stdout.write(app.output);
  return app.status ?? 1;
}
