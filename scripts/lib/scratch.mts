import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { copyPackage, NAME, specifierOf, toolPath } from "./package.mts";

let parent: string | undefined;

/** A new folder outside the checkout, removed when the process ends. */
export function scratchFolder(files: Record<string, string> = {}): string {
  if (parent === undefined) {
    const created = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "object-entries-")));
    process.on("exit", () => fs.rmSync(created, { recursive: true, force: true }));
    parent = created;
  }
  const folder = fs.mkdtempSync(path.join(parent, "project-"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** Makes an installed development tool resolvable from a folder, under its own name or another. */
export function linkTool(folder: string, tool: string, name: string = tool): void {
  const link = path.join(folder, "node_modules", name);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(toolPath(tool), link, "junction");
}

export interface ProjectSetup {
  files: Record<string, string>;
  entries: string[];
  options?: object;
  tools?: string[];
}

/** A strict project with its own copy of the package, of which it loads the given entry points. */
export function scratchProject({ files, entries, options = {}, tools = [] }: ProjectSetup): string {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    lib: ["es2022"],
    module: "esnext",
    moduleResolution: "bundler",
    moduleDetection: "force",
    skipDefaultLibCheck: true,
    types: entries.map(specifierOf),
    ...options,
  };
  const folder = scratchFolder({ ...files, "tsconfig.json": JSON.stringify({ compilerOptions }) });
  copyPackage(packageIn(folder));
  for (const tool of tools) linkTool(folder, tool);
  return folder;
}

export function packageIn(project: string): string {
  return path.join(project, "node_modules", NAME);
}
