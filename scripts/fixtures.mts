// Compiles the fixtures and the conformance cases: `npm run fixtures`, or `npm run fixtures -- 5.4 6.0` for other compilers.
import path from "node:path";
import { caseFiles, entrySetsOf, failuresIn, holdsOn } from "./lib/cases.mts";
import { compile, FASTEST, parseVersion } from "./lib/compilers.mts";
import { fixtureConfigs, FIXTURES } from "./lib/fixtures.mts";
import { ROOT } from "./lib/package.mts";

const requested = process.argv.slice(2).map(parseVersion);
const tally = { passed: 0, failed: 0 };

function record(label: string, failures: string[]): void {
  tally[failures.length > 0 ? "failed" : "passed"]++;
  for (const failure of failures) console.log(`[${label}] ${failure}`);
}

for (const version of requested.length > 0 ? requested : [FASTEST]) {
  for (const config of fixtureConfigs()) {
    const errors = compile(version, ROOT, path.join(FIXTURES, config));
    record(
      `${version} ${config}`,
      errors.map(({ text }) => text),
    );
  }
  for (const cases of caseFiles().filter((one) => holdsOn(one, version)))
    for (const entries of entrySetsOf(cases))
      record(`${version} with ${entries.join(" ")}`, failuresIn(cases, version, entries));
}
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 ? 1 : 0;
