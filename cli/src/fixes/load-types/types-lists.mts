// Loads entry points through a config's `types` list, and sees to it that no heir of the edited file loses by that.
import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { ConfigIndex } from "../../analysis/config-index.mts";
import type { RunState } from "../../check/run-state.mts";
import { memoize } from "../../common/collections.mts";
import { manifestIn, packageAround } from "../../common/manifest.mts";
import { foldersFrom, isInside } from "../../common/paths.mts";
import { resolveTypesItem } from "../../compilers/types-items.mts";
import { hasFiles, type Config } from "../../projects/configs.mts";
import { canResolve, plugAndPlayAbove } from "../../projects/installed.mts";
import { bringsTypesPackage } from "../../projects/publishing.mts";
import type { Draft } from "../../text/draft.mts";
import { NAME, specifierOf } from "../../types-package/names.mts";
import { lockOnDisk, lockOnShipped } from "../locks.mts";
import { AutomaticTypes } from "./automatic-types.mts";
import { ConfigEditor } from "./config-editor.mts";
import type { Edited, LoadingStep } from "./steps.mts";

const TYPES = ["compilerOptions", "types"];
const TS_NODE_TYPES = ["ts-node", ...TYPES];
const TYPE_ROOTS = ["compilerOptions", "typeRoots"];

export class TypesLists {
  private readonly automatic: (config: Config) => string[] | undefined;

  constructor(
    private readonly state: RunState,
    private readonly index: ConfigIndex,
    /** The configs that the run checks and can mend. */
    private readonly mended: Set<string>,
  ) {
    const automatic = new AutomaticTypes(state, index);
    this.automatic = memoize((config: Config) => automatic.listFor(config));
  }

