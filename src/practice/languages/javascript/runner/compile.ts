import { parse } from '@babel/parser';
import type { Node } from '@babel/types';
import { transform } from 'sucrase';
import { isTypeScript } from '../modules.ts';

/** Its message is all that the learner needs: a file, a line and the code there. */
export class CompileError extends Error {}

export interface Compiled {
  /** CommonJS, with everything on the line that it had in the source. */
  code: string;
  /** The body of each function that is passed to a call, by the line that it starts on. */
  callbacks: Map<number, string>;
}

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;

function listNodes(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (!enters(node)) continue;
    for (const child of Object.values(node).flat()) if (isNode(child)) nodes.push(child);
  }
  return nodes;
}

function errorAt(path: string, source: string, line: number, column: number, message: string): CompileError {
  const text = source.split('\n')[line - 1] ?? '';
  const pointer = `${text.slice(0, column).replace(/[^\t]/g, ' ')}^`;
  return new CompileError(`${path}:${line}:${column + 1}\nSyntaxError: ${message}\n\n${text}\n${pointer}`);
}

/** Sucrase lets many mistakes through, and a browser gives no line for them. Babel's parser finds and places all. */
function parseProgram(path: string, source: string): Node {
  try {
    const plugins = isTypeScript(path) ? (['typescript'] as const) : [];
    const options = { attachComment: false, allowUndeclaredExports: isTypeScript(path), plugins: [...plugins] };
    return parse(source, { ...options, sourceType: 'module' }).program;
  } catch (error) {
    const { loc, message } = error as Error & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    throw errorAt(path, source, loc.line, loc.column, message.replace(/ \(\d+:\d+\)$/, ''));
  }
}

function dedent(text: string): string {
  const lines = text.replace(/^\s*\n|\s+$/g, '').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

function findCallbacks(nodes: Node[], source: string): Map<number, string> {
  const callbacks = new Map<number, string>();
  const passed = nodes.flatMap((node) => (node.type === 'CallExpression' ? node.arguments : []));
  for (const node of passed) {
    if (node.type !== 'ArrowFunctionExpression' && node.type !== 'FunctionExpression') continue;
    const line = node.loc?.start.line ?? 0;
    const body = source.slice(node.body.start ?? 0, node.body.end ?? 0);
    // Outer nodes come first, so a test wins over a callback inside it.
    if (!callbacks.has(line))
      callbacks.set(line, node.body.type === 'BlockStatement' ? dedent(body.slice(1, -1)) : body);
  }
  return callbacks;
}

const hasValue = ({ type }: Node): boolean => /^(Variable|Function|Class|TSEnum)Declaration$/.test(type);
const isFunction = ({ type }: Node): boolean => /Function|Method$/.test(type);

function faultOfPattern(pattern: string, flags: string): string | undefined {
  try {
    new RegExp(pattern, flags);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** What the parser allows but cannot run. Sucrase would drop a namespace, and a browser would give the rest no line. */
function faultOf(node: Node): string | undefined {
  if (node.type === 'RegExpLiteral') return faultOfPattern(node.pattern, node.flags);
  if (node.type === 'MetaProperty' && node.meta.name === 'import') return 'import.meta cannot be used here.';
  if (node.type === 'TSModuleDeclaration' && !node.declare && listNodes(node).some(hasValue))
    return 'A namespace that holds values cannot run here. Use an object instead.';
  return undefined;
}

function findTopLevelAwait(program: Node): Node | undefined {
  const outside = listNodes(program, (node) => !isFunction(node));
  return outside.find((node) => node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await));
}

/** Sucrase hoists `jest.mock` only when `jest` is not imported. Each module has that name anyway. */
function withoutJestImport(source: string): string {
  return source.replace(/import\s*\{[^}]*\}\s*from\s*['"]@jest\/globals['"]/g, (statement) =>
    statement.replace(/([{,]\s*)jest(?=\s*[,}])/, '$1jest as importedJest'),
  );
}

/** Only a test file may await at its top level, since the others are loaded by `require`. */
export function compile(path: string, source: string, isTestFile: boolean): Compiled {
  const program = parseProgram(path, source);
  const nodes = listNodes(program);
  const refuse = ({ loc }: Node, message: string): never => {
    throw errorAt(path, source, loc?.start.line ?? 1, loc?.start.column ?? 0, message);
  };
  for (const node of nodes) {
    const fault = faultOf(node);
    if (fault) refuse(node, fault);
  }
  const awaited = isTestFile ? undefined : findTopLevelAwait(program);
  if (awaited) refuse(awaited, 'Here, await can be used only inside an async function.');

  const { code } = transform(withoutJestImport(source), {
    filePath: path,
    transforms: isTypeScript(path) ? ['typescript', 'imports', 'jest'] : ['imports', 'jest'],
    // A field's initial value may use a parameter property, so then the fields must move into the constructor.
    disableESTransforms: !nodes.some(({ type }) => type === 'TSParameterProperty'),
  });
  return { code, callbacks: findCallbacks(nodes, source) };
}
