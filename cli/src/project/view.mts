// One draft of a workspace as its compilers see it. A project's program is built when it is first asked.
// A view is good until the next one of the same mode is used.
import type ts from "typescript";
import type { Diagnostic, FileSpan, Node, Program, Type } from "../compilers/compiler.mts";
import type { Draft } from "./draft.mts";
import type { Member, Members } from "./member.mts";
import type { Problem } from "./problems.mts";
import { nodeAround, spanOf } from "./syntax.mts";

/** `NoTruncation` and `UseAliasDefinedOutsideCurrentScope`, which have these values in every compiler. */
const IN_FULL = 1 | (1 << 14);

const PROGRESS_STEPS = 10;

export class View {
  private readonly programs = new Map<Member, Program>();

  constructor(
    private readonly workspace: Members,
    readonly draft: Draft,
    private readonly build: (member: Member) => Program,
  ) {}

  /** A file that several projects check has its errors once. */
  static distinct(problems: Problem[]): Problem[] {
    const keyOf = ({ file, start, code, message }: Problem): string =>
      `${file}:${start}:${code}:${file ? "" : message}`;
    return [...new Map(problems.map((problem) => [keyOf(problem), problem])).values()];
  }

  /** A file that only an import brought in leaves the program with that import. */
  has(file: string, member: Member = this.workspace.memberFor(file)): boolean {
    return member.roots.has(file) || this.programOf(member).root(file) !== undefined;
  }

  errorsIn(files: string[]): Problem[] {
    const found = this.workspace.members.flatMap((member) => {
      const own = files.filter((file) => member.files.has(file) && this.has(file, member));
      return own.length > 0 ? this.programOf(member).errorsIn(own) : [];
    });
    return View.distinct(found.map((error) => this.traced(error)));
  }

  errorsOf(member: Member, onProgress: (done: number, total: number) => void, only?: Set<string>): Problem[] {
    const program = this.programOf(member);
    const files = program.fileNames().filter((file) => member.files.has(file) && (only?.has(file) ?? true));
    const size = Math.ceil(files.length / PROGRESS_STEPS);
    const found = [program.generalErrors()];
    for (let done = 0; done < files.length; done += size) {
      found.push(program.errorsIn(files.slice(done, done + size)));
      onProgress(Math.min(done + size, files.length), files.length);
    }
    return found.flat().map((error) => this.traced(error));
  }

  declarationText(file: string): string | undefined {
    return this.has(file) ? this.programOf(this.workspace.memberFor(file)).declarationText(file) : "";
  }

  // The nodes that follow are from `draft.syntax`.

  programAt(node: ts.Node): Program {
    return this.programOf(this.workspace.memberFor(node.getSourceFile().fileName));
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

  private programOf(member: Member): Program {
    return this.programs.get(member) ?? this.programs.set(member, this.build(member)).get(member)!;
  }

  private traced(error: Diagnostic): Problem {
    return { ...error, origin: this.draft.originOf(error.file, error.start) };
  }
}
