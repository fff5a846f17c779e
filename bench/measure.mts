import { parseErrors, tsc, type Version } from "../scripts/lib/compilers.mts";
import { scratchProject, writeFiles } from "../scripts/lib/scratch.mts";
import type { Subject } from "./subjects.mts";
import type { Program } from "./workloads.mts";

export interface Cost {
  instantiations: number;
  seconds: number;
  megabytes: number;
}

export interface Measurement {
  /** "exact", "loose" (true, but says less), "wrong", or "rejects" or "gives up" with the reason. */
  verdict: string;
  cost?: Cost;
}

const TIME_LIMIT_SECONDS = 120;

/** Too deep, too complex, too large. */
const LIMIT_ERRORS = /TS(2589|2590|2799|2800|2321|2859|5114|5115)\b/;

export function measure(subject: Subject, program: Program, version: Version, repeats: number): Measurement {
  const project = scratchProject({
    files: {},
    entries: subject.entries.length > 0 && program.entry ? [...subject.entries, program.entry] : subject.entries,
    tools: subject.tools,
    options: { skipLibCheck: true },
  });
  // One thread, because each thread of the native compiler instantiates types again.
  const flags = ["-p", ".", "--extendedDiagnostics", ...(version === "7.1" ? ["--singleThreaded"] : [])];
  const check = (code: string): string | undefined => {
    writeFiles(project, { "main.ts": code });
    const { status, output } = tsc(version, flags, project, TIME_LIMIT_SECONDS * 1000);
    return status !== null && /^Instantiations:/m.test(output) ? output : undefined;
  };

  const code = `${subject.header}\n${program.code}`;
  const costs: Cost[] = [];
  for (let repeat = 0; repeat < repeats; repeat++) {
    const output = check(code);
    if (output === undefined) return { verdict: `gives up (crash, or over ${TIME_LIMIT_SECONDS} s)` };
    const limit = LIMIT_ERRORS.exec(output)?.[0];
    if (limit) return { verdict: `gives up (${limit})` };
    const error = /error (TS\d+)/.exec(output)?.[1];
    if (error) return { verdict: `rejects (${error})` };
    costs.push(costOf(output));
  }

  // The verdict has a run of its own, so that its assertions are no part of the cost.
  const judged = check([code, program.isTrue, program.isExact].join("\n"));
  if (judged === undefined) return { verdict: "gives up (on the assertions)" };
  const failedLines = parseErrors(judged, project).map(({ line }) => line);
  const truthLine = code.split("\n").length + 1;
  const verdict = failedLines.includes(truthLine) ? "wrong" : failedLines.length > 0 ? "loose" : "exact";
  return { verdict, cost: costs.sort((left, right) => left.seconds - right.seconds)[Math.floor(repeats / 2)] };
}

function costOf(output: string): Cost {
  const figure = (label: string): number => Number(new RegExp(`^${label}:\\s+([\\d.]+)`, "m").exec(output)?.[1]);
  return {
    instantiations: figure("Instantiations"),
    seconds: figure("Check time"),
    megabytes: figure("Memory used") / 1024,
  };
}
