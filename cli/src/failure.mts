// Puts the cause of a run that could not finish in one line.
import { debuglog } from "node:util";

/** Its message is all that the user needs. */
export class Failure extends Error {}

/** `step` is what the run was busy with, and `heapLimit` the megabytes that it was given. */
export function failureFrom(error: NodeJS.ErrnoException, step: string, heapLimit: number): Failure {
  debuglog("typed-object-entries")("%s", error.stack);
  if (error.code === "ERR_WORKER_OUT_OF_MEMORY") return outOfMemory(heapLimit);
  return new Failure(`Stopped at "${step}": ${causeOf(error)}. No file was changed.`);
}

function causeOf({ code, message }: NodeJS.ErrnoException): string {
  if (message === "Maximum call stack size exceeded") return "some code nests too deeply to be read";
  // The worker's only pipe is the one to that process.
  if (code === "EPIPE" || code === "ECONNRESET" || /\bEOF\b.*child process/.test(message))
    return "the process of TypeScript 7 ended before it gave an answer";
  return message.split(/\.?$/m)[0]!;
}

/** Node's flag overrides the limit of a worker. */
function outOfMemory(heapLimit: number): Failure {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const had = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1] ?? heapLimit);
  const advice = `To give it more, set NODE_OPTIONS=--max-old-space-size=${Math.max(2 * had, heapLimit)}`;
  return new Failure(`Out of memory at ${had} MB. No file was changed. ${advice}`);
}
