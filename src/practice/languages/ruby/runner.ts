import type * as RubyWasm from '@ruby/wasm-wasi/dist/browser';
import { serveRunner } from '../../sandbox/serve-runner.ts';
import harness from './harness.rb';

function evaluateUmd(bytes: ArrayBuffer | undefined): typeof RubyWasm {
  const define = (0, eval)(`(function (exports, module) {${new TextDecoder().decode(bytes)}\nreturn exports })`) as (
    exports: object,
    module: object,
  ) => typeof RubyWasm;
  return define({}, {});
}

serveRunner(async (runtime) => {
  const { DefaultRubyVM } = evaluateUmd(runtime['browser.umd.js']);
  const module = await WebAssembly.compile(runtime['ruby+stdlib.wasm'] ?? new ArrayBuffer(0));
  const { vm } = await DefaultRubyVM(module, { consolePrint: false });
  const runner = vm.eval(harness);
  return (job, reporter) => void runner.call('run', vm.wrap(JSON.stringify(job)), vm.wrap(reporter));
});
