// Installs the development tools if they are missing or out of date. Plain JavaScript, since it runs before any tool.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";

const root = new URL("..", import.meta.url);
const stamp = new URL("node_modules/.installed-lockfile", root);

/** @returns {string} */
function lockfileDigest() {
  return createHash("sha256")
    .update(fs.readFileSync(new URL("package-lock.json", root)))
    .digest("hex");
}

if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== lockfileDigest()) {
  console.error("Installing the development tools...");
  // npm's output goes to standard error, which leaves standard output to the command that follows.
  const { status } = spawnSync(
    "npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --loglevel=error",
    {
      cwd: root,
      shell: true,
      stdio: ["ignore", 2, 2],
    },
  );
  if (status !== 0) process.exit(status ?? 1);
  fs.writeFileSync(stamp, lockfileDigest());
}