  lockOn(configFile: string): string | undefined {
    // An alias such as "@generated/*" is no mark.
    const isGenerated = /@generated(?![\w/"-]|\*")/.test(this.state.source(configFile).text);
    const { state } = this;
    // What a shipped config extends reaches its users too.
    const files = [configFile, ...this.heirsOf(configFile, true).map((heir) => heir.configFile)];
    const shipping = files.map((file) => state.shipments.ofConfig(file)).find(Boolean);
    return lockOnDisk(state, configFile) ?? (isGenerated ? "is generated" : lockOnShipped(state, shipping));
  }

  forTsNode(config: Config, entries: string[], draft: Draft): Edited | undefined {
    const { file, items = [] } = tsNodeListOf(config, draft) ?? {};
    const specifiers = entries.map(specifierOf).filter((item) => !items.includes(item));
    if (!file || specifiers.length === 0 || this.lockOn(file)) return undefined;
    // A base that has no edit yet may have heirs that are not to get the types.
    if (file !== config.configFile && !draft.editedFiles.includes(file)) return undefined;
    return {
      draft: draft.with(new ConfigEditor(file, draft.text(file)).addItems(TS_NODE_TYPES, specifiers)),
      steps: [{ file, config: config.configFile, specifiers, way: "ts-node", endsAutomaticTypes: false }],
    };
  }

  hasOwnList(configFile: string, draft: Draft): boolean {
    return new ConfigEditor(configFile, draft.text(configFile)).hasList(TYPES);
  }

  /** An item in the base that a config has its list from, if that suits all the heirs. */
  inBase(config: Config, entries: string[], draft: Draft): Edited | undefined {
    if (this.hasOwnList(config.configFile, draft)) return undefined;
    const specifiers = entries.map(specifierOf);
    for (const base of config.parsed().bases) {
      if (!this.hasOwnList(base, draft) || this.lockOn(base) || isPublishedBase(base, config)) continue;
      const next = this.withItems(base, specifiers, draft);
      const inherits = (heir: Config): boolean =>
        optionsOf(heir, next).types?.length !== optionsOf(heir, draft).types?.length;
      const heirs = this.heirsOf(base, true).filter(inherits);
      const suits = (heir: Config): boolean =>
        !this.index.selection.unusable.has(heir) &&
        this.isSound(heir, config, draft, next) &&
        (this.mended.has(heir.configFile) || !this.index.holdsCall(heir));
      if (inherits(config) && [config, ...heirs].every(suits))
        return {
          draft: next,
          steps: [{ file: base, config: config.configFile, specifiers, way: "item", endsAutomaticTypes: false }],
        };
    }
    return undefined;
  }

  /** An item in a config's own list, which is made if need be. An heir that cannot take it keeps what it had. */
  inConfig(config: Config, entries: string[], draft: Draft): Edited | undefined {
    if (this.lockOn(config.configFile) || !this.typesOf(config, draft)) return undefined;
    const edited = this.withOwnList(config, entries.map(specifierOf), draft, draft);
    if (!this.isSound(config, config, draft, edited.draft)) return undefined;
    const depthOf = (heir: Config): number => heir.parsed().bases.length;
    for (const heir of this.heirsOf(config.configFile, false).sort((a, b) => depthOf(a) - depthOf(b))) {
      if (this.isSound(heir, config, draft, edited.draft)) continue;
      if (this.lockOn(heir.configFile) || !this.typesOf(heir, draft)) return undefined;
      const kept = this.withOwnList(heir, [], draft, edited.draft);
      if (!this.isSound(heir, config, draft, kept.draft)) return undefined;
      edited.draft = kept.draft;
      edited.steps.push(...kept.steps);
    }
    return edited;
  }

  /** The list has what the config loaded in `before`, since a new list replaces an inherited one. */
  private withOwnList(config: Config, specifiers: string[], before: Draft, start: Draft): Edited {
    const { configFile: file } = config;
    const had = optionsOf(config, before);
    const editor = (draft: Draft): ConfigEditor => new ConfigEditor(file, draft.text(file));
    const way = specifiers.length > 0 ? "item" : "keeps";
    const step: LoadingStep = { file, config: file, specifiers, way, endsAutomaticTypes: false };
    let draft = start;
    if (!editor(draft).hasList(TYPES)) {
      const types = this.typesOf(config, before)!;
      draft = draft.with(editor(draft).addOption("types", types));
      Object.assign(step, {
        way: specifiers.length > 0 ? "list" : "keeps",
        makesList: true,
        endsAutomaticTypes: config.loadsAllTypes && !had.types,
      });
    }
    if (specifiers.length > 0) draft = this.withItems(file, specifiers, draft);

    // With `typeRoots`, an item is looked up only there.
    const relative = (folder: string): string =>
      `./${path.relative(path.dirname(file), folder).replaceAll(path.sep, "/")}`.replace(/^\.\/(?=\.\.)/, "");
    const holder = specifiers.length > 0 && had.typeRoots && !findsPackage(config, had) ? [nodeModulesOf(config)] : [];
    if (had.typeRoots && String([...had.typeRoots, ...holder]) !== String(optionsOf(config, draft).typeRoots)) {
      step.typeRoots = [...had.typeRoots, ...holder].map(relative);
      const own = editor(draft);
      draft = draft.with(
        own.hasList(TYPE_ROOTS)
          ? own.addItems(TYPE_ROOTS, holder.map(relative))
          : own.addOption("typeRoots", step.typeRoots),
      );
    }
    return { draft, steps: [step] };
  }

  private withItems(file: string, items: string[], draft: Draft): Draft {
    return draft.with(new ConfigEditor(file, draft.text(file)).addItems(TYPES, items));
  }

  /** What a list must have to stand for all that a config loads, if any list can. */
  private typesOf(config: Config, draft: Draft): string[] | undefined {
    return optionsOf(config, draft).types ?? (config.loadsAllTypes ? this.automatic(config) : []);
  }

  /** True if a config loses no item by an edit that is made for another, and can resolve each that it gains. */
  private isSound(config: Config, editedFor: Config, before: Draft, after: Draft): boolean {
    const [had, has] = [optionsOf(config, before), optionsOf(config, after)];
    const loadsWholeRoots = has.types ? has.types.includes("*") : config.loadsAllTypes;
    if (loadsWholeRoots && String(had.typeRoots) !== String(has.typeRoots)) return false;
    // A base's `${configDir}` is another folder for each heir, which a list that is written out loses.
    if (had.typeRoots?.some((root, index) => path.relative(root, has.typeRoots?.[index] ?? "") !== "")) return false;
    if (String(had.types) === String(has.types)) return true;
    const [earlier, now] = [this.typesOf(config, before), has.types ?? []];
    // Of two packages that declare one global, the first wins.
    if (!earlier || String(now.filter((name) => earlier.includes(name))) !== String(earlier)) return false;
    // An install of one package of a workspace lacks what another has brought.
    const isInSamePackage = packageAround(config.configFile) === packageAround(editedFor.configFile);
    const resolves = (name: string): boolean => {
      if (!name.startsWith(NAME))
        return isInSamePackage && resolveTypesItem(config.api, config.configFile, has, name) !== undefined;
      // The edits are planned before a missing install is reported.
      const isInstalled = canResolve(config.configFile, []) || !canResolve(editedFor.configFile, []);
      return isInstalled && findsPackage(config, has);
    };
    return now.every((name) => earlier.includes(name) || resolves(name));
  }

  private heirsOf(base: string, withBase: boolean): Config[] {
    const { all, unusable } = this.index.selection;
    return all.filter(
      (config) =>
        hasFiles(config) &&
        (withBase || !unusable.has(config)) &&
        (config.parsed().bases.includes(base) || (withBase && config.configFile === base)),
    );
  }
}

export function optionsOf(config: Config, draft: Draft): ts.CompilerOptions {
  return config.parsed(draft.texts).options;
}

/** ts-node takes the nearest list in a section of its own in place of the compiler's. */
export function tsNodeListOf(config: Config, draft: Draft): { file: string; items: string[] } | undefined {
  for (const file of [config.configFile, ...config.parsed().bases]) {
    const editor = new ConfigEditor(file, draft.text(file));
    if (editor.hasList(TS_NODE_TYPES)) return { file, items: editor.itemsIn(TS_NODE_TYPES) };
  }
  return undefined;
}

/** True if an item that names the types package is looked up where that is, or will be. */
export function findsPackage(config: Config, { typeRoots }: ts.CompilerOptions): boolean {
  if (!typeRoots) return true;
  const holder = nodeModulesOf(config);
  return !plugAndPlayAbove(path.dirname(config.configFile)) && typeRoots.some((root) => path.resolve(root) === holder);
}

function nodeModulesOf({ configFile }: Config): string {
  const home = foldersFrom(path.dirname(configFile)).find((folder) =>
    fs.existsSync(path.join(folder, "node_modules", NAME)),
  );
  return path.join(home ?? packageAround(configFile) ?? path.dirname(configFile), "node_modules");
}

/** A package of shared configs may have heirs outside the repository. */
function isPublishedBase(base: string, { configFile }: Config): boolean {
  const home = packageAround(base);
  return home !== undefined && !isInside(home, configFile) && !manifestIn(home)?.private && !bringsTypesPackage(home);
}
