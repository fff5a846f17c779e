// Compiles the fixtures alone: `npm run fixtures`, or `npm run fixtures -- 5.4 6.0` for other compilers.
import { compile, FASTEST, parseVersion } from "./lib/compilers.mts";
import { fixtureConfigs, FIXTURES } from "./lib/fixtures.mts";

const requested = process.argv.slice(2).map(parseVersion);
const tally = { passed: 0, failed: 0 };
for (const version of requested.length > 0 ? requested : [FASTEST]) {
  for (const config of fixtureConfigs()) {
    const errors = compile(version, FIXTURES, config);
    tally[errors.length > 0 ? "failed" : "passed"]++;
    for (const { text } of errors) console.log(`[${version} ${config}] ${text}`);
  }
}
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 ? 1 : 0;
