// One draft of a workspace as its compilers see it. A project's program is built when it is asked something new.
// A type is good until another view of the same mode, or another project, is asked.
import type ts from "typescript";
import type { CompilerError, FileSpan, Node, Program, Type } from "../compilers/compiler.mts";
import type { Draft } from "../text/draft.mts";
import { groupBy } from "../common/collections.mts";
import type { Project } from "./project.mts";
import type { TracedError } from "./errors.mts";
import type { Variant } from "./programs.mts";
import { nodeAround, spanOf } from "../text/syntax.mts";

/** Who checks which file. */
export interface Owners {
  readonly ownFiles: Set<string>;
  ownerOf(file: string): Project;
  askedAbout(file: string): Project[];
}

/** `NoTruncation` and `UseAliasDefinedOutsideCurrentScope`, which have these values in every compiler. */
const IN_FULL = 1 | (1 << 14);

const PROGRESS_STEPS = 10;

export class View {
  constructor(
    private readonly projectSet: Owners,
    readonly draft: Draft,
    private readonly variantOf: (project: Project) => Variant,
    private readonly traced: (errors: CompilerError[], project: Project) => TracedError[],
  ) {}

  /** A file that several projects check has its errors once, from the one that answers for it where that has them. */
  distinct(errors: TracedError[]): TracedError[] {
    const rankOf = ({ file, project }: TracedError): number => Number(this.projectSet.ownerOf(file) === project);
    const keyOf = ({ file, start, code, message }: TracedError): string =>
      `${file}:${start}:${code}:${file ? "" : message}`;
    return [...groupBy(errors, keyOf).values()].map((same) => same.toSorted((a, b) => rankOf(b) - rankOf(a))[0]!);
  }

  /** A file that only an import brought in leaves the program with that import. */
  has(file: string, project: Project = this.projectSet.ownerOf(file)): boolean {
    return project.roots.has(file) || this.filesOf(project).has(file);
  }

  filesOf(project: Project): Set<string> {
    return this.variantOf(project).fileNames();
  }

  errorsIn(files: string[]): TracedError[] {
    const questions = files.flatMap((file) => this.projectSet.askedAbout(file).map((project) => ({ file, project })));
    const found = [...groupBy(questions, ({ project }) => project)].flatMap(([project, asked]) =>
      this.traced(
        this.variantOf(project).errorsIn(asked.map(({ file }) => file).filter((file) => this.has(file, project))),
        project,
      ),
    );
    return this.distinct(found);
  }

  errorsOf(
    project: Project,
    isWanted: (file: string) => boolean,
    onProgress: (done: number, total: number) => void,
  ): TracedError[] {
    const variant = this.variantOf(project);
    const files = [...variant.fileNames()].filter(isWanted);
    const size = Math.ceil(files.length / PROGRESS_STEPS);
    const found = [variant.generalErrors()];
    for (let done = 0; done < files.length; done += size) {
      found.push(variant.errorsIn(files.slice(done, done + size)));
      onProgress(Math.min(done + size, files.length), files.length);
    }
    return this.traced(found.flat(), project);
  }

  declarationText(file: string): string | undefined {
    return this.has(file) ? this.variantOf(this.projectSet.ownerOf(file)).declarationText(file) : "";
  }

  // The nodes that follow are from `draft.syntax`.

  programAt(node: ts.Node): Program {
    return this.variantOf(this.projectSet.ownerOf(node.getSourceFile().fileName)).program();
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
      .declarationsOf(this.twinOf(name), (file) => this.projectSet.ownFiles.has(file))
      .map((span) => nodeAround<ts.Node>(this.draft.syntax(span.file), span));
  }

  private twinOf(node: ts.Node): Node {
    const span = spanOf(node);
    return nodeAround(this.programAt(node).root(span.file)!, span);
  }
}
