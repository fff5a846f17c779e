// One draft of the projects as their compilers see it. A project's program is built when it is asked something new.
// A type is good until another view of the same mode, or another project, is asked.
import ts from "../compilers/typescript.cjs";
import { WHOLE_PROGRAM, type FileSpan, type Node, type Program, type Type } from "../compilers/compiler.mts";
import type { Draft } from "../text/draft.mts";
import { groupBy } from "../common/collections.mts";
import type { Project } from "./project.mts";
import type { TracedError } from "./errors.mts";
import type { Variant } from "./programs.mts";
import type { RunState } from "./run-state.mts";
import { descendants, nodeAround, parse, spanOf } from "../text/syntax.mts";

/** Who checks which file. */
export interface Owners {
  readonly state: RunState;
  readonly sourceFiles: Set<string>;
  ownerOf(file: string): Project;
  askedAbout(file: string): Project[];
}

/** `NoTruncation` and `UseAliasDefinedOutsideCurrentScope`, which have these values in every compiler. */
const IN_FULL = 1 | (1 << 14);

export class View {
  constructor(
    private readonly owners: Owners,
    readonly draft: Draft,
    readonly variantOf: (project: Project) => Variant,
    /** The project that is asked about types, if it is not each file's owner. */
    private readonly asked?: Project,
  ) {}

  /** The same, with the types that one project sees. */
  of(project: Project): View {
    return new View(this.owners, this.draft, this.variantOf, project);
  }

  /** A file that only an import brought in leaves the program with that import. */
  has(file: string, project: Project = this.projectFor(file)): boolean {
    return project.listedFiles.has(file) || this.variantOf(project).fileNames().has(file);
  }

  /** The errors that a trial is to look at. */
  errorsIn(files: string[]): TracedError[] {
    const questions = files.flatMap((file) => this.owners.askedAbout(file).map((project) => ({ file, project })));
    return [...groupBy(questions, ({ project }) => project)].flatMap(([project, asked]) =>
      this.errorsOf(
        project,
        asked.map(({ file }) => file),
      ),
    );
  }

  /** `WHOLE_PROGRAM` may be among the files. */
  errorsOf(project: Project, files: string[]): TracedError[] {
    if (files.length === 0) return [];
    const { draft } = this;
    const variant = this.variantOf(project);
    const general = files.includes(WHOLE_PROGRAM) ? variant.generalErrors() : [];
    const errors = variant.errorsIn(files.filter((file) => file !== WHOLE_PROGRAM && this.has(file, project)));
    const all = [...general.map((error) => ({ ...error, file: WHOLE_PROGRAM })), ...errors];
    return [...groupBy(all, ({ file }) => file)].flatMap(([file, inFile]) =>
      (this.owners.state.components.at(file) ? draft.shown(file, inFile) : inFile).map((error) => ({
        ...error,
        origin: draft.originOf(file, error.start),
        project,
      })),
    );
  }

  declarationText(file: string): string | undefined {
    return this.has(file) ? this.variantOf(this.projectFor(file)).declarationText(file) : "";
  }

  // The nodes that follow are from `draft.syntax`.

  programAt(node: ts.Node): Program {
    return this.variantOf(this.projectFor(node.getSourceFile().fileName)).program();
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
    const variant = this.variantOf(this.projectFor(name.getSourceFile().fileName));
    const spans = variant.program().declarationsOf(this.twinOf(name), (file) => this.owners.sourceFiles.has(file));
    return spans.flatMap((span) => {
      const source = this.draft.syntax(span.file);
      const text = variant.texts.get(span.file);
      if (text === undefined || text === source.text) return [nodeAround<ts.Node>(source, span)];
      // The program has the file's declarations in place of its source, so only the name ties the two.
      const declared = nameDeclaredBy(nodeAround<ts.Node>(parse("declared.d.ts", text), span));
      return descendants(
        source,
        (node): node is ts.Node => declared !== undefined && nameDeclaredBy(node) === declared,
      );
    });
  }

  /** A file of a referenced project has its types from that one. */
  private projectFor(file: string): Project {
    return this.asked?.checkedFiles.has(file) ? this.asked : this.owners.ownerOf(file);
  }

  private twinOf(node: ts.Node): Node {
    const span = spanOf(node);
    return nodeAround(this.programAt(node).root(span.file)!, span);
  }
}

/** The compiler calls the value of `export default` by this name. */
function nameDeclaredBy(node: ts.Node): string | undefined {
  return ts.isExportAssignment(node) ? "_default" : (node as ts.NamedDeclaration).name?.getText();
}
