// Pairs each new error with the calls that may have caused it and may be edited.
import ts from "typescript";
import type { Problem } from "../project/problems.mts";
import { descendants, spanOf } from "../project/syntax.mts";
import type { Workspace } from "../project/workspace.mts";
import { asTupleMap, type Call } from "../survey/calls.mts";
import { lockOnCode } from "./locks.mts";
import { looseFormsOf } from "./loose-forms.mts";
import type { Fault, Suspect } from "./loosen.mts";
import { regionsBehind } from "./suspects.mts";

export interface TracedFault extends Fault {
  /** The nearest call behind the error, whether it may be edited or not. */
  nearest?: Call;
}

/** How many calls are tried for one error, of those that the trace finds and of the others in its file. */
const MAX_TRACED = 12;
const MAX_NEARBY = 4;

export function traceFaults(workspace: Workspace, calls: Call[], errors: Problem[]): TracedFault[] {
  const [without, withPackage] = [workspace.view("without"), workspace.view("with")];
  const callByNode = new Map<ts.Node, Call | undefined>(calls.map((call) => [call.node, call]));
  const callAt = (node: ts.CallExpression): Call[] => {
    if (!callByNode.has(node)) callByNode.set(node, asTupleMap(node, without, withPackage));
    const call = callByNode.get(node);
    return call?.gains ? [call] : [];
  };
  const suspectByCall = new Map<Call, Suspect>();
  const suspectFor = (call: Call): Suspect =>
    suspectByCall.get(call) ??
    suspectByCall.set(call, { call, forms: looseFormsOf(call, without, withPackage) }).get(call)!;

  return errors.map((error) => {
    if (!workspace.ownFiles.has(error.file)) return { error, suspects: [], tracedCount: 0 };
    const callsIn = (region: ts.Node): Call[] => descendants(region, ts.isCallExpression).flatMap(callAt);
    const traced = [...new Set(regionsBehind(withPackage, error).flatMap(callsIn))].slice(0, MAX_TRACED);
    const distanceOf = ({ node }: Call): number => Math.abs(node.getStart() - error.start);
    const nearby = callsIn(workspace.unedited.syntax(error.file))
      .filter((call) => !traced.includes(call))
      .sort((left, right) => distanceOf(left) - distanceOf(right))
      .slice(0, MAX_NEARBY);
    const editable = (some: Call[]): Suspect[] =>
      some.filter((call) => !lockOnCode(workspace, spanOf(call.node).file)).map(suspectFor);
    const likely = editable(traced);
    return {
      error,
      nearest: traced[0] ?? nearby[0],
      suspects: [...likely, ...editable(nearby)],
      tracedCount: likely.length,
    };
  });
}
