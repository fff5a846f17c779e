// One draft of a workspace as its compilers see it. A project's program is built when it is asked something new.
// A type is good until another view of the same mode, or another project, is asked.
import type ts from "typescript";
import type { Diagnostic, FileSpan, Node, Program, Type } from "../compilers/compiler.mts";
import type { Draft } from "./draft.mts";
import { groupBy } from "./lists.mts";
import type { Member } from "./member.mts";
import type { Problem } from "./problems.mts";
import type { Variant } from "./programs.mts";
import { nodeAround, spanOf } from "./syntax.mts";

/** Who checks which file. */
export interface Members {
  readonly ownFiles: Set<string>;
  memberFor(file: string): Member;
  askedAbout(file: string): Member[];
}

/** `NoTruncation` and `UseAliasDefinedOutsideCurrentScope`, which have these values in every compiler. */
const IN_FULL = 1 | (1 << 14);

const PROGRESS_STEPS = 10;

export class View {
  constructor(
    private readonly workspace: Members,
    readonly draft: Draft,
    private readonly variantOf: (member: Member) => Variant,
    private readonly traced: (errors: Diagnostic[], member: Member) => Problem[],
  ) {}

  /** A file that several projects check has its errors once, from the one that answers for it where that has them. */
  distinct(problems: Problem[]): Problem[] {
    const rankOf = ({ file, member }: Problem): number => Number(this.workspace.memberFor(file) === member);
    const keyOf = ({ file, start, code, message }: Problem): string =>
      `${file}:${start}:${code}:${file ? "" : message}`;
    return [...groupBy(problems, keyOf).values()].map((same) => same.toSorted((a, b) => rankOf(b) - rankOf(a))[0]!);
  }

  /** A file that only an import brought in leaves the program with that import. */
  has(file: string, member: Member = this.workspace.memberFor(file)): boolean {
    return member.roots.has(file) || this.filesOf(member).has(file);
  }

  filesOf(member: Member): Set<string> {
    return this.variantOf(member).fileNames();
  }

  errorsIn(files: string[]): Problem[] {
    const questions = files.flatMap((file) => this.workspace.askedAbout(file).map((member) => ({ file, member })));
    const found = [...groupBy(questions, ({ member }) => member)].flatMap(([member, asked]) =>
      this.traced(
        this.variantOf(member).errorsIn(asked.map(({ file }) => file).filter((file) => this.has(file, member))),
        member,
      ),
    );
    return this.distinct(found);
  }

  errorsOf(
    member: Member,
    isWanted: (file: string) => boolean,
    onProgress: (done: number, total: number) => void,
  ): Problem[] {
    const variant = this.variantOf(member);
    const files = [...variant.fileNames()].filter(isWanted);
    const size = Math.ceil(files.length / PROGRESS_STEPS);
    const found = [variant.generalErrors()];
    for (let done = 0; done < files.length; done += size) {
      found.push(variant.errorsIn(files.slice(done, done + size)));
      onProgress(Math.min(done + size, files.length), files.length);
    }
    return this.traced(found.flat(), member);
  }

  declarationText(file: string): string | undefined {
    return this.has(file) ? this.variantOf(this.workspace.memberFor(file)).declarationText(file) : "";
  }

  // The nodes that follow are from `draft.syntax`.

  programAt(node: ts.Node): Program {
    return this.variantOf(this.workspace.memberFor(node.getSourceFile().fileName)).program();
  }

  typeOf(node: ts.Node): Type {
    return this.programAt(node).checker().getTypeAtLocation(this.twinOf(node));
  }

  /** The type of a node, or another type from the same program, written out in full. */
  print(node: ts.Node, type: Type = this.typeOf(node)): string {
    return this.programAt(node).checker().typeToString(type, undefined, IN_FULL);
  }

  overloadOf(call: ts.CallExpression): FileSpan | undefined {
    const twin = this.twinOf(call);
    // The two parsers recover from a syntax error in their own ways, so the compiler may have no call here.
    return twin.arguments ? this.programAt(call).overloadOf(twin) : undefined;
  }

  /** The declarations of a name that are in the project's own code. */
  declarationsOf(name: ts.Identifier): ts.Node[] {
    return this.programAt(name)
      .declarationsOf(this.twinOf(name), (file) => this.workspace.ownFiles.has(file))
      .map((span) => nodeAround<ts.Node>(this.draft.syntax(span.file), span));
  }

  private twinOf(node: ts.Node): Node {
    const span = spanOf(node);
    return nodeAround(this.programAt(node).root(span.file)!, span);
  }
}
