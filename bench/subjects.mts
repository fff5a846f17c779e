/** One way to type the two functions. */
export interface Subject {
  name: string;
  /** The entry points of this package to load. */
  entries: string[];
  /** The package that the program imports from. */
  tools: string[];
  header: string;
  fromEntries: string;
  toEntries: string;
}

const builtIns = { tools: [], header: "", fromEntries: "Object.fromEntries", toEntries: "Object.entries" };

function library(name: string, fromEntries: string, toEntries: string): Subject {
  return {
    name,
    entries: [],
    tools: [name],
    header: `import { ${fromEntries}, ${toEntries} } from "${name}";`,
    fromEntries,
    toEntries,
  };
}

export const BUILT_IN: Subject = { name: "TypeScript", entries: [], ...builtIns };
export const THIS_PACKAGE: Subject = { name: "this package", entries: ["."], ...builtIns };

export const SUBJECTS: Subject[] = [
  BUILT_IN,
  THIS_PACKAGE,
  library("remeda", "fromEntries", "entries"),
  library("ts-extras", "objectFromEntries", "objectEntries"),
];
