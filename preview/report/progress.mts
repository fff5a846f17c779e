import type { Project } from "../project/projects.mts";

const LARGE_PROJECT = 100;
const SLOW_MILLISECONDS = 3000;

/** Announces a pass over a project on standard error, and returns a callback that reports on a large or slow one. */
export function progressOf({ configFile, version }: Project, pass: string): (done: number, total: number) => void {
  console.error(`Checking ${configFile} ${pass} (TypeScript ${version})`);
  const started = Date.now();
  return (done, total) => {
    if (total >= LARGE_PROJECT || Date.now() - started > SLOW_MILLISECONDS) console.error(`  ${done}/${total} files`);
  };
}
