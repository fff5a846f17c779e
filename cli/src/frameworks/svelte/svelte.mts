// Svelte components, through `svelte2tsx` and the project's own Svelte compiler.
import fs from "node:fs";
import path from "node:path";
import type { SvelteCompiledToTsx } from "svelte2tsx";
import { isInNodeModules } from "../../common/paths.mts";
import { isAtLeast } from "../../compilers/choose.mts";
import type { Span } from "../../compilers/compiler.mts";
import { installedFrom } from "../../projects/installed.mts";
import { NAME } from "../../types-package/names.mts";
import type { TextEdit } from "../../text/edits.mts";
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
import { compile, type Script } from "./compiler.mts";
import { shownBySvelteCheck } from "./errors.mts";
import { svelteTools, type SvelteTools } from "./generator.mts";
import { kitFiles } from "./kit.mts";

const TYPESCRIPT = /^(text\/)?(ts|typescript)$/;
const JAVASCRIPT = /^((text|application)\/)?(js|javascript|module|babel)$/;

export const svelte: Framework = {
  extension: ".svelte",
  open(folder, _, options) {
    const installed = installedFrom(folder, "svelte");
    if (!installed) throw new Unreadable("svelte is not installed");
    const { version } = installed;
    if (!isAtLeast(version, "4") || isAtLeast(version, "6"))
      throw new Unreadable(`Svelte ${version} is not a version that the tool knows`);
    const tools = svelteTools(installed.folder);
    const elements = path.join(installed.folder, "svelte-html.d.ts");
    const shims = [
      "svelte-shims-v4.d.ts",
      "svelte-native-jsx.d.ts",
      ...(fs.existsSync(elements) ? [] : ["svelte-jsx-v4.d.ts"]),
    ];
    // They import Svelte's types, and so must seem to be inside the project.
    const support = new Map(
      shims.map((name) => [
        path.join(folder, "node_modules", `.${NAME}`, name),
        fs.readFileSync(path.join(tools.folder, name), "utf8"),
      ]),
    );
    const roots = [...support.keys(), ...(fs.existsSync(elements) ? [elements] : [])];
    const kit = installedFrom(folder, "@sveltejs/kit") && kitFiles(tools, options, support);
    return {
      name: `Svelte ${version}`,
      support,
      roots,
      rewrites: (file) => kit?.includes(file) ?? false,
      generate: (file, text) =>
        kit?.includes(file)
          ? kit.generate(file, text)
          : generate(tools, version, file, text, Boolean(options.allowJs ?? options.checkJs)),
    };
  },
};

function generate(
  { generator, compiler }: SvelteTools,
  version: string,
  filename: string,
  text: string,
  allowsJs: boolean,
): Generated {
  const { parse } = compiler;
  const svelte5Plus = isAtLeast(version, "5");
  const { module, instance } = parsing(() => generator.internalHelpers.extractScriptTags(text, { parse, svelte5Plus }));
  const scripts = [module, instance]
    .flatMap((script) => script ?? [])
    .map(({ content: { start, end }, attributes: { lang, type } }): Script => {
      const language = String(lang ?? type ?? "js");
      return { start, end, language, isTypeScript: TYPESCRIPT.test(language), isNative: svelte5Plus && lang === "ts" };
    });
  const languages = scripts.map(({ language }) => language);
  const foreign =
    languages.find((language) => !TYPESCRIPT.test(language) && !JAVASCRIPT.test(language)) ??
    /^<template\s[^>]*\blang=["']?(?!html)(\w+)/m.exec(text)?.[1];
  if (foreign) throw new Unreadable(`a preprocessor is needed for ${foreign}`);

  const isTsFile = scripts.some(({ isTypeScript }) => isTypeScript);
  const isLeftOut = !isTsFile && !allowsJs;
  // `svelte-check` checks it all the same, which a program with this config's options cannot.
  if (isLeftOut && /@ts-check\b/.test(text)) throw new Unreadable("it has @ts-check, and its config has no allowJs");
  const settings = {
    parse,
    version,
    filename,
    isTsFile,
    mode: "ts",
    emitJsDoc: true,
    generateSpanMapping: true,
  } as const;
  const result: SvelteCompiledToTsx = parsing(() => generator.svelte2tsx(text, settings));
  const { code, exportedNames, spanMappings = [] } = result;
  const links = spanMappings.map(([start, length, from, fromLength]): Link => ({
    code: spanAt(start, length),
    written: spanAt(from, fromLength),
  }));
  // A preprocessor strips the types of one script. Only Svelte's own parser reads them in markup.
  const takesTypes = (edit: TextEdit): boolean =>
    edit.text.trim() === "" ||
    (scripts.find((script) => holds(script, edit))?.isTypeScript ?? scripts.some(({ isNative }) => isNative));
  return {
    code,
    extension: isTsFile || isLeftOut ? ".ts" : ".js",
    takesNoTypes: isTsFile ? undefined : IS_JAVASCRIPT,
    takesMarkupComments: true,
    links,
    shown: (errors) =>
      isLeftOut || isInNodeModules(filename) ? [] : shownBySvelteCheck(errors, { code, links, scripts, exportedNames }),
    fit: (edits) => (edits.every(takesTypes) ? edits.flatMap((edit) => withParentheses(edit, text, links)) : undefined),
    javaScript: (transpile) => compile(compiler, { filename, text, scripts }, transpile),
  };
}

function parsing<Value>(parse: () => Value): Value {
  try {
    return parse();
  } catch {
    throw new Unreadable(SYNTAX_ERROR);
  }
}

/** The generator leaves out the parentheses in `{#each (list as Key[]) as key}`, so they must go with the cast here. */
function withParentheses(edit: TextEdit, text: string, links: Link[]): TextEdit[] {
  const isCast = edit.text === "" && /^\s+as\b/.test(text.slice(edit.start, edit.end));
  const whole = isCast
    ? links.find(({ written }) => written.start < edit.start && written.end === edit.end)?.written
    : undefined;
  if (!whole || text[whole.start - 1] !== "(" || text[whole.end] !== ")") return [edit];
  const pair: Span[] = [spanAt(whole.start - 1, 1), spanAt(whole.end, 1)];
  const isCopied = (span: Span): boolean =>
    links.some(({ code, written }) => code.end - code.start > 1 && holds(written, span));
  const opensExpression = /(\{|\{[#@:][\w ]+\s)$/.test(text.slice(Math.max(whole.start - 20, 0), whole.start - 1));
  return opensExpression && !pair.some(isCopied) ? [edit, ...pair.map((span) => ({ ...span, text: "" }))] : [edit];
}
