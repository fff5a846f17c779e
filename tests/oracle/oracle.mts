// Runs each case in Node, then asks the compiler whether the value that came out agrees with the inferred type.
import fc from "fast-check";
import ts from "../../cli/src/compilers/typescript.cjs";
import { compile, FASTEST, type Version } from "../../scripts/lib/compilers.mts";
import { SAME_TYPE } from "../../scripts/lib/same-type.mts";
import { scratchProject, writeFiles } from "../../scripts/lib/scratch.mts";
import { basicCase, type Case } from "./cases.mts";
import { furtherCase } from "./further-cases.mts";
import { helperCase } from "./helper-cases.mts";
import { PRELUDE, spell, SYMBOLS } from "./syntax.mts";
import { lookupCase, optionalKeyCase } from "./undefined-cases.mts";

const ASSERTIONS = `
  ${SAME_TYPE}
  type Shape<T> = { -readonly [Key in keyof T]: 0 };
  type IsLoose<T> = 0 extends 1 & T ? true : [T] extends [never] ? true : false;
  type Plain<T> = { [Key in keyof T]: Spelled<T[Key]> };
  type Spelled<T> = T extends string ? \`\${T}\` : T extends readonly [infer Key, infer Value] ? [Spelled<Key>, Spelled<Value>] : T;`;

const BATCH_SIZE = 250;

const ANY_CASE = fc.oneof(basicCase, furtherCase, helperCase, fc.oneof(optionalKeyCase, lookupCase));

const toJavaScript = (code: string) => ts.transpile(code, { target: ts.ScriptTarget.ES2022 });
const PRELUDE_CODE = toJavaScript(PRELUDE);

function evaluate({ expression, setup = "" }: Case): Promise<{ result: object }> {
  // The result is wrapped, in case it has a key named `then`.
  const code = toJavaScript(`async function main() { ${setup}\nreturn { result: ${expression} }; }`);
  return new Function(...Object.keys(SYMBOLS), `${PRELUDE_CODE}\n${code}\nreturn main();`)(...Object.values(SYMBOLS));
}

/** The type of a run-time object, written out. */
function typeOf(actual: object) {
  const members = Reflect.ownKeys(actual).map(
    (name) => `${typeof name === "symbol" ? `[${spell(name)}]` : spell(name)}: ${spell(Reflect.get(actual, name))}`,
  );
  return `{ ${members.join("; ")} }`;
}

/** The methods that throw when they are called on a frozen list. */
const WRITING_METHODS = Object.getOwnPropertyNames(Array.prototype).filter((name) => {
  try {
    Reflect.get(Array.prototype, name).call(Object.freeze([2, 1]), name === "sort" ? undefined : 0, 1);
    return false;
  } catch (error) {
    return /read only|not extensible|Cannot (add|delete)/.test(String(error));
  }
});

/** One line of code that compiles only if the type and the value agree. */
async function claimsAbout(one: Case): Promise<string> {
  const { expression, exact, setup = "" } = one;
  const { result: actual } = await evaluate(one);
  const holds = (claim: string) => `typed<${claim}>(true);`;
  const claims = [`const result = ${expression};`, "type Result = typeof result;", "typed<IsLoose<Result>>(false);"];
  if (Array.isArray(actual)) {
    // An enum member is a plain string at run time.
    claims.push(`typed<Spelled<Result[number]>[]>(${spell(actual)});`);
    if (Object.isFrozen(actual))
      claims.push(holds(`Same<Extract<keyof Result, ${WRITING_METHODS.map(spell).join(" | ")}>, never>`));
    if (exact === "items")
      claims.push(holds(`[Spelled<Result[number]>] extends [${actual.map(spell).join(" | ")}] ? true : false`));
  } else {
    // A fresh literal must have every required key and no unknown one. Under `{}` anything would fit, so that is ruled out.
    claims.push(`typed<Plain<Result>>(${spell(actual)} as const);`, "typed<Same<Result, {}>>(false);");
    if (exact === "type") claims.push(holds(`Same<Result, ${typeOf(actual)}>`));
    if (exact === "keys") claims.push(holds(`Same<Shape<Result>, Shape<${typeOf(actual)}>>`));
  }
  return `async () => { ${setup} ${claims.join(" ")} };`;
}

const knownClaims = new Map<string, Promise<string>>();

/** Runs with one seed share their cases, so each is evaluated once. */
function claimsOf(one: Case): Promise<string> {
  const key = JSON.stringify(one);
  if (!knownClaims.has(key)) knownClaims.set(key, claimsAbout(one));
  return knownClaims.get(key)!;
}

export interface Settings {
  seed: number;
  runs: number;
  version?: Version;
  /** Takes the place of the usual cases. */
  only?: fc.Arbitrary<Case>;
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
export async function findDisagreement({
  seed,
  runs,
  version = FASTEST,
  only: anyCase = ANY_CASE,
  shrink = true,
  prepare,
  progress,
}: Settings): Promise<Disagreement | undefined> {
  const project = scratchProject({ files: {}, entries: ["all"], options: { lib: ["es2023"], skipLibCheck: true } });
  prepare?.(project);
  const header = PRELUDE + ASSERTIONS;
  const firstLine = header.split("\n").length + 1;
  const errorOf = new Map<string, string | undefined>();

  async function check(cases: Case[]) {
    writeFiles(project, { "cases.ts": [header, ...(await Promise.all(cases.map(claimsOf)))].join("\n") });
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
    await check(cases.slice(start, start + BATCH_SIZE));
    progress?.(Math.min(start + BATCH_SIZE, runs));
  }
  const agrees = fc.asyncProperty(anyCase, async (one) => {
    if (!errorOf.has(JSON.stringify(one))) await check([one]);
    return errorOf.get(JSON.stringify(one)) === undefined;
  });
  const failure = (await fc.check(agrees, { seed, numRuns: runs, endOnFailure: !shrink })).counterexample?.[0];
  return failure && { claims: await claimsOf(failure), error: errorOf.get(JSON.stringify(failure))! };
}
