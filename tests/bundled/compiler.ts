import path from 'node:path';
import ts from 'typescript';
import { read, root } from './track.ts';

export interface CompilerError {
  line: number;
  /** As in `TS2322: Type 'string' is not assignable to type 'number'.`, without the lines that elaborate on it. */
  message: string;
}

/** The compiler settings that learners get. A test holds every exercise to the same file. */
export const TSCONFIG = 'exercises/practice/hello-world/tsconfig.json';

/**
 * Checks modules that exist only in memory, keyed by a path in the repository, as one program.
 * Returns a function that gives the errors in one of them.
 */
export function typeCheck(modules: ReadonlyMap<string, string>): (file: string) => CompilerError[] {
  const { compilerOptions } = JSON.parse(read(TSCONFIG)) as { compilerOptions: unknown };
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  const texts = new Map([...modules].map(([file, text]) => [path.resolve(root, file), text]));
  const folders = new Set([...texts.keys()].map((file) => path.dirname(file)));

  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.readFile = (file) => texts.get(path.resolve(file)) ?? ts.sys.readFile(file);
  host.fileExists = (file) => texts.has(path.resolve(file)) || ts.sys.fileExists(file);
  host.directoryExists = (folder) => folders.has(path.resolve(folder)) || ts.sys.directoryExists(folder);
  const program = ts.createProgram([...texts.keys()], options, host);

  return (file) => {
    const source = program.getSourceFile(path.resolve(root, file));
    if (!source) throw new Error(`${file} is not in the program`);
    return ts.getPreEmitDiagnostics(program, source).map(({ start = 0, code, messageText }) => ({
      line: source.getLineAndCharacterOfPosition(start).line + 1,
      message: `TS${code}: ${typeof messageText === 'string' ? messageText : messageText.messageText}`,
    }));
  };
}

export function parse(code: string): ts.SourceFile {
  return ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);
}

/** Strips the types, and turns imports and exports into `require` and `exports`, so that a function can hold the code. */
export function toFunctionBody(code: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.CommonJS };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}
