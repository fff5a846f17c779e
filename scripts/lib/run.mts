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
