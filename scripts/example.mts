import fs from "node:fs";
import path from "node:path";
import ts from "../cli/src/compilers/typescript.cjs";
import { injecting } from "../cli/src/check/adoption.mts";
import { readProject } from "../cli/src/check/project.mts";
import { ProjectSet } from "../cli/src/check/project-set.mts";
import { describeCall } from "../cli/src/report/listings.mts";
import { Places } from "../cli/src/report/places.mts";
import { withProjects } from "../cli/src/run.mts";
import { compare } from "../cli/src/analysis/compare.mts";
import { FASTEST, tsc } from "./lib/compilers.mts";
import { ROOT } from "./lib/package.mts";
import { runNode } from "./lib/run.mts";

const EXAMPLES = path.join(ROOT, "examples");

/** Shows the type of each call in the example app, then compiles and runs it. Returns the exit code. */
export async function runExample(entries?: string[]): Promise<number> {
  const goneErrors = await withProjects(
    { paths: [EXAMPLES], base: ROOT, adopts: false },
    () => {},
    (state, { configs }) => {
      const projects = configs.map((config) => readProject(config, state));
      const projectSet = new ProjectSet(state, projects, injecting(entries));
      const { calls, goneErrors } = compare(projectSet);
      const places = new Places(state, false);
      console.log(`\n${calls.map((call) => describeCall(call, places)).join("\n\n")}\n`);
      return goneErrors();
    },
  );

  const compiled = tsc(FASTEST, ["-p", EXAMPLES]);
  if (compiled.status !== 0) {
    console.error(compiled.output);
    return 1;
  }
  console.log(`The app compiles with the package. Errors without it: ${goneErrors.length}. It prints:\n`);
  const source = fs.readFileSync(path.join(EXAMPLES, "checkout.ts"), "utf8");
  const app = runNode(["-e", ts.transpile(source, { module: ts.ModuleKind.CommonJS })]);
  process.stdout.write(app.output);
  return app.status ?? 1;
}
