import { cpSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { ADDRESS, ROOT, start } from '../support/cli.ts';
import { makeTrack, scratch, snapshot } from '../support/fixture.ts';
import { emptyProject, env, install, run, SLOW, tarball } from '../support/package.ts';
import { makePracticeTrack, SUMS } from '../support/practice.ts';

/** The working tree as a repository of its own, so that uncommitted changes are tested too. */
async function repository() {
  const folder = scratch();
  for (const name of readdirSync(ROOT).filter((entry) => !/^(\.git|node_modules|lib|dist|\.astro)$/.test(entry))) {
    cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  }
  await run(
    folder,
    'sh',
    '-c',
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -qm test',
  );
  return `git+file://${folder}`;
}

describe.each([
  ['a tarball', tarball],
  ['a git address', repository],
])('installed from %s', (_, source) => {
  const cwd = emptyProject();
  const installed = path.join(cwd, 'node_modules/trackbook');
  beforeAll(async () => void (await install(cwd, await source())), SLOW);

  it('holds compiled code, types and a licence, and leaves Node alone', () => {
    expect(
      readdirSync(installed)
        .filter((name) => name !== 'node_modules')
        .sort(),
    ).toEqual(['LICENSE', 'README.md', 'lib', 'package.json']);
    expect(
      ['lib/index.d.ts', 'lib/schema.json', '../.bin/node'].map((file) => existsSync(path.join(installed, file))),
    ).toEqual([true, true, false]);
  });

  it('has the built-in editor, and says how to add a runtime, which is no diagnostic', { timeout: SLOW }, async () => {
    const out = path.join(scratch(), 'out');
    const tracks = [makePracticeTrack('js', { sums: SUMS.js }), makePracticeTrack('py', { sums: SUMS.py })];
    expect(await run(cwd, 'npx', 'trackbook', 'build', ...tracks, '--out', out, '--strict')).toContain(
      'To let learners run Python in the browser: npm install --save-dev pyodide@314\n',
    );
    const hasEditor = (slug: string) => existsSync(path.join(out, `tracks/${slug}/exercises/sums/edit/index.html`));
    expect([hasEditor('js'), hasEditor('py')]).toEqual([true, false]);
  });

  it('builds, checks and serves a track, and writes into neither that nor itself', { timeout: SLOW }, async () => {
    const track = makeTrack();
    const before = [snapshot(track), snapshot(installed)];
    expect(await run(cwd, 'npx', 'trackbook', 'build', track)).toContain('Built 33 pages');
    expect(await run(cwd, 'npx', 'trackbook', 'check', track)).toBe('No problems found.\n');
    for (const args of [['preview'], ['dev', track]]) {
      const server = start(path.join(cwd, 'node_modules/.bin/trackbook'), [...args, '--port', '0'], { cwd, env });
      onTestFinished(() => void server.child.kill());
      expect(await (await fetch(`${await server.waitFor(ADDRESS)}tracks/sailor/concepts/knots/`)).text()).toContain(
        'All about knots',
      );
      expect((await server.stop()).status).toBe(0);
    }
    expect([snapshot(track), snapshot(installed)]).toEqual(before);
  });
});
