// Finds the files of a project in which the package changes a type by itself, and from which that spreads.
import type { ProjectSet } from "../../check/project-set.mts";
import type { Project } from "../../check/project.mts";
import type { View } from "../../check/view.mts";
import ts from "../../compilers/typescript.cjs";
import type { Draft } from "../../text/draft.mts";
import { callOf, isMethod, METHODS, nameOf } from "../../text/mentions.mts";
import { descendants } from "../../text/syntax.mts";
import { entriesBeyond } from "../../types-package/entries.mts";
import { changesType } from "../calls.mts";
import { affectedFiles } from "./affected-files.mts";

/** A declaration that names one of these has another type, though it reads the same. */
const CHANGED_GLOBALS = ["Object", "ObjectConstructor"];

/** `Object` or one of its functions as a value or a type, and a type that must match the methods of a list. */
const OTHER_USE = new RegExp(
  [
    `\\bObject\\s*(\\??\\.\\s*(${METHODS.join("|")})\\b(?!\\s*[(<])|[,;)[])`,
    "(=|\\btypeof)\\s*Object\\b(?!\\s*\\.)",
    "\\b(Object|Promise)Constructor\\b",
    "\\b(extends|implements)\\s+ReadonlyArray\\b",
  ].join("|"),
);

const CALL = callOf(METHODS);

/** Of the wanted files, at least those whose errors the package and some edits can change in a project. */
export function filesAffectedByPackage(
  projectSet: ProjectSet,
  project: Project,
  wanted: string[],
  draft: Draft,
): string[] {
  if (wanted.length === 0) return [];
  const [before, after] = [projectSet.view("without").of(project), projectSet.view("with", draft).of(project)];
  const edited = draft.editedFiles.filter((file) => project.code.has(file));
  const others = [...project.code].filter((file) => !edited.includes(file) && after.has(file));
  // To check a few files is quicker than to follow many calls to them.
  if (wanted.length < others.filter(projectSet.state.hasCall).length) return wanted;
  const seeds = [...edited, ...filesUsingPackage(others, projectSet.adoption.wantedBy(project), before, after)];
  return affectedFiles(projectSet.state, { project, wanted, seeds, globals: CHANGED_GLOBALS, before, after });
}

/** Both views are those of one project. `Object.freeze` and `Promise.all` change only for a list from one of these files. */
function filesUsingPackage(files: string[], entries: string[], without: View, withPackage: View): string[] {
  const { draft } = withPackage;
  const typesTuples = entriesBeyond(entries, ["tuple-map"]).length === 0;
  const changes = (call: ts.CallExpression): boolean => changesType(call, without, withPackage);
  const isOnTuple = (call: MethodCall): boolean => {
    const { types, checker } = withPackage.programAt(call);
    const receivers = types.membersOf(withPackage.typeOf(call.expression.expression));
    return receivers.some((receiver) => checker().getApparentType(receiver).getProperty("0") !== undefined);
  };
  return files.filter((file) => {
    const text = draft.text(file);
    if (OTHER_USE.test(text)) return true;
    const calls = CALL.test(text) ? descendants(draft.syntax(file), ts.isCallExpression) : [];
    return (
      calls.some((call) => call.arguments.length > 0 && isMethod(nameOf(call.expression)) && changes(call)) ||
      (typesTuples && mapsToPairsIn(text, () => draft.syntax(file)).some((call) => isOnTuple(call) && changes(call)))
    );
  });
}

type MethodCall = ts.CallExpression & { expression: ts.PropertyAccessExpression };

/** The calls of `map` whose callback may give pairs. `tuple-map` changes no other. */
export function mapsToPairsIn(text: string, syntax: () => ts.SourceFile): MethodCall[] {
  const isMap = (node: ts.Node): node is MethodCall =>
    ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression.name.text === "map";
  if (!/\.\s*map\s*[<(]/.test(text)) return [];
  return descendants(syntax(), isMap).filter(({ arguments: [callback], typeArguments }) => {
    if (typeArguments || !callback || !ts.isArrowFunction(callback) || callback.type) return true;
    const { body } = callback;
    const results = ts.isBlock(body)
      ? descendants(body, ts.isReturnStatement).flatMap((one) => one.expression ?? [])
      : [body];
    return results.some(mayBePair);
  });
}

function mayBePair(value: ts.Expression): boolean {
  if (ts.isParenthesizedExpression(value)) return mayBePair(value.expression);
  const isMarkup = ts.isJsxElement(value) || ts.isJsxSelfClosingElement(value) || ts.isJsxFragment(value);
  return !(
    isMarkup ||
    ts.isObjectLiteralExpression(value) ||
    ts.isTemplateExpression(value) ||
    ts.isLiteralExpression(value)
  );
}
