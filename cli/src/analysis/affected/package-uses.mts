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
  const typesTuples = entriesBeyond(projectSet.adoption.wantedBy(project), ["tuple-map"]).length === 0;
  const suspects = [...project.code].filter(
    (file) => !edited.includes(file) && mayUsePackage(draft, file, typesTuples),
  );
  // To check a few files is quicker than to follow many calls to them.
  if (wanted.length < suspects.length) return wanted;
  const seeds = [
    ...edited,
    ...suspects.filter((file) => after.has(file) && usesPackage(file, typesTuples, before, after)),
  ];
  return affectedFiles(projectSet.state, { project, wanted, seeds, globals: CHANGED_GLOBALS, before, after });
}

/** What syntax alone can tell. */
function mayUsePackage(draft: Draft, file: string, typesTuples: boolean): boolean {
  const text = draft.text(file);
  const mapsToPairs = (): boolean => mapsToPairsIn(text, () => draft.syntax(file)).length > 0;
  return OTHER_USE.test(text) || callsIn(draft, file).length > 0 || (typesTuples && mapsToPairs());
}

/** Both views are those of one project. `Object.freeze` and `Promise.all` change only for a list from such a file. */
function usesPackage(file: string, typesTuples: boolean, without: View, withPackage: View): boolean {
  const { draft } = withPackage;
  const text = draft.text(file);
  const changes = (call: ts.CallExpression): boolean => changesType(call, without, withPackage);
  const isOnTuple = (call: MethodCall): boolean => {
    const { types, checker } = withPackage.programAt(call);
    const receivers = types.membersOf(withPackage.typeOf(call.expression.expression));
    return receivers.some((receiver) => checker().getApparentType(receiver).getProperty("0") !== undefined);
  };
  return (
    OTHER_USE.test(text) ||
    callsIn(draft, file).some(changes) ||
    (typesTuples && mapsToPairsIn(text, () => draft.syntax(file)).some((call) => isOnTuple(call) && changes(call)))
  );
}

function callsIn(draft: Draft, file: string): ts.CallExpression[] {
  const calls = CALL.test(draft.text(file)) ? descendants(draft.syntax(file), ts.isCallExpression) : [];
  return calls.filter((call) => call.arguments.length > 0 && isMethod(nameOf(call.expression)));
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
