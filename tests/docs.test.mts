import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { compile, type Version } from "../scripts/lib/compilers.mts";
import { ENTRIES, fileOf } from "../scripts/lib/package.mts";
import { scratchProject } from "../scripts/lib/scratch.mts";
import { examplesInMarkdown, examplesInTsDoc, HELPERS, type Example } from "./support/examples.mts";
import { filesUnder, read } from "./support/files.mts";

const PAGES = ["README.md", "CHANGELOG.md", "bench/README.md", ...filesUnder("docs")];
const EXAMPLES = [
  ...PAGES.flatMap((page) => examplesInMarkdown(read(page)).map((example) => ({ ...example, origin: page }))),
  ...[
    ...ENTRIES.map((entry) => [fileOf(entry), entry] as const),
    ...filesUnder("internal").map((file) => [file, "."] as const),
  ].flatMap(([file, entry]) => examplesInTsDoc(read(file), entry).map((example) => ({ ...example, origin: file }))),
];

/** Entry points are global, so only examples with the same ones can share a project. */
function staleExamples(examples: (Example & { origin?: string })[], version: Version) {
  const entriesOf = ({ entries }: Example) => [...new Set(entries)].sort().join(" ");
  return [...new Set(examples.map(entriesOf))].flatMap((entries) => {
    const group = examples.filter((example) => entriesOf(example) === entries);
    const files = Object.fromEntries(group.map(({ extension, code }, index) => [`example${index}.${extension}`, code]));
    const options = { skipLibCheck: true, checkJs: true, allowJs: true, lib: ["es2023", "dom", "dom.iterable"] };
    const project = scratchProject({
      files: { ...files, "helpers.d.ts": HELPERS },
      entries: entries.match(/\S+/g) ?? [],
      options,
      tools: ["remeda"],
    });
    return compile(version, project).map(({ file, line, text }) => {
      const example = group[Number(/example(\d+)\./.exec(file)?.[1])];
      return `${example?.origin}: ${example?.code.split("\n")[line - 1]}\n${text}`;
    });
  });
}

for (const version of ["5.4", "7.1"] as const) {
  test(`docs: every example compiles and has the types that it shows, on ${version}`, () => {
    const examples = EXAMPLES.filter(({ from = 0 }) => from <= Number(version));
    assert.deepEqual(staleExamples(examples, version), []);
  });
}

test("docs: every shown type is found", () => {
  for (const file of [...PAGES, ...ENTRIES.map(fileOf)]) {
    const shown = read(file).match(/^[ *]*\/\/ +\^\?/gm)?.length ?? 0;
    const claims = EXAMPLES.filter(({ origin }) => origin === file).reduce((sum, example) => sum + example.claims, 0);
    assert.ok(claims >= shown, `${file} shows ${shown} types, of which ${claims} are checked`);
  }
  assert.ok(EXAMPLES.some(({ origin, claims }) => origin === "docs/reference.md" && claims > 10));
});

test("docs: a stale block, table row or TSDoc example fails", () => {
  const block = ["```ts", 'const size = Object.fromEntries([["x", 1]]);', "//    ^? { x: string }", "```"];
  const table = [
    "<!-- each row: Object.fromEntries(input) -->",
    "",
    "| In | Out |",
    "|-|-|",
    '| `["x", 1][]` | `{ x: 1 }` |',
  ];
  const comment = ["/**", " * @example", ...block.map((line) => ` * ${line}`), " */"];
  const stale = [
    ...examplesInMarkdown([...block, "", ...table].join("\n")),
    ...examplesInTsDoc(comment.join("\n"), "."),
  ];
  assert.equal(staleExamples(stale, "7.1").length, 3);
});

test("docs: the README lists every page, and every link leads somewhere", () => {
  for (const page of filesUnder("docs")) assert.ok(read("README.md").includes(`](${page})`), page);
  for (const page of PAGES) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = read(file ? path.join(path.dirname(page), file) : page);
      const anchors = target.match(/(?<=^#+ ).*/gm)?.map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
      assert.ok(!anchor || anchors?.includes(anchor), `${page}: ${link}`);
    }
  }
});
