import path from "node:path";
import { FASTEST, tsc } from "../scripts/lib/compilers.mts";
import { ROOT } from "../scripts/lib/package.mts";
import { runNode } from "../scripts/lib/run.mts";
import { scratchFolder } from "../scripts/lib/scratch.mts";
import { Places } from "./report/places.mts";
import { describeCalls } from "./report/report.mts";
import { inWorkspace } from "./run.mts";
import { compare } from "./survey/compare.mts";

const EXAMPLES = path.join(ROOT, "examples");

/** Shows the type of each call in the example app, then compiles and runs it. Returns the exit code. */
export async function runExample(entries?: string[]): Promise<number> {
  const goneErrors = await inWorkspace(EXAMPLES, entries, (workspace) => {
    const { calls, goneErrors } = compare(workspace);
    console.log(`\n${describeCalls(calls, new Places(workspace.unedited, ROOT)).join("\n\n")}\n`);
    return goneErrors;
  });

  const output = scratchFolder();
  const compiled = tsc(FASTEST, ["-p", EXAMPLES, "--noEmit", "false", "--outDir", output]);
  if (compiled.status !== 0) {
    console.error(compiled.output);
    return 1;
  }
  console.log(`The app compiles with the package. Errors without it: ${goneErrors.length}. It prints:\n`);
  const app = runNode([path.join(output, "checkout.js")]);
  process.stdout.write(app.output);
  return app.status ?? 1;
}
