// What a package publishes must not come to need the types package, nor change under a reader that cannot be checked.
// Each such export counts as an error, so the search that mends errors puts its call back on a loose type.
import { gainsEntries } from "../check/adoption.mts";
import type { TracedError } from "../check/errors.mts";
import type { ProjectSet } from "../check/project-set.mts";
import type { Project } from "../check/project.mts";
import type { View } from "../check/view.mts";
import { memoize } from "../common/collections.mts";
import { packageAround } from "../common/manifest.mts";
import { isInside } from "../common/paths.mts";
import type ts from "typescript";
import { bringsTypesPackage, shipsDeclarations } from "../projects/publishing.mts";
import { namesDeclaredBy, parse, spanOf } from "../text/syntax.mts";
import { NAME } from "../types-package/names.mts";
import { isSameDeclaration, statementsByName, textOf } from "./declarations.mts";

const IMPORTS_PACKAGE = new RegExp(`import\\("[^"]*${NAME}(/[^"]*)?"`);

export class PublishedTypes {
  /** The shipped files whose declarations the package changes. */
  readonly files = new Set<string>();
  readonly isShipped = memoize((file: string): boolean =>
    this.projectSet.projects.some(
      (project) =>
        !project.config.isForUnlistedFiles &&
        project.checkedFiles.has(file) &&
        this.ships(project)(packageAround(file)),
    ),
  );
  private readonly ships = memoize(({ config }: Project) =>
    memoize((folder: string | undefined) => shipsDeclarations(folder, config.facts.options)),
  );
  /** The words in the built declarations of a package that other code of the repository reads. */
  private readonly wordsReadIn = memoize((folder: string): Set<string> => {
    const { state } = this.projectSet;
    const built = this.filesReadOutside(folder).filter((file) => /\.d\.[cm]?ts$/.test(file) && isInside(folder, file));
    return new Set([...new Set(built)].flatMap((file) => state.source(file).text.match(/[\w$]+/g) ?? []));
  });

  constructor(
    private readonly projectSet: ProjectSet,
    /** The code of the configs that are not in a folder. */
    private readonly filesReadOutside: (folder: string) => string[],
  ) {}

  /** Takes note of the shipped ones among some files whose declarations the package changes. */
  noteChangesIn(files: string[]): void {
    const { projectSet } = this;
    // A project that already loads the types publishes what it did.
    const mayChange = (file: string): boolean =>
      gainsEntries(projectSet.adoption, projectSet.ownerOf(file)) && this.isShipped(file);
    const withPackage = projectSet.view("with");
    for (const file of files.filter(mayChange)) if (this.changesIn(withPackage, file).length > 0) this.files.add(file);
  }

  errorsIn(view: View, files: string[]): TracedError[] {
    return files
      .filter((file) => this.files.has(file))
      .flatMap((file) => {
        const home = packageAround(file);
        return this.changesIn(view, file).flatMap(({ name, namesPackage }) => {
          const mustNotName = namesPackage && !bringsTypesPackage(home);
          if (!mustNotName && !(home && this.wordsReadIn(home).has(name))) return [];
          const source = view.draft.syntax(file);
          const statement = source.statements.find((one) => namesDeclaredBy(one).includes(name));
          const span = spanOf(nameIn(statement ?? source.statements.at(-1)!));
          const written = view.draft.isWritten(file, span.start) ? name : "the component";
          return [
            {
              ...span,
              code: 0,
              unpublishable: mustNotName ? ("names-package" as const) : ("read-as-built" as const),
              message: written === "_default" ? "default" : written,
              origin: view.draft.originOf(file, span.start),
              project: this.projectSet.ownerOf(file),
            },
          ];
        });
      });
  }

  /** The names that a file declares otherwise than it did without the package. */
  changesIn(view: View, file: string): { name: string; namesPackage: boolean }[] {
    const [before = "", after = ""] = [this.projectSet.view("without"), view].map((one) => one.declarationText(file));
    if (before === after) return [];
    const earlier = statementsByName(parse("before.d.ts", before));
    return [...statementsByName(parse("after.d.ts", after))].flatMap(([name, statements]) => {
      const [old, text] = [textOf(earlier.get(name)), textOf(statements)];
      return isSameDeclaration(old, text)
        ? []
        : [{ name, namesPackage: IMPORTS_PACKAGE.test(text) && !IMPORTS_PACKAGE.test(old) }];
    });
  }
}

function nameIn(statement: ts.Statement): ts.Node {
  const { name, declarationList } = statement as Partial<ts.FunctionDeclaration> &
    Partial<Pick<ts.VariableStatement, "declarationList">>;
  return declarationList?.declarations[0]?.name ?? name ?? statement;
}
