// What the project's own Vue compiler knows of a component: where its attributes are, and what it compiles to.
import type * as CompilerSfc from "vue/compiler-sfc";
import { isAtLeast, requireIn } from "../../compilers/choose.mts";
import type { Span } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { installedFrom } from "../../projects/installed.mts";
import type { TextEdit } from "../../text/edits.mts";
import { holds, Unreadable, type Transpile } from "../../text/generated.mts";

export interface VueCompiler {
  fit(file: string, text: string, edits: TextEdit[]): TextEdit[] | undefined;
  compile(file: string, text: string, transpile: Transpile): string | undefined;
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
      if (!edits.some((edit) => /["'<]/.test(edit.text))) return edits;
      const { template } = parse(file, text);
      const root = template?.ast as Markup | undefined;
      const attributes = root ? attributesIn(root) : [];
      const fitted = edits.map((edit) => {
        const quote = text[(attributes.find((span) => holds(span, edit))?.end ?? 0) - 1];
        // Between `{{` and `}}`, Prettier takes `<number>` for a tag.
        if (quote !== '"' && quote !== "'")
          return template && holds(spanOf(template), edit) && edit.text.includes("<") ? undefined : edit;
        const other = quote === '"' ? "'" : '"';
        if (!edit.text.includes(quote)) return edit;
        return edit.text.includes(other) ? undefined : { ...edit, text: edit.text.replaceAll(quote, other) };
      });
      return fitted.every((edit) => edit !== undefined) ? fitted : undefined;
    },
    compile(filename, text, transpile) {
      const { compileScript, compileTemplate, registerTS } = sfc();
      // The project's TypeScript may lack the API with which imported prop types are read.
      registerTS?.(() => ts);
      const descriptor = parse(filename, text);
      const scripts = [descriptor.script, descriptor.scriptSetup].flatMap((block) => block ?? []);
      let script: Pick<CompilerSfc.SFCScriptBlock, "content" | "bindings">;
      try {
        script = compileScript(descriptor, { id: "id", sourceMap: false });
      } catch {
        // It may need a plugin of the build. The scripts as they stand must then give the same.
        script = { content: scripts.map(({ content }) => content).join("\n;") };
      }
      const { code, errors } = compileTemplate({
        id: "id",
        filename,
        source: descriptor.template?.content ?? "",
        compilerOptions: { bindingMetadata: script.bindings, expressionPlugins: ["typescript"], comments: false },
      });
      return errors.length > 0 ? undefined : transpile(`${script.content}\n;${code}`);
    },
  };
}

function spanOf({ loc }: Markup): Span {
  return { start: loc.start.offset, end: loc.end.offset };
}

function attributesIn({ props = [], children = [] }: Markup): Span[] {
  return [...props.map(spanOf), ...children.flatMap(attributesIn)];
}
