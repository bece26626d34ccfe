import { chmodSync } from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { isSupported } from '../../src/cli/relaunch.ts';
import { ADDRESS, BIN, start } from '../support/cli.ts';
import { makeTrack, scratch, write } from '../support/fixture.ts';

/** Runs the binary as if on Node 20, with an npm that does as `script` says. */
function onOldNode(script: string, ...args: string[]) {
  const folder = write(scratch(), {
    npm: `#!/bin/sh\n${script}\n`,
    'old.mjs': "Object.defineProperty(process.versions, 'node', { value: '20.11.0' });",
  });
  chmodSync(path.join(folder, 'npm'), 0o755);
  return start(process.execPath, ['--import', path.join(folder, 'old.mjs'), BIN, ...args], { env: { PATH: folder } });
}

const PROVIDES_NODE = `echo 'v24.21.0${process.execPath}'`;

it('knows which Node is new enough', () => {
  const versions = ['20.20.2', '22.23.3', '22.23.4', '23.11.0', '24.0.0', '26.1.0'];
  expect(versions.filter(isSupported)).toEqual(['22.23.4', '24.0.0', '26.1.0']);
});

it('says so in one line, and passes on arguments and the exit status', async () => {
  const { status, stdout, stderr } = await onOldNode(
    PROVIDES_NODE,
    'check',
    makeTrack({ 'docs/TESTS.md': undefined }),
    '--format',
    'json',
  ).ended;
  expect([status, JSON.parse(stdout).diagnostics.length]).toEqual([1, 1]);
  expect(stderr).toMatch(/^Trackbook needs Node 22.23.4 or later and this is 20.11.0[^\n]*\n$/);
});

it('passes on a signal', async () => {
  const server = onOldNode(PROVIDES_NODE, 'dev', makeTrack(), '--port', '0');
  onTestFinished(() => void server.child.kill());
  const url = await server.waitFor(ADDRESS);
  expect((await server.stop('SIGTERM')).status).toBe(0);
  await expect(fetch(url)).rejects.toThrow();
});

it('says which Node to install when npm cannot help', async () => {
  expect(await onOldNode('exit 1', '--version').ended).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Install Node 24'),
  });
});
