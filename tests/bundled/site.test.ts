import path from 'node:path';
import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { buildInto, start, trackbook } from '../support/cli.ts';
import { read, scratch, write } from '../support/fixture.ts';
import { root } from './track.ts';

it('is clean under check --strict and generate', async () => {
  expect(await trackbook('check', root, '--strict')).toMatchObject({ status: 0, stdout: 'No problems found.\n' });
  expect(await trackbook('generate', root)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('all up to date'),
  });
});

it('has a zip that runs with the command in its HELP.md, and passes once solved', { timeout: 300_000 }, async () => {
  const zip = readFileSync(
    path.join(await buildInto(root), 'tracks/typescript/exercises/morning-ferry/morning-ferry.zip'),
  );
  const cwd = path.join(write(scratch(), unzipSync(zip)), 'morning-ferry');
  const [, command] = /```sh\n(.+)\n```/.exec(read(cwd, 'HELP.md'))!;
  const run = () => start('sh', ['-c', command], { cwd, env: { npm_config_local_prefix: undefined } }).ended;
  expect(await run()).toMatchObject({ status: 1, stdout: expect.stringMatching(/pass 0\n.*fail [1-9]/) });
  write(cwd, { 'morning-ferry.ts': read(root, 'exercises/concept/morning-ferry/.meta/exemplar.ts') });
  expect(await run()).toMatchObject({ status: 0, stdout: expect.stringMatching(/pass [1-9]\d*\n.*fail 0/) });
});
