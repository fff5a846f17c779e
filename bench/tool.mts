// What `--fix` and `--init` cost beside one run of the project's own checker.
import path from "node:path";
import { COMPILER_PACKAGES, type Version } from "../scripts/lib/compilers.mts";
import { ROOT } from "../scripts/lib/package.mts";
import { runNode } from "../scripts/lib/run.mts";
import { linkTool, scratchFolder } from "../scripts/lib/scratch.mts";
import { upTo, type ToolWorkload } from "./tool-workloads.mts";

export interface Usage {
  seconds: number;
  megabytes: number;
}

/** Loaded into the measured process. The figures cover all of its threads. */
const METER = `if (require("node:worker_threads").isMainThread)
  process.on("exit", () => console.error("\\n" + JSON.stringify(process.resourceUsage())));`;

export function measureTool(
  workload: ToolWorkload,
  size: number,
  version: Version,
  repeats: number,
): Record<"checker" | "fix" | "init", Usage> {
  const usageOf = (args: string[], expected: string): Usage => {
    // Each run gets a new copy, with nothing that an earlier one has built or edited.
    const project = scratchFolder({ ...workload.files(size), "meter.cjs": METER });
    linkTool(project, COMPILER_PACKAGES[version], "typescript");
    for (const name of ["typed-object-entries", ...workload.packages]) linkTool(project, name, name);
    const { status, stdout, stderr, output } = runNode(["--require", "./meter.cjs", ...args], project);
    // After `--fix` alone, the types are still to be loaded.
    const hasFailed = status !== 0 && !stdout.includes("0 new errors left. The build needs");
    if (hasFailed || !stdout.includes(expected)) throw new Error(`${workload.name} went wrong:\n${output}`);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(
      stderr.trim().split("\n").at(-1)!,
    ) as NodeJS.ResourceUsage;
    return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  };
  const medianOf = (args: string[], expected: string = ""): Usage =>
    upTo(repeats)
      .map(() => usageOf(args, expected))
      .sort((left, right) => left.seconds - right.seconds)[Math.floor(repeats / 2)]!;
  const toolWith = (flag: string): Usage =>
    medianOf([path.join(ROOT, "cli/dist/main.mjs"), flag], workload.outcome(size));
  const [script, ...args] = workload.checker(size);
  return { checker: medianOf([`node_modules/${script}`, ...args]), fix: toolWith("--fix"), init: toolWith("--init") };
}
