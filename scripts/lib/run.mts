import { spawnSync } from "node:child_process";
import { ROOT } from "./package.mts";

export interface Outcome {
  /** Null if the command was stopped. */
  status: number | null;
  stdout: string;
  stderr: string;
  /** Both streams, for messages. */
  output: string;
}

/** Node flags that spare a compiler many small sweeps of its heap. */
export const ROOMY_HEAP: string[] = ["--min-semi-space-size=64", "--max-semi-space-size=64"];

/** Node flags for a tool that ends before optimising its code would pay. */
export const SHORT_RUN: string[] = [...ROOMY_HEAP, "--no-opt"];

export function run(command: string, args: string[], cwd: string = ROOT, timeout?: number): Outcome {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    timeout,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (error && stdout === null) throw error;
  return { status, stdout, stderr, output: stdout + stderr };
}

export function runNode(args: string[], cwd?: string, timeout?: number): Outcome {
  return run(process.execPath, args, cwd, timeout);
}
