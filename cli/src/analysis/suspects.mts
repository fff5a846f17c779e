// Finds the calls that may have caused an error.
import ts from "../compilers/typescript.cjs";
import { distinct, type TracedError } from "../check/errors.mts";
import { descendants, nodeAround } from "../text/syntax.mts";
import type { View } from "../check/view.mts";
import type { ProjectSet } from "../check/project-set.mts";
import { asTupleMap, type Call } from "./calls.mts";
import type { Tracer } from "./trace.mts";

/** How many calls are tried for one error, of those that the trace finds and of the others in its file. */
const MAX_TRACED = 12;
const MAX_NEARBY = 4;

export interface BlamedError {
  error: TracedError;
  /** The likeliest first. */
  suspects: Call[];
}

export class Suspects {
  readonly blamed: BlamedError[];
  private readonly callByNode: Map<ts.Node, Call | undefined>;
  private readonly callsByRegion = new Map<ts.Node, Call[]>();
  private views?: [View, View];

  constructor(
    private readonly projectSet: ProjectSet,
    private readonly tracer: Tracer,
    calls: Call[],
    newErrors: TracedError[],
  ) {
    projectSet.state.progress("Tracing the new errors");
    this.callByNode = new Map(calls.map((call) => [call.node, call]));
    const withPackage = projectSet.view("with");
    this.views = [projectSet.view("without"), withPackage];
    this.blamed = distinct(newErrors).map((error) => ({ error, suspects: this.behind(withPackage, error) }));
    // Trials end these views. From here on, only a `map` that has been seen is a suspect.
    this.views = undefined;
  }

  /** The error is one that the view has. */
  behind(view: View, error: TracedError): Call[] {
    if (!this.projectSet.sourceFiles.has(error.file)) return [];
    const { unedited } = this.projectSet;
    const distanceOf = ({ node }: Call): number =>
      Math.max(node.pos - error.origin.end, error.origin.end - node.end, 0);
    const nearestIn = (region: ts.Node): Call[] =>
      this.callsIn(region).toSorted((left, right) => distanceOf(left) - distanceOf(right));
    const regions = this.tracer
      .behind(view, error)
      .map((span) => nodeAround<ts.Node>(unedited.syntax(span.file), span));
    const traced = [...new Set(regions.flatMap(nearestIn))].slice(0, MAX_TRACED);
    const nearby = nearestIn(unedited.syntax(error.file)).filter((call) => !traced.includes(call));
    return [...traced, ...nearby.slice(0, MAX_NEARBY)];
  }

  private callsIn(region: ts.Node): Call[] {
    if (!this.callsByRegion.has(region)) {
      const calls = descendants(region, ts.isCallExpression).flatMap((node) => {
        if (this.views && !this.callByNode.has(node)) this.callByNode.set(node, asTupleMap(node, ...this.views));
        const call = this.callByNode.get(node);
        return call?.gains ? [call] : [];
      });
      this.callsByRegion.set(region, calls);
    }
    return this.callsByRegion.get(region)!;
  }
}
