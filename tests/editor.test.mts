// What an editor shows, read from the language service.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { apiOf } from "../scripts/lib/compilers.mts";
import { specifierOf } from "../scripts/lib/package.mts";
import { scratchProject } from "../scripts/lib/scratch.mts";

const SOURCE = `
interface Parcel { weight: number; carrier?: string }
declare const parcel: Parcel;
declare const tag: unique symbol;
declare const counts: Record<string, number>;
const object = Object.fromEntries([["weight", 2], ["fragile", true]]);
const uncertain = Object.fromEntries([["weight", 2], [parcel.carrier!, 3], [tag, 4]]);
const fromMap = Object.fromEntries(new Map<"weight", number>());
const pairs = Object.entries(parcel);
const filtered = pairs.filter(Boolean);
const mapped = pairs.map(([field]) => [field, 0] as const);
const back = Object.fromEntries(mapped);
const names = Object.keys(parcel);
const values = Object.values(parcel);
const fromTuple = (["weight"] as const).map((field) => [field, 0] as const);
for (const [looped] of pairs) if (looped === "carrier") object.weight;
Object.fromEntries(Object.entries(counts));
Object.keys(counts);
Object.values(counts);
pairs.length;
object.wieght;
Object.fromEntries(42);
Object.entries(null);
Object.keys(undefined);
Object.values(null);
(["weight"] as const).map(7);
`;

const HOVERS = {
  object: "{ weight: number; fragile: boolean; }",
  uncertain: "{ [x: string]: number; weight: number; [tag]: number; }",
  fromMap: "{ weight?: number | undefined; }",
  pairs: 'CompleteList<["weight", number] | ["carrier", string] | ["carrier", undefined], "weight">',
  filtered: '(["weight", number] | ["carrier", string] | ["carrier", undefined])[]',
  mapped: 'CompleteList<readonly ["weight" | "carrier", 0], "weight">',
  back: "{ weight: 0; carrier?: 0 | undefined; }",
  names: 'CompleteList<"weight" | "carrier", "weight">',
  values: "(string | number | undefined)[]",
  fromTuple: 'CompleteList<readonly ["weight", 0], "weight">',
  looped: '"weight" | "carrier"',
};

const CAUSES = {
  "object.wieght": /Did you mean 'weight'\?/,
  "Object.fromEntries(42)": /'number' is not assignable to parameter of type 'Iterable</,
  "Object.entries(null)": /'null' is not assignable to parameter of type '\{\}'/,
  "Object.keys(undefined)": /'undefined' is not assignable to parameter of type '(object|\{\})'/,
  "Object.values(null)": /'null' is not assignable to parameter of type '\{\}'/,
  ".map(7)": /'number' is not assignable to parameter of type '\(value: "weight"/,
};

for (const version of ["5.4", "6.0"] as const) {
  const ts = apiOf(version);
  const entries = ["."];
  const project = scratchProject({ files: { "app.ts": SOURCE }, entries });
  const file = path.join(project, "app.ts");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => project,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Node16,
      lib: ["lib.es2022.d.ts"],
      types: entries.map(specifierOf),
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
  });
  const hoverAt = (position: number) => {
    const info = service.getQuickInfoAtPosition(file, position);
    return {
      text: ts.displayPartsToString(info?.displayParts).replace(/\s+/g, " "),
      documentation: ts.displayPartsToString(info?.documentation),
    };
  };
  const completionsAfter = (text: string) =>
    service
      .getCompletionsAtPosition(file, SOURCE.indexOf(text) + text.length, { includeCompletionsWithInsertText: true })
      ?.entries.map(({ name }) => name);

  test(`editor: hovers show plain objects and readable pairs on ${version}`, () => {
    for (const [name, type] of Object.entries(HOVERS)) {
      assert.equal(hoverAt(SOURCE.search(new RegExp(`(?<=const \\[?)${name}\\b`))).text, `const ${name}: ${type}`);
    }
  });

  test(`editor: each function has documentation and shows no helper on ${version}`, () => {
    const calls = [...SOURCE.matchAll(/(?<=\.)(fromEntries|entries|keys|values|map)\(/g)];
    assert.ok(calls.length > 10);
    for (const { index } of calls.filter(({ index }) => index < SOURCE.indexOf("object.wieght"))) {
      const { text, documentation } = hoverAt(index);
      assert.match(documentation, /^(Returns|Calls) /, text);
      const names = text.match(/\b[A-Z]\w+|import\(/g) ?? [];
      const known = [
        "ObjectConstructor",
        "ReadonlyArray",
        "CompleteList",
        "Parcel",
        "Map",
        "Iterable",
        "PropertyKey",
        "ArrayLike",
      ];
      assert.deepEqual(
        names.filter((name) => !known.includes(name)),
        [],
        text,
      );
    }
  });

  test(`editor: completion offers the keys, and no marker, on ${version}`, () => {
    assert.deepEqual(completionsAfter(") object.")?.sort(), ["fragile", "weight"]);
    assert.deepEqual(completionsAfter('looped === "')?.sort(), ["carrier", "weight"]);
    const members = completionsAfter("\npairs.")!;
    assert.ok(members.includes("map") && !members.some((name) => name.includes("holds")));
  });

  test(`editor: errors name the real cause on ${version}`, () => {
    const errors = service
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    assert.equal(errors.length, Object.keys(CAUSES).length, errors.join("\n"));
    Object.values(CAUSES).forEach((cause, index) => {
      assert.match(errors[index]!, cause);
      assert.doesNotMatch(errors[index]!, /'this'|never/);
    });
  });
}
