#!/usr/bin/env node
// This file and what it imports directly must load on a Node that is too old for the rest.
import { isSupported, relaunch } from './cli/relaunch.ts';

if (isSupported(process.versions.node)) {
  await (await import('./cli/program.ts')).run(process.argv);
} else relaunch();
