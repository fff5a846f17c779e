// The long run of the oracle: `npm run oracle -- [--runs 10000] [--seed N] [--compiler 7.1]`.
import { parseArgs } from "node:util";
import { findDisagreement } from "../tests/oracle/oracle.mts";
import { FASTEST, parseVersion } from "./lib/compilers.mts";

const { values: flags } = parseArgs({
  options: {
    runs: { type: "string", default: "10000" },
    seed: { type: "string", default: String(Date.now() % 2 ** 31) },
    compiler: { type: "string", default: FASTEST },
  },
});
const [runs, seed] = [Number(flags.runs), Number(flags.seed)];
if (!Number.isInteger(runs) || runs < 1 || !Number.isInteger(seed)) {
  console.error("--runs takes a positive whole number, and --seed a whole number.");
  process.exit(2);
}

console.log(`Checking ${runs} cases on TypeScript ${flags.compiler} with --seed ${seed}`);
const found = await findDisagreement({
  seed,
  runs,
  version: parseVersion(flags.compiler),
  progress: (done: number): void => void (done % 1000 === 0 && console.log(`${done} compiled`)),
});
console.log(found ? `Type and value disagree:\n${found.claims}\n${found.error}` : `All ${runs} cases agree.`);
process.exitCode = found ? 1 : 0;
