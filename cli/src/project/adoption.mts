// The two ways in which a run gives projects the package: as a trial, or as their own files will load it.
import type { SetUp, Texts } from "../compilers/compiler.mts";
import type { Draft } from "./draft.mts";
import { BUILT_IN_FILE, entriesBeyond, rootsFor } from "./entries.mts";
import { remembered } from "./lists.mts";
import { entriesLoadedBy, type Member } from "./member.mts";

export interface Adoption {
  /** The edits to configs and declaration files that load the entry points, if the run makes any. */
  loading?: Draft;
  /** The members that are checked as they are, and do not get the entry points. */
  bystanders: ReadonlySet<Member>;
  wantedBy(member: Member): string[];
  /** A member with the package. Some trials also need TypeScript's own signatures under another name. */
  give(member: Member, needsBuiltIn: boolean): { setUp: SetUp; texts: Texts };
}

/** Puts the tool's own copy into each program. Without a list, each gets the main entry point and those that it loads. */
export function injecting(entries: string[] | undefined): Adoption {
  const wantedBy = (member: Member): string[] => entries ?? entriesBeyond([], [".", ...entriesLoadedBy(member)]);
  const give = remembered((member: Member) => ({
    setUp: { ...member.setUp, roots: [...member.setUp.roots, ...rootsFor(wantedBy(member))] },
    texts: member.standIns,
  }));
  return { bystanders: new Set(), wantedBy, give };
}

/** A member's set-ups are kept while they stay the same, and with them all that its programs have answered. */
const setUps = new WeakMap<Member, (settings: string) => SetUp>();

/** Injects nothing: each program is what the edited files make of it. */
export function asOnDisk(entries: string[], loading: Draft, bystanders: ReadonlySet<Member>): Adoption {
  const edited = loading.texts;
  const given = remembered((member: Member) => {
    const { project, setUp } = member;
    const { files, options } = project.layout(edited);
    const listed = new Set(project.layout().files);
    const roots = [...files, ...setUp.roots.filter((root) => !listed.has(root))];
    const isSeen = ([file]: [string, string]): boolean => member.seen.has(file) || files.includes(file);
    if (!setUps.has(member))
      setUps.set(
        member,
        remembered((settings: string) => JSON.parse(settings) as SetUp),
      );
    const setUpWith = (more: string[]): SetUp =>
      setUps.get(member)!(
        JSON.stringify({ roots: [...roots, ...more], options: { ...setUp.options, types: options.types } }),
      );
    return { plain: setUpWith([]), forTrials: setUpWith([BUILT_IN_FILE]), texts: new Map([...edited].filter(isSeen)) };
  });
  return {
    loading,
    bystanders,
    wantedBy: (member) => entriesBeyond([], [...entriesLoadedBy(member), ...(bystanders.has(member) ? [] : entries)]),
    give(member, needsBuiltIn) {
      const { plain, forTrials, texts } = given(member);
      return { setUp: needsBuiltIn ? forTrials : plain, texts };
    },
  };
}
