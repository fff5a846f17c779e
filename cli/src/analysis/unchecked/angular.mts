// Angular's compiler checks a template against the members of its component. TypeScript never sees it.
import ts from "../../compilers/typescript.cjs";
import type { Draft } from "../../text/draft.mts";
import { descendants } from "../../text/syntax.mts";

/** The classes that have a template, inline or in a file, or bindings on their host element. */
export function angularComponentsIn(draft: Draft, file: string): ts.ClassDeclaration[] {
  if (!draft.text(file).includes("@angular/core")) return [];
  const isTemplate = ({ name }: ts.ObjectLiteralElementLike): boolean =>
    name !== undefined && /^["']?(template|templateUrl|host)["']?$/.test(name.getText());
  const hasTemplate = ({ expression }: ts.Decorator): boolean =>
    ts.isCallExpression(expression) &&
    expression.arguments.some(
      (settings) => ts.isObjectLiteralExpression(settings) && settings.properties.some(isTemplate),
    );
  return descendants(draft.syntax(file), ts.isClassDeclaration).filter((one) =>
    ts.getDecorators(one)?.some(hasTemplate),
  );
}
