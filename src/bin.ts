#!/usr/bin/env node
// This file and what it imports directly must load on a Node that is too old for the rest.
import nodeModule from 'node:module';
import { isSupported, relaunch } from './cli/relaunch.ts';

if (isSupported(process.versions.node)) {
  // Node keeps compiled code in the temporary folder, unless NODE_DISABLE_COMPILE_CACHE is set.
  nodeModule.enableCompileCache();
  const { run } = await import('./cli/program.ts');
  await run(process.argv);
} else relaunch();
