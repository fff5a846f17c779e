// What each config of the repositories holds, as its own compiler lists it. No config is checked for that.
import path from "node:path";
import { codeOf, readProject, type Project } from "../check/project.mts";
import type { RunState } from "../check/run-state.mts";
import { groupBy, memoize } from "../common/collections.mts";
import { foldersFrom } from "../common/manifest.mts";
import { embeddedIn, type Config } from "../projects/configs.mts";
import type { Selection } from "../projects/selection.mts";
import { mentionsCall } from "../text/mentions.mts";
import { isJavaScript, isSourceFile } from "../text/syntax.mts";

export class ConfigIndex {
  /** TypeScript files that no config includes, and that have no config above them either. */
  readonly orphans: string[];
  private readonly projects = new Map<Config, Project>();
  private readonly looseFiles: Map<Config | undefined, string[]>;

  /** The files of its program that a changed type can pass through. */
  readonly codeOf = memoize(
    (config: Config): Set<string> =>
      this.projects.get(config)?.code ?? codeOf(config, this.state, this.stepFor(config)),
  );

  readonly holdsCall = memoize((config: Config): boolean => {
    const { state } = this;
    const callsInText = (file: string): boolean => mentionsCall(state.source(file).text);
    // What a config lists is known without a program. A text is parsed only once its generator has had its turn.
    if ([...config.facts.fileNames.filter(isSourceFile), ...embeddedIn(config)].some(callsInText))
      this.projectOf(config);
    const unread = embeddedIn(config).filter((file) => !state.components.isRead(file));
    return this.filesWithCalls(config).length > 0 || unread.some(callsInText);
  });

  /** A config that stands for the files which ts-node and ts-jest would check with this one's options. */
  readonly looseConfigOf = memoize((config: Config): Config | undefined => {
    const candidates = this.looseFiles
      .get(config)
      ?.filter((file) => !isJavaScript(file) || config.parsed().options.checkJs);
    const loose = candidates?.filter((file) => !this.codeOf(config).has(file));
    const ambient = config.facts.fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file));
    return loose?.length ? config.withFiles([...ambient, ...loose]) : undefined;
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
    this.looseFiles = groupBy(
      state.files.filter((file) => isSourceFile(file) && !listed.has(file)),
      (file) => {
        const config = nearest.get(foldersFrom(path.dirname(file)).find((folder) => nearest.has(folder))!);
        // A mere list of references has no options to lend.
        const isList = config?.facts.fileNames.length === 0 && Object.keys(config.parsed().options).length <= 1;
        return isList ? undefined : config;
      },
    );
    this.orphans = (this.looseFiles.get(undefined) ?? []).filter((file) => !isJavaScript(file));
  }

  projectOf(config: Config): Project {
    if (!this.projects.has(config)) this.projects.set(config, readProject(config, this.state, this.stepFor(config)));
    return this.projects.get(config)!;
  }

  filesWithCalls(config: Config): string[] {
    return [...this.codeOf(config)].filter((file) => this.state.isOwn(file) && this.state.hasCall(file));
  }

  private stepFor({ configFile }: Config): string {
    const { all } = this.selection;
    const index = all.findIndex((config) => config.configFile === configFile);
    return `Reading ${this.state.nameOf(configFile)}, ${index + 1} of ${all.length}`;
  }
}
