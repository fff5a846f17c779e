// Vue components, through the `@vue/language-core` of the project's own `vue-tsc`.
import path from "node:path";
import type * as LanguageCore from "@vue/language-core";
import { withSlashes } from "../../common/paths.mts";
import { isAtLeast, requireIn } from "../../compilers/choose.mts";
import type { CompilerError } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { installedFrom } from "../../projects/installed.mts";
import type { Framework } from "../framework.mts";
import {
  holds,
  IS_JAVASCRIPT,
  spanAt,
  SYNTAX_ERROR,
  Unreadable,
  type Generated,
  type Link,
} from "../../text/generated.mts";
import { vueCompiler } from "./compiler.mts";

const OLDEST = "2.1";
const FIRST_UNKNOWN = "4";

const UNUSED_DIRECTIVE = 2578;
const NO_SUCH_PROPERTY = 2339;
const EXPECT_ERROR = "@vue-expect-error";

/** Before 3.2, the types that all generated code shares are a file that the generator wants to write. */
type Core = typeof LanguageCore & {
  writeGlobalTypes?(options: LanguageCore.VueCompilerOptions, write: (file: string, text: string) => void): void;
};

/** Another package adds this part to the type of a plugin. */
type Plugin = LanguageCore.LanguagePlugin<string> & {
  typescript: {
    getServiceScript(root: LanguageCore.VirtualCode): { code: LanguageCore.VirtualCode; extension: string };
  };
};

/** Older versions have the parsed component under other names. */
type Root = LanguageCore.VueVirtualCode & Partial<Record<"sfc" | "_sfc", LanguageCore.VueVirtualCode["ir"]>>;

/** A link, with the generator's word on the errors in it. */
interface Checked extends Link {
  verification: LanguageCore.CodeInformation["verification"];
}

export const vue: Framework = {
  extension: ".vue",
  probe: {
    text: `<script setup lang="ts">
const Child = {} as new () => { $props: object; $slots: { default(props: { size: number }): unknown } };
</script>
<template>
  <Child v-slot="{ size }">{{ size.missing }}</Child>
  <p v-for="item in [1]">{{ item.missing }}</p>
</template>`,
    errors: [NO_SUCH_PROPERTY, NO_SUCH_PROPERTY],
  },
  open(folder, configFile, options) {
    const { core, version } = loadCore([folder, path.dirname(configFile)]);
    const support = new Map<string, string>();
    const writeFile = (file: string, text: string): void => void support.set(path.resolve(file), text);
    const host = { ...ts.sys, writeFile };
    const { vueOptions } = core.createParsedCommandLine(ts, host, withSlashes(configFile));
    core.writeGlobalTypes?.(vueOptions, writeFile);
    const plugin = core.createVueLanguagePlugin<string>(ts, options, vueOptions, (name) => name);
    const compiler = vueCompiler(folder);

    const rootOf = (name: string, text: string): Root =>
      plugin.createVirtualCode!(name, "vue", ts.ScriptSnapshot.fromString(text), {
        getAssociatedScript: () => undefined,
      })!;
    // The plugin hands out one object for each name, with what it has worked out. Before 3.1, only another text clears that.
    const release = (name: string, root: Root): void =>
      plugin.disposeVirtualCode ? plugin.disposeVirtualCode(name, root) : void rootOf(name, "").embeddedCodes;

    const generateOnce = (
      file: string,
      text: string,
    ): Pick<Generated, "code" | "extension" | "takesNoTypes"> & { links: Checked[] } => {
      const name = withSlashes(file);
      const root = rootOf(name, text);
      try {
        const { script, scriptSetup, template } = root.ir ?? root.sfc ?? root._sfc;
        // The generator makes up an empty script for a component that has none.
        const languages = [script, scriptSetup].flatMap((block) => (block?.content.trim() ? [block.lang] : []));
        const foreign = [...languages.filter((one) => !/^[jt]sx?$/.test(one)), template?.lang ?? "html"].find(
          (one) => one !== "html",
        );
        if (foreign) throw new Unreadable(`a preprocessor is needed for ${foreign}`);
        if (template?.errors.length || root.vueSfc?.errors.length) throw new Unreadable(SYNTAX_ERROR);
        const { code, extension } = (plugin as Plugin).typescript.getServiceScript(root);
        return {
          code: code.snapshot.getText(0, code.snapshot.getLength()),
          extension,
          takesNoTypes: languages.some((language) => language.startsWith("ts")) ? undefined : whyNoTypes(text),
          links: code.mappings.flatMap(linksOf),
        };
      } finally {
        release(name, root);
      }
    };

    return {
      name: `vue-tsc ${version}`,
      support,
      roots: [],
      rewrites: () => false,
      generate(file, text) {
        const generated = generateOnce(file, text);
        const { code, extension, links } = generated;
        const isLeftOut = extension.startsWith(".js") && !options.allowJs && !options.checkJs;
        const expectsErrors = text.includes(EXPECT_ERROR);
        return {
          ...generated,
          extension: isLeftOut ? extension.replace("j", "t") : extension,
          links: expectsErrors ? [...links, ...directivesIn(code, text, links)] : links,
          // The generator counts the errors that such a comment hides, so each verdict needs counters of its own.
          shown: (errors) =>
            isLeftOut ? [] : verified(errors, expectsErrors ? generateOnce(file, text).links : links),
          fit: (edits) => compiler.fit(file, text, edits),
          javaScript: (transpile) => compiler.compile(file, text, transpile),
        };
      },
    };
  },
};

