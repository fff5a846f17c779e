// SvelteKit's routes and hooks are plain files, to which `svelte-check` adds the types that they leave out.
import fs from "node:fs";
import path from "node:path";
import type { Span } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { isInside, withSlashes } from "../../common/paths.mts";
import { isJavaScript, isSourceFile, parse } from "../../text/syntax.mts";
import { holds, IS_JAVASCRIPT, spanAt, type Generated, type Link } from "../../text/generated.mts";
import type { SvelteTools } from "./generator.mts";

const PLACES = {
  serverHooksPath: "src/hooks.server",
  clientHooksPath: "src/hooks.client",
  universalHooksPath: "src/hooks",
  paramsPath: "src/params",
};

/** Missing generated types, and a function that returns nothing. Any other error there is the generator's own. */
const SHOWN_IN_IMPLIED_TYPES = [2307, 2694, 2355];

export interface KitFiles {
  includes(file: string): boolean;
  generate(file: string, text: string): Generated;
}

/** Text to put at a position of the file, in place of so many characters. */
interface Addition {
  at: number;
  text: string;
  dropped?: number;
  /** True for a type that the file leaves out, and `svelte-check` implies. */
  isImplied?: boolean;
}

type Annotated = ts.VariableDeclaration & { type: ts.TypeNode; initializer: ts.Expression };

export function kitFiles(
  { generator }: SvelteTools,
  { rootDirs = [] }: ts.CompilerOptions,
  support: Map<string, string>,
): KitFiles {
  const { isKitFile, upsertKitFile } = generator.internalHelpers;
  return {
    includes: (file) => isSourceFile(file) && isKitFile(withSlashes(file), PLACES),
    generate(file, text) {
      const source = parse(file, text);
      const added = upsertKitFile(ts, withSlashes(file), PLACES, () => source)?.addedCode ?? [];
      const additions: Addition[] = added.map(({ originalPos, inserted }) => ({
        at: originalPos,
        text: inserted,
        isImplied: true,
      }));
      const proxy = proxyOf(file, rootDirs);
      const annotated = isJavaScript(file) ? [] : annotatedIn(source);
      if (proxy && annotated.every(hasReturnType)) support.set(proxy, fs.readFileSync(proxy, "utf8"));
      else if (proxy) {
        const specifier = withSlashes(path.relative(path.dirname(proxy), file)).replace(/\.ts$/, ".js");
        support.set(proxy, `export * from ${JSON.stringify(specifier)};\n`);
        additions.push(...annotated.flatMap(annotationAsCheck));
      }
      return withAdditions(file, text, additions);
    },
  };
}

/**
 * To infer a page's data, SvelteKit keeps a copy of the route without the annotation on `load`. That copy would not
 * follow an edit, so it is made to pass on the route itself, whose annotation becomes a `satisfies`.
 */
function proxyOf(file: string, rootDirs: string[]): string | undefined {
  const [root, ...generated] = rootDirs;
  if (!root || !isInside(root, file)) return undefined;
  const name = path.join(path.relative(root, path.dirname(file)), `proxy${path.basename(file)}`);
  return generated.map((folder) => path.join(folder, name)).find((proxy) => fs.existsSync(proxy));
}

function annotatedIn({ statements }: ts.SourceFile): Annotated[] {
  return statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .filter((one): one is Annotated =>
      Boolean(one.type && one.initializer && /^(load|actions)$/.test(one.name.getText())),
    );
}

/** No edit changes what such a function gives, so the copy stays true. */
function hasReturnType({ initializer }: Annotated): boolean {
  return ts.isFunctionLike(initializer) && initializer.type !== undefined;
}

function annotationAsCheck({ name, type, initializer }: Annotated): Addition[] {
  return [
    { at: name.end, text: "", dropped: type.end - name.end },
    { at: initializer.getStart(), text: "(" },
    { at: initializer.end, text: `) satisfies ${type.getText()}` },
  ];
}

function withAdditions(file: string, text: string, additions: Addition[]): Generated {
  const links: Link[] = [];
  const implied: Span[] = [];
  let [code, position] = ["", 0];
  for (const { at, text: added, dropped = 0, isImplied } of [
    ...additions.toSorted((a, b) => a.at - b.at),
    { at: text.length, text: "" },
  ]) {
    links.push({ code: spanAt(code.length, at - position), written: { start: position, end: at } });
    code += text.slice(position, at) + added;
    if (isImplied) implied.push(spanAt(code.length - added.length, added.length));
    position = at + dropped;
  }
  return {
    code,
    extension: path.extname(file),
    takesNoTypes: isJavaScript(file) ? IS_JAVASCRIPT : undefined,
    links,
    shown: (errors) =>
      errors.filter(
        (error) => SHOWN_IN_IMPLIED_TYPES.includes(error.code) || !implied.some((span) => holds(span, error)),
      ),
    javaScript: (transpile) => transpile(text),
    fit: (edits) => edits,
  };
}
