import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import ts from "typescript";
import type { Entry, Package } from "../workspace.ts";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The report of every entry point, by its file name, read from the built declarations. */
export function apiReports(packages: readonly Package[]): Map<string, string> {
  const entries = packages.flatMap(({ directory, entries }) =>
    entries.map((entry) => ({ entry, directory, types: join(directory, "dist", `${entry.name}.d.ts`) })),
  );
  for (const { types } of entries) {
    if (!existsSync(types)) throw new Error(`${relative(".", types)} is missing; run "pnpm build"`);
  }
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  return new Map(
    entries.map(({ entry, directory, types }) => [
      `${entry.specifier.replace("@trace/", "").replaceAll("/", ".")}.api.md`,
      report(
        entry,
        program.getSourceFile(types) as ts.SourceFile,
        join(directory, "dist"),
        program.getTypeChecker(),
      ),
    ]),
  );
}

function report({ specifier }: Entry, file: ts.SourceFile, dist: string, checker: ts.TypeChecker): string {
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent !== undefined && ts.isSourceFile(node.parent))
      .filter((node) => join(node.getSourceFile().fileName).startsWith(dist + sep));

  const module = checker.getSymbolAtLocation(file);
  const exports = (module ? checker.getExportsOfModule(module) : []).toSorted(byName);
  const exported = new Set(exports.map(resolve));

  // A type that an export mentions is promised too, whether or not it is exported itself.
  const reached = new Set(exported);
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol !== undefined && statementsOf(resolve(symbol)).length > 0) reached.add(resolve(symbol));
    node.forEachChild(visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);

  const print = (symbols: readonly ts.Symbol[]): string[] =>
    symbols.toSorted(byName).flatMap(statementsOf).map(text);
  const names = exports.map((symbol) => {
    const original = resolve(symbol);
    const isType = statementsOf(original).length > 0 && (original.flags & ts.SymbolFlags.Value) === 0;
    const renamed = statementsOf(original).length > 0 && original.name !== symbol.name;
    const typeOnly = isType || symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const mark = statementsOf(original).some(isInternal) ? " // @internal" : "";
    return `${typeOnly ? "type " : ""}${renamed ? `${original.name} as ` : ""}${symbol.name}${mark}`;
  });
  const files = new Set([file, ...[...reached].flatMap(statementsOf).map((node) => node.getSourceFile())]);
  const augmentations = [...files].flatMap(({ statements }) => statements.filter(isAugmentation)).map(text);

  return [
    `# ${specifier}\n\nWritten by \`pnpm update:api\`.\n`,
    section("Exports", names, "\n"),
    section("Declarations", print([...exported])),
    section("Mentioned but not exported", print([...reached].filter((symbol) => !exported.has(symbol)))),
    section("Added to other modules", augmentations),
  ].join("");
}

function isAugmentation(node: ts.Node): boolean {
  if (!ts.isModuleDeclaration(node)) return false;
  return ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}

function isInternal(node: ts.Node): boolean {
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");
}

/** A declaration without its comments, under a line that says whether it, or which of its members, is internal. */
function text(node: ts.Node): string {
  const code = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  if (isInternal(node)) return `// @internal\n${code}`;
  const members: readonly ts.NamedDeclaration[] =
    ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) ? node.members : [];
  const names = members.filter(isInternal).map(({ name }) => name?.getText() ?? "constructor");
  return names.length === 0 ? code : `// @internal: ${names.join(", ")}\n${code}`;
}

function section(title: string, items: readonly string[], separator = "\n\n"): string {
  return items.length === 0 ? "" : `\n## ${title}\n\n\`\`\`ts\n${items.join(separator)}\n\`\`\`\n`;
}

function byName(a: ts.Symbol, b: ts.Symbol): number {
  return a.name.localeCompare(b.name, "en");
}
