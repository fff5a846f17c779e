// What each config of the repositories holds, as its own compiler lists it. No config is checked for that.
import path from "node:path";
import { readProject, type Project } from "../check/project.mts";
import { declarationsFor, refersTo } from "../check/references.mts";
import type { RunState } from "../check/run-state.mts";
import { groupBy, memoize } from "../common/collections.mts";
import { foldersFrom } from "../common/paths.mts";
import type { Texts } from "../compilers/compiler.mts";
import { embeddedIn, type Config } from "../projects/configs.mts";
import { usableAmong, type Selection } from "../projects/selection.mts";
import { mentionsCall } from "../text/mentions.mts";
import { isJavaScript, isSourceFile } from "../text/syntax.mts";

export class ConfigIndex {
  /** TypeScript files that no config includes, and that have no config above them either. */
  readonly orphans: string[];
  private readonly unlistedFiles: Map<Config | undefined, string[]>;

  readonly projectOf = memoize((config: Config): Project => readProject(config, this.state, this.stepFor(config)));

  /** What a project's build reads in place of the disk, before any edit. */
  readonly textsInBuildOf = memoize((project: Project): Texts => {
    const referenced = usableAmong([...project.config.referenced], this.selection).map(this.projectOf);
    const declared = referenced
      .filter((other) => refersTo(project, other))
      .flatMap((other) => {
        const variant = this.state.programs.variantOf(other.config, other.overrides, this.textsInBuildOf(other));
        return declarationsFor(project, other, variant);
      });
    return new Map([...project.texts, ...declared]);
  });

  readonly holdsCall = memoize((config: Config): boolean => {
    const { components, source } = this.state;
    // A component that its generator cannot read is in no program.
    const callsUnread = (file: string): boolean => !components.isRead(file) && mentionsCall(source(file).text);
    return this.filesWithCalls(config).length > 0 || embeddedIn(config).some(callsUnread);
  });

  /** A config that stands for the files which ts-node and ts-jest would check with this one's options. */
  readonly unlistedConfigOf = memoize((config: Config): Config | undefined => {
    const candidates = this.unlistedFiles
      .get(config)
      ?.filter((file) => !isJavaScript(file) || config.parsed().options.checkJs);
    const unlisted = candidates?.filter((file) => !this.projectOf(config).codeFiles.has(file));
    const ambient = config.facts.fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file));
    return unlisted?.length ? config.withFiles([...ambient, ...unlisted]) : undefined;
  });

  constructor(
    private readonly state: RunState,
    readonly selection: Selection,
  ) {
    const listed = new Set(selection.all.flatMap(({ facts }) => facts.fileNames));
    const nearest = new Map(
      selection.all
        .filter(({ configFile }) => path.basename(configFile) === "tsconfig.json")
        .map((config) => [path.dirname(config.configFile), config]),
    );
    this.unlistedFiles = groupBy(
      state.files.filter((file) => isSourceFile(file) && !listed.has(file)),
      (file) => {
        const config = nearest.get(foldersFrom(path.dirname(file)).find((folder) => nearest.has(folder))!);
        // A mere list of references has no options to lend.
        const isList = config?.facts.fileNames.length === 0 && Object.keys(config.parsed().options).length <= 1;
        return isList ? undefined : config;
      },
    );
    this.orphans = (this.unlistedFiles.get(undefined) ?? []).filter((file) => !isJavaScript(file));
  }

  filesWithCalls(config: Config): string[] {
    return [...this.projectOf(config).codeFiles].filter(
      (file) => this.state.isSource(file) && this.state.hasCall(file),
    );
  }

  private stepFor({ configFile }: Config): string {
    const { all } = this.selection;
    const index = all.findIndex((config) => config.configFile === configFile);
    return `Reading ${this.state.nameOf(configFile)}, ${index + 1} of ${all.length}`;
  }
}
