// What `--fix` costs beside one run of `tsc` on the same project.
import path from "node:path";
import { COMPILER_PACKAGES, type Version } from "../scripts/lib/compilers.mts";
import { ROOT, toolPath } from "../scripts/lib/package.mts";
import { runNode } from "../scripts/lib/run.mts";
import { linkTool, scratchFolder, writeFiles } from "../scripts/lib/scratch.mts";

export interface ToolWorkload {
  name: string;
  files(size: number): Record<string, string>;
  /** What the report must say for the run to count. */
  outcome(size: number): string;
}

export interface Usage {
  seconds: number;
  megabytes: number;
}

const upTo = (size: number): number[] => [...Array(size).keys()];

export const TOOL_WORKLOADS: ToolWorkload[] = [
  {
    name: "Files with one cast each",
    files: (size) =>
      Object.fromEntries(
        upTo(size).map((n) => [
          `file${n}.ts`,
          `const limits${n} = { cpu${n}: 1, disk: 2 };
export const names${n} = Object.entries(limits${n}).map(([name]) => limits${n}[name as keyof typeof limits${n}]);\n`,
        ]),
      ),
    outcome: (size) => `${size} casts removed`,
  },
  {
    name: "New errors in one file",
    files: (size) => ({
      "main.ts": upTo(size)
        .map((n) => `export const find${n} = (name: string) => new Map(Object.entries({ key${n}: 1 })).get(name);\n`)
        .join(""),
    }),
    outcome: (size) => `${size} calls back on a loose type`,
  },
];

const CONFIG = {
  compilerOptions: { strict: true, noEmit: true, target: "es2022", module: "preserve", skipLibCheck: true, types: [] },
};

/** Loaded into the measured process. The figures cover all of its threads. */
const METER = `if (require("node:worker_threads").isMainThread)
  process.on("exit", () => console.error("\\n" + JSON.stringify(process.resourceUsage())));`;

export function measureTool(
  workload: ToolWorkload,
  size: number,
  version: Version,
  repeats: number,
): { tool: Usage; compiler: Usage } {
  const project = scratchFolder({ "tsconfig.json": JSON.stringify(CONFIG), "meter.cjs": METER });
  linkTool(project, COMPILER_PACKAGES[version], "typescript");
  const usageOf = (args: string[], expected: string): Usage => {
    writeFiles(project, workload.files(size));
    const { status, stdout, stderr, output } = runNode(["--require", "./meter.cjs", ...args], project);
    if (status !== 0 || !stdout.includes(expected)) throw new Error(`${workload.name} went wrong:\n${output}`);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(
      stderr.trim().split("\n").at(-1)!,
    ) as NodeJS.ResourceUsage;
    return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  };
  const medianOf = (args: string[], expected: string = ""): Usage =>
    upTo(repeats)
      .map(() => usageOf(args, expected))
      .sort((left, right) => left.seconds - right.seconds)[Math.floor(repeats / 2)]!;
  return {
    compiler: medianOf([toolPath(COMPILER_PACKAGES[version], "bin/tsc")]),
    tool: medianOf([path.join(ROOT, "cli/dist/main.mjs"), "--fix"], workload.outcome(size)),
  };
}
