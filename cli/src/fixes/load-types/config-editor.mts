// Adds to the lists of a config, and leaves every other byte of it. The parser is the one that reads configs.
import ts from "../../compilers/typescript.cjs";
import { insertion, type Edit } from "../../text/draft.mts";

export class ConfigEditor {
  private readonly source: ts.JsonSourceFile;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    this.source = ts.parseJsonText(file, text);
  }

  /** True if the config itself has a list under some keys. */
  hasList(...keys: string[]): boolean {
    return this.listAt(keys) !== undefined;
  }

  addItems(keys: string[], items: string[]): Edit[] {
    const list = this.listAt(keys)!;
    return this.append(
      list,
      list.elements,
      items.map((item) => JSON.stringify(item)),
    );
  }

  /** Makes a list at the top level. */
  addList(key: string, item: string): Edit[] {
    const root = this.source.statements[0]?.expression;
    if (!root || !ts.isObjectLiteralExpression(root)) return [];
    return this.append(root, root.properties, [`"${key}": [${JSON.stringify(item)}]`]);
  }

  private listAt(keys: string[]): ts.ArrayLiteralExpression | undefined {
    let value: ts.Expression | undefined = this.source.statements[0]?.expression;
    for (const key of keys) {
      const properties: readonly ts.ObjectLiteralElementLike[] =
        value && ts.isObjectLiteralExpression(value) ? value.properties : [];
      // Of two with one name, the compiler takes the last.
      value = properties
        .filter(ts.isPropertyAssignment)
        .findLast(({ name }) => ts.isStringLiteral(name) && name.text === key)?.initializer;
    }
    return value && ts.isArrayLiteralExpression(value) ? value : undefined;
  }

  /** The new members follow the style of the last one: its line, its indentation and its comma. */
  private append(parent: ts.Node, members: ts.NodeArray<ts.Node>, added: string[]): Edit[] {
    const { file, text, source } = this;
    const last = members.at(-1);
    if (!last) return [insertion(file, members.pos, added.join(", "))];
    const lead = /(\r\n?|\n)[ \t]*$/.exec(text.slice(last.pos, last.getStart(source)))?.[0];
    if (lead === undefined) {
      const isTight = members.length > 1 && last.pos === last.getStart(source);
      return [insertion(file, last.end, added.map((one) => (isTight ? "," : ", ") + one).join(""))];
    }
    // A comment at the end of the line stays with the member that it is about.
    const after = members.hasTrailingComma ? members.end : last.end;
    const end = Math.min(ts.getTrailingCommentRanges(text, after)?.at(-1)?.end ?? after, parent.end - 1);
    const lines = added.map((one) => lead + one).join(",");
    return members.hasTrailingComma
      ? [insertion(file, end, `${lines},`)]
      : [insertion(file, last.end, ","), insertion(file, end, lines)];
  }
}
