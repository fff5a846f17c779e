import type { Project } from "./projects.mts";

const LARGE_PROJECT = 100;
const STEPS = 10;

/** Announces a pass over a project on standard error, and returns a callback that reports each tenth of a large one. */
export function progressOf({ configFile, compiler }: Project, pass: string): (done: number, total: number) => void {
  console.error(`Checking ${configFile} ${pass} (TypeScript ${compiler.version})`);
  const started = Date.now();
  let reported = 0;
  return (done, total) => {
    const step = Math.floor((done / total) * STEPS);
    const isSlow = Date.now() - started > 3000;
    if (step === reported || (total < LARGE_PROJECT && !isSlow)) return;
    reported = step;
    console.error(`  ${done}/${total} files`);
  };
}
