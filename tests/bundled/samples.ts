import type { Code } from 'mdast';
import remarkParse from 'remark-parse';
import ts from 'typescript';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { type CompilerError, parse } from './compiler.ts';

export interface Sample {
  /** The line of the Markdown file on which the code starts. */
  line: number;
  code: string;
}

/** The TypeScript in a document, including what lies in admonitions and in quoted Markdown source. */
export function findSamples(markdown: string, linesBefore = 0): Sample[] {
  const samples: Sample[] = [];
  visit(unified().use(remarkParse).parse(markdown), 'code', ({ lang, value, position }: Code) => {
    const fence = linesBefore + (position?.start.line ?? 0);
    if (/^(ts|typescript)$/i.test(lang ?? '')) samples.push({ line: fence + 1, code: value });
    else if (/^(exercism\/|markdown$|md$)/.test(lang ?? '')) samples.push(...findSamples(value, fence));
  });
  return samples;
}

/** A comment of the form `// Error TS2322: …` claims that error for the nearest line of code above it. */
export function claimedErrors(code: string): CompilerError[] {
  const errors: CompilerError[] = [];
  let line = 0;
  for (const [index, text] of code.split('\n').entries()) {
    const message = /^\s*\/\/ Error (TS\d+: .+)$/.exec(text)?.[1];
    if (message) errors.push({ line, message });
    else line = index + 1;
  }
  return errors;
}

/** Rewrites each top-level `expression; // => value` as `claim(expression, value)`. */
export function withValueChecks(code: string): string {
  return parse(code).statements.reduceRight((text, statement) => {
    const comment = /^ *\/\/ => (.+)/.exec(code.slice(statement.end));
    if (!comment || !ts.isExpressionStatement(statement)) return text;
    const check = `claim(${statement.expression.getText()}, ${comment[1]});`;
    return text.slice(0, statement.getStart()) + check + text.slice(statement.end + comment[0].length);
  }, code);
}

/** An import of everything that a solution exports and the sample does not declare for itself. */
export function importFromSolution(code: string, solution: string, specifier: string): string {
  const own = new Set(parse(code).statements.flatMap(declaredNames));
  const names = parse(solution)
    .statements.filter((statement) => statement.getText().startsWith('export '))
    .flatMap(declaredNames)
    .filter((name) => !own.has(name));
  return `import { ${names.join(', ')} } from '${specifier}';`;
}

function declaredNames(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  const named =
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement);
  return named && statement.name ? [statement.name.text] : [];
}
