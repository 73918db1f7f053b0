import type { Options } from "tsup";
import ts from "typescript";

/** `restoreConstants` as a step of a tsup build. */
export const constantsPlugin: NonNullable<Options["plugins"]>[number] = {
  name: "constants",
  renderChunk: (code) => ({ code: restoreConstants(code) }),
};

/**
 * Turns each top-level `var` of a bundle that is never assigned again back into a `const`. esbuild writes
 * every constant and class as a `var`, which V8 must load and check at each use: a tenth of a log call's time.
 */
export function restoreConstants(code: string): string {
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest);
  const assigned = assignedNames(file);
  const isConstant = ({ name, initializer }: ts.VariableDeclaration): boolean =>
    initializer !== undefined && namesIn(name).every((one) => !assigned.has(one));

  let result = code;
  for (const statement of file.statements.filter(ts.isVariableStatement).reverse()) {
    const start = statement.declarationList.getStart(file);
    if (code.startsWith("var ", start) && statement.declarationList.declarations.every(isConstant)) {
      result = `${result.slice(0, start)}const${result.slice(start + "var".length)}`;
    }
  }
  return result;
}

/** Scopes are ignored, so a local that is assigned also keeps a top-level variable of its name as it is. */
function assignedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const target = targetOf(node);
    if (target !== undefined) for (const name of namesIn(target)) names.add(name);
    node.forEachChild(visit);
  };
  visit(file);
  return names;
}

function targetOf(node: ts.Node): ts.Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined;
  }
  const loops = ts.isForInStatement(node) || ts.isForOfStatement(node);
  return loops && !ts.isVariableDeclarationList(node.initializer) ? node.initializer : undefined;
}

/** The variables in a name or a pattern. Assigning to a property leaves its object's variable alone. */
function namesIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return [];
  const names: string[] = [];
  node.forEachChild((child) => void names.push(...namesIn(child)));
  return names;
}
