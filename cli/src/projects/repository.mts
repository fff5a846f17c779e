// The files around a project, less those that git ignores.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { globbySync, isGitIgnoredSync } from "globby";
import { workspaceAround } from "./workspaces.mts";
import { manifestIn } from "../common/manifest.mts";
import { foldersFrom } from "../common/paths.mts";

export interface Repository {
  root: string;
  files: string[];
  ignores: (file: string) => boolean;
}

export function repositoryAround(folder: string): Repository {
  const root = git(folder, "rev-parse", "--show-toplevel")?.trim();
  // A folder that is itself ignored, as under a repository of dotfiles, is no part of that repository.
  const isTracked = root && git(folder, "check-ignore", "--quiet", ".") === undefined;
  return isTracked ? gitRepository(fs.realpathSync(root)) : plainFolder(rootWithoutGit(folder));
}

function gitRepository(root: string): Repository {
  const listed = git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard") ?? "";
  const names = listed.split("\0").filter((name) => name !== "" && !name.split("/").includes("node_modules"));
  const files = new Set(names.map((name) => path.join(root, name)));
  return {
    root,
    files: [...files].filter((file) => fs.existsSync(file)),
    // The list also lacks the files of a submodule, which has rules of its own.
    ignores: (file) => !files.has(file) && git(path.dirname(file), "check-ignore", "--quiet", file) !== undefined,
  };
}

function plainFolder(cwd: string): Repository {
  const options = { cwd, ignore: ["**/node_modules"], followSymbolicLinks: false, suppressErrors: true };
  const isIgnored = isGitIgnoredSync(options);
  const files = globbySync(["**", "**/.storybook/**"], options).map((name) => path.join(cwd, name));
  return { root: cwd, files: files.filter((file) => !isIgnored(file)), ignores: isIgnored };
}

function rootWithoutGit(folder: string): string {
  return workspaceAround(folder) ?? foldersFrom(folder).find(manifestIn) ?? folder;
}

/** What git prints, if it is installed and succeeds. */
function git(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync("git", args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  return status === 0 ? stdout : undefined;
}
