// The thread that runs the compiler. It writes to no file and no stream.
import { parentPort, workerData } from "node:worker_threads";
import { UsageError } from "./common/usage-error.mts";
import { run, type Outcome, type Settings } from "./run.mts";

export type Message = { step: string; detail?: string } | { misuse: string } | Outcome;

const send = (message: Message): void => parentPort!.postMessage(message);

try {
  send(await run(workerData as Settings, (step, detail) => send({ step, detail })));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  send({ misuse: error.message });
}
