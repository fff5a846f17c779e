// Runs the tests of both packages, or those whose paths hold a given word, and ends with the totals.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { run } from "node:test";
import { spec } from "node:test/reporters";
import { ROOT } from "./lib/package.mts";
import { ROOMY_HEAP } from "./lib/run.mts";

const wanted = process.argv.slice(2);
/** A folder counts from the root, since both packages have one that is named `tests`. */
const matches = (file: string, word: string): boolean =>
  word.endsWith("/") ? file.startsWith(word) : file.includes(word);

const files = ["cli/tests", "tests"]
  .flatMap((folder) => fs.readdirSync(path.join(ROOT, folder)).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith(".test.mts") && (wanted.length === 0 || wanted.some((word) => matches(file, word))))
  .map((file) => path.join(ROOT, file));

// Each test file gets a process with these flags.
process.execArgv.push(...ROOMY_HEAP);

// The tests are flat, so each event is one test, or one file that could not run.
const tally = { passed: 0, failed: 0 };
const tests = run({ files, concurrency: os.availableParallelism() })
  .on("test:pass", () => tally.passed++)
  .on("test:fail", () => tally.failed++);
await pipeline(tests, new spec(), process.stdout, { end: false });

console.log(`\n${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
