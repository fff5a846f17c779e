// An edit to types can still change a program: without semicolons, a parenthesis joins two statements into one.
// So each edited file is compiled as its projects would compile it, before and after.
import type { ProjectSet } from "../check/project-set.mts";
import { groupBy, memoize } from "../common/collections.mts";
import ts from "../compilers/typescript.cjs";
import type { Config } from "../projects/configs.mts";
import type { Draft } from "../text/draft.mts";
import type { Transpile } from "../text/generated.mts";

/** The options that bear on which JavaScript a type leaves behind. */
const BEARING = [
  ...["jsx", "jsxFactory", "jsxFragmentFactory", "jsxImportSource", "reactNamespace"],
  ...["verbatimModuleSyntax", "preserveValueImports", "importsNotUsedAsValues", "preserveConstEnums"],
  ...["experimentalDecorators", "emitDecoratorMetadata", "useDefineForClassFields"],
];

export class JavaScriptGuard {
  /** The verdict on each text of a file. */
  private readonly verdicts = memoize<string, Map<string, boolean>>(() => new Map());
  private readonly originalsOf = memoize((file: string) =>
    this.transpilersOf(file).map((transpile) => ({
      transpile,
      original: javaScriptOf(this.projectSet.unedited, file, transpile),
    })),
  );

  constructor(private readonly projectSet: ProjectSet) {}

  /** True if a file can be written, and is shown to compile to the same program as before any edit. */
  isTheSame(draft: Draft, file: string): boolean {
    if (!draft.canBeWritten(file)) return false;
    const [verdicts, text] = [this.verdicts(file), draft.writtenFile(file)];
    if (!verdicts.has(text)) {
      const isSame = this.originalsOf(file).every(({ transpile, original }) => {
        const edited = original === undefined ? undefined : javaScriptOf(draft, file, transpile);
        return edited !== undefined && (edited === original || tokensOf(edited) === tokensOf(original!));
      });
      verdicts.set(text, isSame);
    }
    return verdicts.get(text)!;
  }

  /** One for each way in which the projects that have a file compile it. */
  private transpilersOf(file: string): Transpile[] {
    const configs = this.projectSet.checkersOf(file).map(({ config }) => config);
    const ways = groupBy(configs, (config) => JSON.stringify([config.api.version, optionsOf(config)]));
    return [...ways.values()].map(([config]) => (code, keepsImports) => {
      const { api } = config!;
      const compilerOptions = { ...optionsOf(config!), ...(keepsImports && { verbatimModuleSyntax: true }) };
      const jsDocParsingMode = api.JSDocParsingMode.ParseNone;
      return api.transpileModule(code, { fileName: file, jsDocParsingMode, compilerOptions }).outputText;
    });
  }
}

function optionsOf(config: Config): ts.CompilerOptions {
  const { ScriptTarget, ModuleKind, JsxEmit } = config.api;
  const { options } = config.parsed();
  const own: ts.CompilerOptions = Object.fromEntries(BEARING.map((name) => [name, options[name] as string]));
  const isAutomatic = options.jsx === JsxEmit.ReactJSX || options.jsx === JsxEmit.ReactJSXDev;
  // Preserved JSX becomes calls later. Here it does so at once, which puts the white space of a page inside strings.
  const jsx = isAutomatic ? JsxEmit.ReactJSX : JsxEmit.React;
  return { ...own, jsx, target: ScriptTarget.ESNext, module: ModuleKind.ESNext, removeComments: true };
}

function javaScriptOf(draft: Draft, file: string, transpile: Transpile): string | undefined {
  const component = draft.generated(file);
  return component ? component.javaScript(transpile) : transpile(draft.text(file));
}

/** `{ size }` counts as `{ size: size }`, and a lone `;` as nothing. Only the parser can tell where a template ends. */
function tokensOf(javaScript: string): string {
  const file = ts.createSourceFile("emitted.js", javaScript, ts.ScriptTarget.Latest);
  const tokens: string[] = [];
  const waiting: ts.Node[] = [file];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.kind <= ts.SyntaxKind.LastToken) tokens.push(node.getText(file));
    else if (ts.isShorthandPropertyAssignment(node) && !node.equalsToken && node.name.text !== "__proto__")
      tokens.push(node.name.text, ":", node.name.text);
    else {
      const isList = node.kind === ts.SyntaxKind.SyntaxList;
      for (const child of node.getChildren(file)) if (!isList || !ts.isEmptyStatement(child)) waiting.push(child);
    }
  }
  return JSON.stringify(tokens);
}
