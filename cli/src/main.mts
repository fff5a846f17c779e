#!/usr/bin/env node
// The command. The compiler blocks its thread for minutes, so it gets one of its own, and this one stays free for signals.
import fs from "node:fs";
import v8 from "node:v8";
import { Worker } from "node:worker_threads";
import picocolors from "picocolors";
import { readArguments, USAGE, type Request } from "./arguments.mts";
import { Failure, failureFrom } from "./failure.mts";
import { writeAll, WriteError } from "./write.mts";
import { VERSION } from "./types-package/package.mts";
import { UsageError } from "./common/usage-error.mts";
import { ProgressLine } from "./report/progress.mts";
import type { Outcome, Settings } from "./run.mts";
import type { Message } from "./worker.mts";

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** Two programs of a large project outgrow Node's own limit. */
const MAX_HEAP_MB = 8192;

/** The compiler makes so many short-lived objects that the default has it spend a fifth of its time on sweeping them. */
const YOUNG_HEAP_MB = 96;

const progress = new ProgressLine(process.stderr);

/** Once the writing has begun, the run goes on to its report. */
let mayStop = true;

function onInterrupt(signal: NodeJS.Signals): void {
  if (!mayStop) return;
  progress.clear();
  console.error("Interrupted. No file was changed.");
  // Ending by the signal tells a shell script to stop too.
  process.off(signal, onInterrupt);
  process.kill(process.pid, signal);
}

function runInWorker(settings: Settings): Promise<Outcome> {
  // Each trial leaves a dead program behind, and by default the heap may grow fourfold before it is swept.
  v8.setFlagsFromString("--heap-growing-percent=40");
  const resourceLimits = { maxOldGenerationSizeMb: MAX_HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB };
  const worker = new Worker(new URL("worker.mjs", import.meta.url), { workerData: settings, resourceLimits });
  let step = "Starting";
  return new Promise((resolve, reject) => {
    worker.on("error", (error) => reject(failureFrom(error, step, MAX_HEAP_MB)));
    // After an outcome, this changes nothing.
    worker.on("exit", () => reject(failureFrom(new Error("code of the project ended the run"), step, MAX_HEAP_MB)));
    worker.on("message", (message: Message) => {
      if ("step" in message) progress.show((step = message.step), message.detail);
      else if ("misuse" in message) reject(new UsageError(message.misuse));
      else resolve(message);
    });
  });
}

async function print(output: string, hasWritten: boolean): Promise<void> {
  const { stdout } = process;
  try {
    // The stream would not notice that a file has taken only a part.
    if (fs.fstatSync(stdout.fd).isFile()) fs.writeFileSync(stdout.fd, output);
    else
      await new Promise<void>((resolve, reject) =>
        stdout.write(output, (error) => (error ? reject(error) : resolve())),
      );
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const outcome = hasWritten ? "The edits were made." : "No file was changed.";
    // A reader such as `head` may leave early.
    if (code !== "EPIPE") throw new Failure(`Cannot write the output: ${message}. ${outcome}`);
  }
}

async function main({ action, ...request }: Request): Promise<number> {
  if (action === "help" || action === "version") {
    console.log(action === "help" ? USAGE : VERSION);
    return 0;
  }
  for (const signal of INTERRUPTS) process.on(signal, onInterrupt);
  const hasColor = process.stdout.isTTY === true && picocolors.isColorSupported;
  const { output, remarks, changes, exitCode } = await runInWorker({
    ...request,
    action,
    hasColor,
    base: process.cwd(),
  });
  if (changes.length > 0) {
    mayStop = false;
    progress.show("Writing the edits");
    writeAll(changes);
  }
  progress.clear();
  if (output.length > 0) await print(output, changes.length > 0);
  if (remarks) console.error(remarks);
  return exitCode;
}

// A stream that fails must not end the run between two writes. `print` tells of it.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  process.exitCode = await main(readArguments(process.argv.slice(2)));
} catch (error) {
  progress.clear();
  if (!(error instanceof UsageError || error instanceof WriteError || error instanceof Failure)) throw error;
  console.error(error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
