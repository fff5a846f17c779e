// Compiles the tool into cli/dist, with a copy of the declarations, unless that is up to date.
// Plain JavaScript, since `npm pack` runs it in a fresh clone.
import "./install-tools.mjs";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const output = path.join(root, "cli/dist");
const stamp = path.join(root, "node_modules/.built-cli");

/** @type {(folder: string) => string[]} */
const filesUnder = (folder) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.[cm]?ts$/.test(name))
    .map((name) => path.join(folder, name));

const declarations = [
  "package.json",
  ...fs.readdirSync(root).filter((name) => name.endsWith(".d.ts")),
  ...filesUnder("internal"),
];
const hash = createHash("sha256");
for (const file of [
  ...declarations,
  ...filesUnder("cli/src"),
  "scripts/build-cli.mjs",
  "cli/tsconfig.build.json",
  "tsconfig.node.json",
].sort())
  hash.update(file).update(fs.readFileSync(path.join(root, file)));
const digest = hash.digest("hex");

if (!fs.existsSync(output) || !fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== digest) {
  fs.rmSync(stamp, { force: true });
  fs.rmSync(output, { recursive: true, force: true });
  const tsc = path.join(root, "node_modules/typescript-7.1/bin/tsc");
  // Standard output belongs to the command that follows.
  const { status } = spawnSync(process.execPath, [tsc, "-p", "cli/tsconfig.build.json"], {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
  const texts = declarations.map((file) => [file, fs.readFileSync(path.join(root, file), "utf8")]);
  fs.writeFileSync(path.join(output, "declarations.json"), JSON.stringify(Object.fromEntries(texts)));
  fs.chmodSync(path.join(output, "main.mjs"), 0o755);
  fs.writeFileSync(stamp, digest);
}
