import type { NodePath } from "@babel/traverse";
import type { TracerCall } from "../analysis/call.ts";
import type { Editor } from "./editor.ts";

/**
 * Whether `void (…)` can take an event's place. It is the form used, since after a line with no semicolon
 * a bare `(` would continue that line. It binds less tightly than a call, which matters in a few odd places.
 */
export function canBecomeVoid(path: NodePath): boolean {
  if (path.parent.type === "TSNonNullExpression") return canBecomeVoid(path.parentPath as NodePath);
  const isPower = path.parentPath?.isBinaryExpression({ operator: "**" });
  return !isPower && !["object", "callee", "tag", "superClass"].includes(String(path.key));
}

/** Takes a call out of the build, or returns false if it has to stay. A span gives way to a disabled one. */
export function strip(call: TracerCall, editor: Editor): boolean {
  const { path, kind, args, receiver, hasEffects } = call;
  const { node } = path;
  if (kind === "event" && !hasEffects && canBecomeVoid(path)) {
    editor.replace(node, "void (0", ")");
    return true;
  }
  // These log at levels of their own.
  if (kind === "instrument" && ["result", "error"].some((key) => args?.settings?.has(key))) return false;

  // What is left goes to a tracer that enables nothing, and so acts just as it does when filtered out.
  const silent = editor.silentTracer();
  if (path.parent.type === "Decorator") editor.wrap(node, "(", ")");
  if (receiver === undefined) editor.replace(node.callee, silent, ").instrument");
  else if (hasEffects) editor.wrap(receiver, `${silent}void `, ")");
  else editor.replace(receiver, silent, ")");

  if (hasEffects || args === undefined) return true;
  if (args.text) editor.replace(args.text, '""');
  if (args.fields) editor.replace(args.fields, "void 0");
  // A disabled span stands in for its parent, and so has to know it.
  if (args.options && !args.settings?.has("parent")) editor.replace(args.options, "{", "}");
  return true;
}
