// An ESLint rule that refuses import cycles between files. Imports of types count too.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The literal that names a module, if the node is an import, a re-export, import() or an import() type. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  if (ts.isImportTypeNode(node)) return node.argument.literal;
}

const stat = (path) => statSync(path, { throwIfNoEntry: false });

/** The source file that a relative specifier means: "./a.js" is a.ts, a.tsx or a.js. */
function sourceFile(importer, specifier) {
  const path = resolve(dirname(importer), specifier);
  const stem = path.replace(/\.js$/, '');
  return [`${stem}.ts`, `${stem}.tsx`, path].find((file) => /\.(tsx?|m?js)$/.test(file) && stat(file));
}

/** The source files that a text imports, each with the place where it is named. */
function importsIn(file, text) {
  const imports = [];
  const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const visit = (node) => {
    const specifier = specifierOf(node);
    const isOwn = specifier && ts.isStringLiteralLike(specifier) && specifier.text.startsWith('.');
    const target = isOwn && sourceFile(file, specifier.text);
    if (target) imports.push({ target, start: specifier.getStart(tree), end: specifier.end });
    ts.forEachChild(node, visit);
  };
  visit(tree);
  return imports;
}

const saved = new Map();

/** What a file on disk imports. An editor keeps the rule loaded, so a file that has changed is read again. */
function importsOf(file) {
  const changed = stat(file)?.mtimeMs;
  if (changed === undefined) return [];
  if (saved.get(file)?.changed !== changed) {
    saved.set(file, { changed, imports: importsIn(file, readFileSync(file, 'utf8')) });
  }
  return saved.get(file).imports;
}

/** The shortest chain of imports that leads from a file back to it, if there is one. */
function shortestCycle(file, imports) {
  // A Map's iterator also visits what is added meanwhile, which makes this a breadth-first search.
  const chains = new Map(imports.map((step) => [step.target, [step]]));
  for (const [reached, chain] of chains) {
    if (reached === file) return chain;
    for (const step of importsOf(reached)) if (!chains.has(step.target)) chains.set(step.target, [...chain, step]);
  }
}

export const cycles = {
  create: (context) => ({
    Program() {
      const { cwd, filename, sourceCode } = context;
      const cycle = shortestCycle(filename, importsIn(filename, sourceCode.text));
      if (!cycle) return;
      const files = [filename, ...cycle.map(({ target }) => target)];
      context.report({
        loc: { start: sourceCode.getLocFromIndex(cycle[0].start), end: sourceCode.getLocFromIndex(cycle[0].end) },
        message: `Import cycle: ${files.map((file) => relative(cwd, file).replaceAll('\\', '/')).join(' → ')}.`,
      });
    },
  }),
};
