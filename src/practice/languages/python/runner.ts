import type { loadPyodide } from 'pyodide';
import type { Reporter, Runtime } from '../../sandbox/protocol.ts';
import { serveRunner } from '../../sandbox/serve-runner.ts';
import harness from './harness.py';
import pytest from './pytest.py';

type Options = NonNullable<Parameters<typeof loadPyodide>[0]>;

/** Pyodide's own type for this needs Emscripten's types. */
interface FileSystem {
  mkdirTree(path: string): void;
  writeFile(path: string, text: string): void;
}

/** Pyodide wants an address to fetch its files from. No request is made: see `start`. */
const HOME = 'https://runtime.invalid/';

/** Evaluates an ES module that has no imports, since the sandbox's policy allows no source to import one from. */
function evaluate<Value>(bytes: ArrayBuffer | undefined, exported: RegExp): Value {
  const source = new TextDecoder().decode(bytes).replaceAll('import.meta.url', JSON.stringify(HOME));
  const body = source.replace(exported, ';return $1;');
  return (0, eval)(`(function () {"use strict";${body}\n})()`) as Value;
}

async function start(runtime: Runtime): ReturnType<typeof loadPyodide> {
  const load = evaluate<typeof loadPyodide>(runtime['pyodide.mjs'], /export\s*\{[^}]*?([\w$]+) as loadPyodide[^}]*\}/);
  const createPyodideModule = evaluate<Options['createPyodideModule']>(
    runtime['pyodide.asm.mjs'],
    /export default ([\w$]+)/,
  );
  const { fetch } = globalThis;
  const fromMemory = (url: URL | string): Promise<Response> => {
    const headers = { 'content-type': 'application/wasm' };
    return Promise.resolve(new Response(runtime[String(url).slice(HOME.length)], { headers }));
  };
  Object.assign(globalThis, { fetch: fromMemory });
  const pyodide = await load({ indexURL: HOME, createPyodideModule });
  Object.assign(globalThis, { fetch });
  return pyodide;
}

serveRunner(async (runtime) => {
  const pyodide = await start(runtime);
  const files = pyodide.FS as FileSystem;
  files.mkdirTree('/harness');
  files.writeFile('/harness/pytest.py', pytest);
  files.writeFile('/harness/trackbook_harness.py', harness);
  const run = pyodide.runPython('import sys; sys.path.append("/harness"); from trackbook_harness import run; run') as (
    job: string,
    reporter: Reporter,
  ) => void;
  return (job, reporter) => run(JSON.stringify(job), reporter);
});
