// Prints a Markdown table of what each workload costs to check, beside the peers.
//   npm run bench -- [--compiler 7.1] [--sizes 20,200,2000] [--repeats 5] [--alone] [--workload TEXT]
// With --tool, it measures `--init` and `--fix` beside the project's own checker.
import os from "node:os";
import { parseArgs } from "node:util";
import { FASTEST, parseVersion } from "../scripts/lib/compilers.mts";
import { measure, type Cost } from "./measure.mts";
import { BUILT_IN, SUBJECTS, THIS_PACKAGE } from "./subjects.mts";
import { TOOL_WORKLOADS, type ToolWorkload } from "./tool-workloads.mts";
import { measureTool } from "./tool.mts";
import { CALL_WORKLOADS, CALLS_IN_A_FILE, LARGE_WORKLOADS, SIZED_WORKLOADS, type Workload } from "./workloads.mts";

const { values: flags } = parseArgs({
  options: {
    compiler: { type: "string" },
    sizes: { type: "string" },
    repeats: { type: "string", default: "5" },
    // Leaves out the other typings, which are slow at sizes near the limits.
    alone: { type: "boolean", default: false },
    tool: { type: "boolean", default: false },
    workload: { type: "string", default: "" },
  },
});
const version = parseVersion(flags.compiler ?? (flags.tool ? "6.0" : FASTEST));
if (flags.tool && version === "7.1") {
  console.error("--tool measures one process, and 7.1 runs in another. Choose an older compiler.");
  process.exit(2);
}
const sizes = (flags.sizes ?? "20,200,2000").split(",").map(Number);
const repeats = Number(flags.repeats);
if (!Number.isInteger(repeats) || repeats < 1 || !sizes.every((size) => Number.isInteger(size) && size >= 2)) {
  console.error("--repeats takes a positive whole number, and --sizes whole numbers from 2 up, with commas between.");
  process.exit(2);
}

function printRow(cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function printHead(columns: string[]): void {
  printRow(columns);
  printRow(columns.map(() => "---"));
}

function figures(cost: Cost | undefined, size: number, baseline: Cost | undefined): string[] {
  if (!cost) return ["", "", "", "", ""];
  const { instantiations, seconds, megabytes } = cost;
  // The compiler reports whole milliseconds.
  const ratio = baseline ? (Math.max(seconds, 0.001) / Math.max(baseline.seconds, 0.001)).toFixed(1) : "";
  return [
    instantiations.toLocaleString("en"),
    (instantiations / size).toFixed(0),
    (seconds * 1000).toFixed(0),
    ratio,
    megabytes.toFixed(0),
  ];
}

function report(workload: Workload, size: number): void {
  if (!workload.name.includes(flags.workload)) return;
  let baseline: Cost | undefined;
  for (const subject of flags.alone ? [THIS_PACKAGE] : SUBJECTS) {
    const { verdict, cost } = measure(subject, workload.write(subject, size), version, repeats);
    if (subject === BUILT_IN) baseline = cost;
    printRow([workload.name, size, subject.name, verdict, ...figures(cost, size, baseline)]);
  }
}

function reportOnTool(workload: ToolWorkload, size: number): void {
  if (!workload.name.includes(flags.workload)) return;
  const { checker, fix, init } = measureTool(workload, size, version, repeats);
  const beside = (own: number, other: number, digits: number): string[] => [
    own.toFixed(digits),
    other.toFixed(digits),
    (own / other).toFixed(1),
  ];
  printRow([
    workload.name,
    size,
    ...beside(init.seconds, checker.seconds, 1),
    ...beside(init.megabytes, checker.megabytes, 0),
    (fix.seconds / init.seconds).toFixed(2),
  ]);
}

console.log(
  `TypeScript ${version}, median of ${repeats}, ${os.cpus()[0]?.model ?? os.arch()}, Node ${process.version}\n`,
);
if (flags.tool) {
  printHead(["Workload", "Size", "CPU s", "Checker", "Time ratio", "MB", "Checker", "Memory ratio", "--fix to --init"]);
  for (const workload of TOOL_WORKLOADS)
    for (const size of flags.sizes ? sizes : workload.sizes) reportOnTool(workload, size);
} else {
  printHead(["Workload", "Items", "Types", "Result", "Instantiations", "An item", "Check ms", "Time ratio", "MB"]);
  for (const workload of SIZED_WORKLOADS) for (const size of sizes) report(workload, size);
  for (const workload of LARGE_WORKLOADS)
    for (const size of flags.sizes ? sizes : workload.sizes) report(workload, size);
  for (const workload of CALL_WORKLOADS) report(workload, CALLS_IN_A_FILE);
}
