import { cpSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { ADDRESS, ROOT, start } from '../support/cli.ts';
import { makeTrack, read, scratch, snapshot, write } from '../support/fixture.ts';

const SLOW = 600_000;
/** A user's shell: the machine's own Node, and nothing that npm set for this checkout. */
const env = {
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) =>
      /^(npm_(package|lifecycle|config_(local_)?prefix|config_allow)|VITEST|NODE_ENV$|BASE_URL$)/.test(name)
        ? [[name, undefined]]
        : [],
    ),
  ),
  PATH: process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(path.delimiter),
  ASTRO_TELEMETRY_DISABLED: '1',
};

async function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = await start(command, args, { cwd, env }).ended;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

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

async function tarball() {
  const folder = scratch();
  await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return path.join(folder, readdirSync(folder)[0]);
}

describe.each([
  ['a tarball', tarball],
  ['a git address', repository],
])('installed from %s', (_, source) => {
  const cwd = write(scratch(), { 'package.json': { private: true, type: 'module' } });
  const installed = path.join(cwd, 'node_modules/trackbook');
  beforeAll(
    async () => void (await run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', await source())),
    SLOW,
  );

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

  it("adds its pages to the user's own Astro site, built and live", { timeout: SLOW }, async () => {
    const track = makeTrack();
    write(cwd, {
      'src/pages/index.astro': '<h1>My own home</h1>',
      'astro.config.mjs': `import trackbook from 'trackbook';
        export default { base: '/learn', outDir: 'site', integrations: [trackbook({ tracks: [${JSON.stringify(track)}] })] };`,
    });
    const astro = path.join(cwd, 'node_modules/.bin/astro');
    await run(cwd, process.execPath, astro, 'build');
    expect(read(cwd, 'site/index.html')).toContain('My own home');
    expect(read(cwd, 'site/tracks/sailor/concepts/index.html')).toContain(
      'href="/learn/tracks/sailor/concepts/knots/"',
    );
    expect(existsSync(path.join(cwd, 'site/_trackbook/search/pagefind.js'))).toBe(true);

    const server = start(process.execPath, [astro, 'dev', '--port', '0', '--host', '127.0.0.1'], { cwd, env });
    onTestFinished(() => void server.child.kill());
    const { origin } = new URL(await server.waitFor(/http:\/\/127\.0\.0\.1:\d+(?=\/)/));
    const get = async (page: string) =>
      (await fetch(`${origin}/learn/${page}`, { headers: { accept: 'text/html' } })).text();
    expect(await get('')).toContain('My own home');
    write(track, { 'concepts/knots/about.md': 'Edited live.' });
    await expect.poll(() => get('tracks/sailor/concepts/knots/'), { timeout: 20_000 }).toContain('Edited live.');
  });
});