function whyNoTypes(text: string): string {
  // Vue strips the types from markup only for a script that it compiles along with it.
  return /<script\b[^>]*\blang=["']?tsx?\b/.test(text)
    ? "has an empty or external script, so Vue reads its markup as JavaScript"
    : IS_JAVASCRIPT;
}

function loadCore(folders: string[]): { core: Core; version: string } {
  const checker = folders.map((folder) => installedFrom(folder, "vue-tsc")).find(Boolean);
  const core = checker && installedFrom(checker.folder, "@vue/language-core");
  if (!core) throw new Unreadable("vue-tsc is not installed");
  if (!isAtLeast(core.version, OLDEST) || isAtLeast(core.version, FIRST_UNKNOWN))
    throw new Unreadable(`vue-tsc ${core.version} is not a version that the tool knows`);
  return { core: requireIn(core.folder)(core.folder) as Core, version: core.version };
}

function linksOf({
  sourceOffsets,
  generatedOffsets,
  lengths,
  generatedLengths = lengths,
  data,
}: LanguageCore.CodeMapping): Checked[] {
  const { verification } = data;
  if (!verification) return [];
  return sourceOffsets.map((start, index) => ({
    code: spanAt(generatedOffsets[index]!, generatedLengths[index]!),
    written: spanAt(start, lengths[index]!),
    verification,
  }));
}

/** An error counts if both its ends are in code that the generator wants verified. */
function verified(errors: CompilerError[], links: Checked[]): CompilerError[] {
  const isShown = ({ start, end, code }: CompilerError): boolean => {
    const isVerifiedAt = (position: number): boolean =>
      links.some(
        ({ code: span, verification }) =>
          holds(span, spanAt(position, 0)) &&
          (typeof verification !== "object" || (verification.shouldReport?.(undefined, code) ?? true)),
      );
    return isVerifiedAt(start) && isVerifiedAt(end);
  };
  // Whether a directive is unused follows from the errors that it has hidden.
  const isDirective = ({ code }: CompilerError): number => Number(code === UNUSED_DIRECTIVE);
  return errors.toSorted((left, right) => isDirective(left) - isDirective(right)).filter(isShown);
}

/** The generator marks only the two ends of the directive that it makes of such a comment. */
function directivesIn(code: string, text: string, links: Link[]): Link[] {
  return [...code.matchAll(/\/\/ @ts-expect-error.*/g)].flatMap((match) => {
    const span = spanAt(match.index, match[0].length);
    const start = links.find((link) => link.code.start === span.start && link.code.end === span.start)?.written.start;
    const comment = start === undefined ? undefined : /^<!--[^]*?-->/.exec(text.slice(start))?.[0];
    return comment?.includes(EXPECT_ERROR)
      ? [{ code: span, written: spanAt(start!, comment.length), isDirective: true }]
      : [];
  });
}
