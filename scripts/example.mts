import fs from "node:fs";
import path from "node:path";
import ts from "../cli/src/compilers/typescript.cjs";
import { runPipeline } from "../cli/src/pipeline/pipeline.mts";
import { describeCall } from "../cli/src/report/listings.mts";
import { FASTEST, tsc } from "./lib/compilers.mts";
import { ROOT } from "./lib/package.mts";
import { runNode } from "./lib/run.mts";

const EXAMPLES = path.join(ROOT, "examples");

/** Shows the type of each call in the example app, then compiles and runs it. Returns the exit code. */
export async function runExample(entries?: string[]): Promise<number> {
  const settings = { action: "report", adopts: false, keepsErrors: true, isVerbose: false, hasColor: false } as const;
  const result = await runPipeline({ ...settings, paths: [EXAMPLES], base: ROOT, entries }, () => {});
  if (result.kind !== "result") throw new Error(`The example cannot be checked: ${result.kind}`);
  console.log(`\n${result.calls.map((call) => describeCall(call, settings)).join("\n\n")}\n`);

  const compiled = tsc(FASTEST, ["-p", EXAMPLES]);
  if (compiled.status !== 0) {
    console.error(compiled.output);
    return 1;
  }
  console.log(`The app compiles with the package. Errors without it: ${result.goneErrors}. It prints:\n`);
  const source = fs.readFileSync(path.join(EXAMPLES, "checkout.ts"), "utf8");
  const app = runNode(["-e", ts.transpile(source, { module: ts.ModuleKind.CommonJS })]);
  process.stdout.write(app.output);
  return app.status ?? 1;
}
