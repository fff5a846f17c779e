// Runs each case in Node, then asks the compiler whether the value that came out agrees with the inferred type.
import fc from "fast-check";
import ts from "typescript";
import { compile, FASTEST, type Version } from "../../scripts/lib/compilers.mts";
import { SAME_TYPE } from "../../scripts/lib/same-type.mts";
import { scratchProject, writeFiles } from "../../scripts/lib/scratch.mts";
import { anyCase, type Case } from "./cases.mts";
import { PRELUDE, spell, SYMBOLS } from "./syntax.mts";

const ASSERTIONS = `
  ${SAME_TYPE}
  type Shape<T> = { [Key in keyof T]: 0 };
  type IsLoose<T> = 0 extends 1 & T ? true : [T] extends [never] ? true : false;
  type Spelled<T> = T extends string ? \`\${T}\` : T extends [infer Key, infer Value] ? [Spelled<Key>, Value] : T;`;

const BATCH_SIZE = 250;

function evaluate(expression: string): object {
  const code = ts.transpile(`${PRELUDE}\nconst result = ${expression};`, { target: ts.ScriptTarget.ES2022 });
  return new Function(...Object.keys(SYMBOLS), `${code}\nreturn result;`)(...Object.values(SYMBOLS));
}

/** The type of a run-time object, written out. */
function typeOf(actual: object) {
  const members = Reflect.ownKeys(actual).map(
    (name) => `${typeof name === "symbol" ? `[${spell(name)}]` : spell(name)}: ${spell(Reflect.get(actual, name))}`,
  );
  return `{ ${members.join("; ")} }`;
}

/** One line of code that compiles only if the type and the value agree. */
function claimsAbout({ expression, exact }: Case): string {
  const actual = evaluate(expression);
  const holds = (claim: string) => `typed<${claim}>(true);`;
  const claims = [`const result = ${expression};`, "type Result = typeof result;", "typed<IsLoose<Result>>(false);"];
  if (Array.isArray(actual)) {
    // An enum member is a plain string at run time.
    claims.push(`typed<Spelled<Result[number]>[]>(${spell(actual)});`);
    if (exact === "items")
      claims.push(holds(`[Spelled<Result[number]>] extends [${actual.map(spell).join(" | ")}] ? true : false`));
  } else {
    // A fresh literal must have every required key and no unknown one. Under `{}` anything would fit, so that is ruled out.
    claims.push(`typed<Result>(${spell(actual)} as const);`, "typed<Same<Result, {}>>(false);");
    if (exact === "type") claims.push(holds(`Same<Result, ${typeOf(actual)}>`));
    if (exact === "keys") claims.push(holds(`Same<Shape<Result>, Shape<${typeOf(actual)}>>`));
  }
  return `{ ${claims.join(" ")} }`;
}

export interface Settings {
  seed: number;
  runs: number;
  version?: Version;
  /** Off, the first failing case is reported as it was generated. */
  shrink?: boolean;
  /** Called with the project before the first compilation. */
  prepare?: (project: string) => void;
  progress?: (done: number) => void;
}

export interface Disagreement {
  claims: string;
  error: string;
}

/** The smallest case found on which type and value disagree, if there is one. */
export function findDisagreement({
  seed,
  runs,
  version = FASTEST,
  shrink = true,
  prepare,
  progress,
}: Settings): Disagreement | undefined {
  const project = scratchProject({ files: {}, entries: [".", "keys", "values", "tuple-map"] });
  prepare?.(project);
  const header = PRELUDE + ASSERTIONS;
  const firstLine = header.split("\n").length + 1;
  const errorOf = new Map<string, string | undefined>();

  function check(cases: Case[]) {
    writeFiles(project, { "cases.ts": [header, ...cases.map(claimsAbout)].join("\n") });
    for (const one of cases) errorOf.set(JSON.stringify(one), undefined);
    for (const { file, line, text } of compile(version, project)) {
      const one = file.endsWith("cases.ts") ? cases[line - firstLine] : undefined;
      if (!one) throw new Error(`An error outside the cases: ${text}`);
      errorOf.set(JSON.stringify(one), text);
    }
  }

  // Starting the compiler is the main cost, so the cases go in batches first. Only shrinking compiles them one by one.
  const cases = fc.sample(anyCase, { seed, numRuns: runs });
  for (let start = 0; start < runs; start += BATCH_SIZE) {
    check(cases.slice(start, start + BATCH_SIZE));
    progress?.(Math.min(start + BATCH_SIZE, runs));
  }
  const agrees = fc.property(anyCase, (one) => {
    if (!errorOf.has(JSON.stringify(one))) check([one]);
    return errorOf.get(JSON.stringify(one)) === undefined;
  });
  const failure = fc.check(agrees, { seed, numRuns: runs, endOnFailure: !shrink }).counterexample?.[0];
  return failure && { claims: claimsAbout(failure), error: errorOf.get(JSON.stringify(failure))! };
}
