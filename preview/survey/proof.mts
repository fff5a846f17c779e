// Decides whether a value's type proves all that a cast says.
import type ts from "typescript";
import type { Program, Type } from "../compilers/compiler.mts";
import type { View } from "../project/view.mts";

const MAX_DEPTH = 5;

export function isAny({ flags }: Type): boolean {
  return (flags & 1) !== 0;
}

/**
 * True if `value` has the type of `cast` without help, and brings no `any` in its place.
 * Where an implicit `any` is allowed, a key that only the cast has would give one unseen, so it must have them all.
 */
export function proves(view: View, value: ts.Node, cast: ts.Node, forbidsImplicitAny: boolean): boolean {
  const program = view.programAt(value);
  const [source, target] = [view.typeOf(value), view.typeOf(cast)];
  if (isAny(target)) return !isAny(source);
  if (!program.checker().isTypeAssignableTo(source, target)) return false;
  const [sourceText, targetText] = [view.print(value, source), view.print(cast, target)];
  // These fit anything, so the cast is what types them.
  if (sourceText === "never" || sourceText.includes("never[]")) return false;
  if (mentionsAny(sourceText) && !mentionsAny(targetText)) return false;
  return !new Comparer(program, forbidsImplicitAny).saysLess(source, target, 0);
}

export function mentionsAny(type: string): boolean {
  return /\bany\b(?!\??:)/.test(type.replace(/"(\\.|[^"\\])*"/g, ""));
}

/** Walks two assignable types side by side, for what assignability lets pass. */
class Comparer {
  private readonly compared = new Map<Type, Set<Type>>();

  constructor(
    private readonly program: Program,
    private readonly forbidsImplicitAny: boolean,
  ) {}

  saysLess(source: Type | undefined, target: Type | undefined, depth: number): boolean {
    if (!source || source === target || (target && isAny(target))) return false;
    if (isAny(source)) return true;
    if (!target || depth > MAX_DEPTH || this.compared.get(source)?.has(target)) return false;
    this.compared.set(source, (this.compared.get(source) ?? new Set()).add(target));
    const checker = this.program.checker();
    const options = this.program.objectsIn(target);
    return this.program.objectsIn(source).some((member) => {
      const fitting = options.find((option) => options.length === 1 || checker.isTypeAssignableTo(member, option));
      return this.objectSaysLess(member, fitting ?? target.getNonNullableType(), depth + 1);
    });
  }

  private objectSaysLess(source: Type, target: Type, depth: number): boolean {
    const checker = this.program.checker();
    if (source === target) return false;
    if (this.saysLess(source.getNumberIndexType(), target.getNumberIndexType(), depth)) return true;
    if (checker.isArrayLikeType(source)) return false;

    const [sourceIndex, targetIndex] = [source.getStringIndexType(), target.getStringIndexType()];
    const properties = target.getProperties();
    const lacksKey = properties.some(({ name }) => !source.getProperty(name));
    // A dictionary passes for any type whose keys are all optional, though it proves none of them.
    if (sourceIndex && !targetIndex && (lacksKey || properties.length === 0)) return true;
    const lacksIndex = !sourceIndex && (targetIndex ?? target.getNumberIndexType()) && !source.getNumberIndexType();
    if (!this.forbidsImplicitAny && (lacksKey || lacksIndex)) return true;

    return (
      this.saysLess(sourceIndex, targetIndex, depth) ||
      this.saysLess(
        source.getCallSignatures()[0]?.getReturnType(),
        target.getCallSignatures()[0]?.getReturnType(),
        depth,
      ) ||
      source.getProperties().some((property) => {
        const counterpart = target.getProperty(property.name);
        const expected = counterpart ? checker.getTypeOfSymbol(counterpart) : targetIndex;
        return expected !== undefined && this.saysLess(checker.getTypeOfSymbol(property), expected, depth);
      })
    );
  }
}
