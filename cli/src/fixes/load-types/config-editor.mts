// Edits the lists among a config's options, and leaves every other byte of it. The parser is the one that reads configs.
import { withSlashes } from "../../common/paths.mts";
import ts from "../../compilers/typescript.cjs";
import { insertion, type Edit } from "../../text/draft.mts";
import { lineEndingOf } from "../../text/syntax.mts";

/** A new list goes after the last of these, where the compiler's manual and the linters that sort options have it. */
const ABOUT_MODULES = /^(target|lib|jsx\w*|baseUrl|rootDirs?|customConditions|module\w*|paths|resolve\w+|typeRoots)$/;

export class ConfigEditor {
  private readonly source: ts.JsonSourceFile;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    this.source = ts.parseJsonText(withSlashes(file), text);
  }

  /** True if the config itself has a list under some keys. */
  hasList(keys: string[]): boolean {
    const value = this.valueAt(keys);
    return value !== undefined && ts.isArrayLiteralExpression(value);
  }

  /** The strings in such a list. */
  itemsIn(keys: string[]): string[] {
    const { elements } = this.valueAt(keys) as ts.ArrayLiteralExpression;
    return elements.filter(ts.isStringLiteral).map(({ text }) => text);
  }

  addItems(keys: string[], items: string[]): Edit[] {
    const list = this.valueAt(keys) as ts.ArrayLiteralExpression;
    return this.insert(
      list,
      list.elements,
      items.map((item) => JSON.stringify(item)),
    );
  }

  /** Makes a list among the compiler's options. */
  addOption(name: string, items: string[]): Edit[] {
    const { file, text, source } = this;
    const list = `[${items.map((item) => JSON.stringify(item)).join(", ")}]`;
    const option = `"${name}": ${list}`;
    const [root, options, value] = [[], ["compilerOptions"], ["compilerOptions", name]].map((keys) =>
      this.valueAt(keys),
    );
    const replacing = (node: ts.Node, replacement: string): Edit[] => [
      { file, start: node.getStart(source), end: node.end, text: replacement },
    ];
    if (value) return replacing(value, list);
    if (options && ts.isObjectLiteralExpression(options) && options.properties.length > 0) {
      const keys = options.properties.map(keyOf);
      const next = name === "typeRoots" ? keys.indexOf("types") : -1;
      const after = next > 0 ? next - 1 : keys.findLastIndex((key) => ABOUT_MODULES.test(key));
      return this.insert(options, options.properties, [option], after < 0 ? undefined : after);
    }

    const lineEnd = lineEndingOf(text) ?? "\n";
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0];
    const block = indent ? `{${lineEnd}${indent}${indent}${option}${lineEnd}${indent}}` : `{ ${option} }`;
    if (
      options &&
      ts.isObjectLiteralExpression(options) &&
      /\S/.test(text.slice(options.properties.pos, options.end - 1))
    )
      return [insertion(file, options.properties.pos, indent ? lineEnd + indent + indent + option : ` ${option}`)];
    if (options) return replacing(options, block);
    const whole = `"compilerOptions": ${block}`;
    if (!root || !ts.isObjectLiteralExpression(root))
      return [insertion(file, text.length, `${/[^\r\n]$/.test(text) ? lineEnd : ""}{ ${whole} }${lineEnd}`)];
    const base = root.properties.map(keyOf).indexOf("extends");
    return this.insert(root, root.properties, [whole], base < 0 ? undefined : base);
  }

  private valueAt(keys: string[]): ts.Expression | undefined {
    let value: ts.Expression | undefined = this.source.statements[0]?.expression;
    for (const key of keys) {
      const properties: readonly ts.ObjectLiteralElementLike[] =
        value && ts.isObjectLiteralExpression(value) ? value.properties : [];
      // Of two with one name, the compiler takes the last.
      value = properties.filter(ts.isPropertyAssignment).findLast((one) => keyOf(one) === key)?.initializer;
    }
    return value;
  }

  /** The new members follow the style of the one before them: its line, its indentation and its comma. */
  private insert(parent: ts.Node, members: ts.NodeArray<ts.Node>, added: string[], after = members.length - 1): Edit[] {
    const { file, text, source } = this;
    const last = members[after];
    if (!last) return [insertion(file, members.pos, added.join(", "))];
    const lead = /(\r\n?|\n)[ \t]*$/.exec(text.slice(last.pos, last.getStart(source)))?.[0];
    if (lead === undefined) {
      const isTight = members.length > 1 && members[1]!.pos === members[1]!.getStart(source);
      return [insertion(file, last.end, added.map((one) => (isTight ? "," : ", ") + one).join(""))];
    }
    // A comment at the end of the line stays with the member that it is about.
    const afterComma = members[after + 1]?.pos ?? (members.hasTrailingComma ? members.end : undefined);
    const from = afterComma ?? last.end;
    const end = Math.min(ts.getTrailingCommentRanges(text, from)?.at(-1)?.end ?? from, parent.end - 1);
    const lines = added.map((one) => lead + one).join(",");
    return afterComma === undefined
      ? [insertion(file, last.end, ","), insertion(file, end, lines)]
      : [insertion(file, end, `${lines},`)];
  }
}

function keyOf({ name }: ts.ObjectLiteralElementLike): string {
  return name && ts.isStringLiteral(name) ? name.text : "";
}
