// What the project's own Vue compiler knows of a component: where its attributes are, and what it compiles to.
import type * as CompilerSfc from "vue/compiler-sfc";
import { isAtLeast, requireIn } from "../../compilers/choose.mts";
import type { Span } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { installedFrom } from "../../projects/installed.mts";
import type { TextEdit } from "../../text/edits.mts";
import { holds, Unreadable } from "../../text/generated.mts";

export interface VueCompiler {
  fit(file: string, text: string, edits: TextEdit[]): TextEdit[] | undefined;
  compile(file: string, text: string): string | undefined;
}

interface Markup {
  loc: { start: { offset: number }; end: { offset: number } };
  props?: Markup[];
  children?: Markup[];
}

export function vueCompiler(folder: string): VueCompiler {
  const installed = installedFrom(folder, "vue");
  if (!installed) throw new Unreadable("vue is not installed");
  if (!isAtLeast(installed.version, "3") || isAtLeast(installed.version, "4"))
    throw new Unreadable(`Vue ${installed.version} is not a version that the tool knows`);
  // It is loaded for the first edit, which many runs never make.
  const sfc = (): typeof CompilerSfc => requireIn(installed.folder)("./compiler-sfc") as typeof CompilerSfc;
  const parse = (filename: string, text: string): CompilerSfc.SFCDescriptor =>
    sfc().parse(text, { filename, sourceMap: false }).descriptor;

  return {
    fit(file, text, edits) {
      if (!edits.some((edit) => /["']/.test(edit.text))) return edits;
      const root = parse(file, text).template?.ast as Markup | undefined;
      const attributes = root ? attributesIn(root) : [];
      const fitted = edits.map((edit) => {
        const quote = text[(attributes.find((span) => holds(span, edit))?.end ?? 0) - 1];
        if (quote !== '"' && quote !== "'") return edit;
        const other = quote === '"' ? "'" : '"';
        if (!edit.text.includes(quote)) return edit;
        return edit.text.includes(other) ? undefined : { ...edit, text: edit.text.replaceAll(quote, other) };
      });
      return fitted.every((edit) => edit !== undefined) ? fitted : undefined;
    },
    compile(filename, text) {
      const { compileScript, compileTemplate, registerTS } = sfc();
      // The project's TypeScript may lack the API with which imported prop types are read.
      registerTS?.(() => ts);
      try {
        const descriptor = parse(filename, text);
        const script =
          descriptor.script || descriptor.scriptSetup
            ? compileScript(descriptor, { id: "id", sourceMap: false })
            : undefined;
        const compilerOptions = {
          bindingMetadata: script?.bindings,
          expressionPlugins: ["typescript" as const],
          comments: false,
        };
        const template = compileTemplate({
          id: "id",
          filename,
          source: descriptor.template?.content ?? "",
          compilerOptions,
        });
        return template.errors.length > 0 ? undefined : `${script?.content ?? ""}\n;${template.code}`;
      } catch {
        return undefined;
      }
    },
  };
}

function attributesIn({ props = [], children = [] }: Markup): Span[] {
  return [
    ...props.map(({ loc }) => ({ start: loc.start.offset, end: loc.end.offset })),
    ...children.flatMap(attributesIn),
  ];
}
