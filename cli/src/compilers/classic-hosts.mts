// Gives the classic compiler its files, and parses each text once.
import path from "node:path";
import type ts from "typescript";
import type { Texts } from "./compiler.mts";

type Parsed = Map<string, ts.SourceFile | undefined>;

/** Every project needs it, so it outlives them. */
const standardLibrary: Parsed = new Map();

/** Much of a program is the declarations of packages, which it can borrow from any project in memory. */
const inMemory = new Set<Parsed>();

/** The programs of a project share each file that they have the same text for. */
export class CachingHosts {
  private readonly fromDisk: Parsed = new Map();
  private readonly replaced: Parsed = new Map();

  constructor(
    private readonly api: typeof ts,
    private readonly options: ts.CompilerOptions,
  ) {}

  with(texts: Texts): ts.CompilerHost {
    const { api, fromDisk, replaced } = this;
    inMemory.add(fromDisk);
    const host = api.createCompilerHost(this.options);
    const { getSourceFile, fileExists, directoryExists, readFile, realpath } = host;
    const libraryPrefix = `${host.getDefaultLibLocation!()}/lib.`;
    const folders = new Set([...texts.keys()].map((file) => path.dirname(file)));
    // A file that is on no disk can still be reached through a linked package.
    const behindLink = (name: string): string =>
      /node_modules.*\.d\.\w+\.ts$/.test(name) ? path.join(realpath!(path.dirname(name)), path.basename(name)) : name;
    host.jsDocParsingMode = api.JSDocParsingMode.ParseForTypeErrors;
    host.fileExists = (name) => texts.has(path.resolve(behindLink(name))) || fileExists(name);
    host.realpath = (name) => realpath!(behindLink(name));
    host.directoryExists = (name) => folders.has(path.resolve(name)) || directoryExists!(name);
    host.readFile = (name) => texts.get(path.resolve(name)) ?? readFile(name);
    host.getSourceFile = (name, settings) => {
      const text = texts.get(path.resolve(name));
      if (text !== undefined) {
        if (replaced.get(name)?.text !== text) replaced.set(name, api.createSourceFile(name, text, settings));
        return replaced.get(name);
      }
      const reading = typeof settings === "object" ? [settings.languageVersion, settings.impliedNodeFormat] : settings;
      const key = `${api.version} ${reading} ${name}`;
      const kept = name.startsWith(libraryPrefix) ? standardLibrary : fromDisk;
      if (!kept.has(key)) {
        const isShared = name.endsWith(".d.ts") && name.includes("/node_modules/");
        const lender = isShared ? [...inMemory].find((parsed) => parsed.has(key)) : undefined;
        kept.set(key, lender ? lender.get(key) : getSourceFile(name, settings));
      }
      return kept.get(key);
    };
    // As in an editor, a referenced project is read from its sources, so it need not be built.
    return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  }

  forget(): void {
    inMemory.delete(this.fromDisk);
    this.fromDisk.clear();
    this.replaced.clear();
  }
}
