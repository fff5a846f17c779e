// Point-free use reads the last overload of a function, so the package must leave that one as TypeScript has it.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import ts from "../cli/src/compilers/typescript.cjs";
import { ENTRIES, fileOf } from "../scripts/lib/package.mts";
import { packageIn, scratchProject } from "../scripts/lib/scratch.mts";
import { plant } from "./support/assertions.mts";

/** The methods of the global interfaces that the files extend, each with its last overload. */
function lastOverloads(files: string[], lib: string, wanted?: string[]) {
  const program = ts.createProgram(files, { strict: true, lib: [`lib.${lib}.d.ts`], types: [] });
  const checker = program.getTypeChecker();
  const isOurs = (node: ts.Node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());
  const overloads: Record<string, string> = {};
  for (const owner of checker.getSymbolsInScope(program.getSourceFiles()[0]!, ts.SymbolFlags.Interface)) {
    if (!wanted && !owner.declarations!.some(isOurs)) continue;
    for (const method of owner.members?.values() ?? []) {
      const name = `${owner.name}.${method.name}`;
      if (wanted ? !wanted.includes(name) : !method.declarations?.some(isOurs)) continue;
      const last = checker.getTypeOfSymbol(method).getCallSignatures().at(-1);
      // A `this` of `unknown` asks for nothing.
      if (last) overloads[name] = checker.signatureToString(last).replace("this: unknown, ", "");
    }
  }
  return overloads;
}

function compare(lib: string, prepare?: (copy: string) => void) {
  const copy = packageIn(scratchProject({ files: {}, entries: [] }));
  prepare?.(copy);
  const ours = lastOverloads(
    ENTRIES.map((entry) => path.join(copy, fileOf(entry))),
    lib,
  );
  assert.deepEqual(ours, lastOverloads([path.join(copy, "types.d.ts")], lib, Object.keys(ours)));
  return Object.keys(ours).sort();
}

for (const lib of ["es2020", "esnext"]) {
  test(`signatures: each extended function ends with its built-in overload, with ${lib}`, () => {
    assert.deepEqual(compare(lib), [
      ...["entries", "freeze", "fromEntries", "keys", "values"].map((name) => `ObjectConstructor.${name}`),
      "PromiseConstructor.all",
      "PromiseConstructor.allSettled",
      "ReadonlyArray.map",
    ]);
  });
}

test("signatures: another last overload fails", () => {
  const prepare = (copy: string) => plant(path.join(copy, "keys.d.ts"), "keys(o: {})", "keys(o: object)");
  assert.throws(() => compare("es2020", prepare), /keys/);
});
