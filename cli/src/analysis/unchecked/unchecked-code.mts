/** Some code that the run does not check. */
export interface UncheckedCode {
  /**
   * - `config`: another config of the repository.
   * - `importers`: TypeScript files with no config above them, of which some import a checked one.
   * - `embedded`: components and the like, of one extension.
   * - `templates`: the files of Angular components.
   */
  kind: "config" | "importers" | "embedded" | "templates";
  files: string[];
  /** Why it cannot be checked, if code of its kind can be. */
  cause?: string;
  /** The command that checks it. */
  checker?: string;
  /** True if a checked project's own build reads it, so that loading the package changes its types. */
  isInBuild: boolean;
  mayImport: (file: string) => boolean;
}
