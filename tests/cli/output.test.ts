import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { BIN, buildInto, start, startTrackbook, trackbook } from '../support/cli.ts';
import { makeTrack, read, scratch, snapshot, write } from '../support/fixture.ts';
import { ABOUT } from '../support/site.ts';

const siblings = (out: string) => readdirSync(path.dirname(out));
const manyPages = Object.fromEntries(
  Array.from({ length: 300 }, (_, index) => [`content/p${index}.md`, `Page ${index}`]),
);

it.each<[string, (track: string) => string]>([
  ['a folder of other files', () => write(scratch(), { 'thesis.txt': 'mine' })],
  ['a folder with only hidden files', () => write(scratch(), { '.git/HEAD': 'mine', '.secrets': 'mine' })],
  ["a host's file in a folder below", () => write(scratch(), { 'docs/CNAME': 'mine' })],
  ['the track', (track) => track],
  ["the track's parent", (track) => path.dirname(track)],
  ["a track's sources", (track) => path.join(track, 'concepts/new')],
  ['a file', (track) => path.join(track, 'LICENSE')],
  [
    'a link to the track',
    (track) => {
      const link = path.join(scratch(), 'link');
      symlinkSync(track, link);
      return link;
    },
  ],
])('refuses to write to %s', async (_, outFor) => {
  const track = makeTrack();
  const out = outFor(track);
  const state = () => [snapshot(track), out.startsWith(track) ? undefined : snapshot(out)];
  const before = state();
  expect(await trackbook('build', track, '--out', out)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Give --out a folder'),
  });
  expect(state()).toEqual(before);
});

it('refuses an earlier build that someone has added a file to', async () => {
  const track = makeTrack();
  const out = write(await buildInto(track), { 'tracks/notes.txt': 'mine' });
  expect(await trackbook('build', track, '--out', out)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('tracks/notes.txt'),
  });
  expect(read(out, 'tracks/notes.txt')).toBe('mine');
});

it('removes pages that no longer exist, also in a folder that must stay in place', async () => {
  const [out, smaller] = [
    await buildInto(makeTrack(), '--site', 'https://example.org'),
    makeTrack({ 'content/welcome.md': undefined }),
  ];
  await startTrackbook(['build', smaller, '--out', '.'], { cwd: out }).ended;
  expect(snapshot(out)).toEqual(snapshot(await buildInto(smaller)));
});

it.each([
  { '.git/HEAD': 'ref: refs/heads/pages', CNAME: 'example.org', _headers: '/*', _redirects: '/a /b' },
  { '.git': 'gitdir: ../elsewhere', '.nojekyll': 'Mine.' },
])('keeps %j beside the site, build after build', async (own) => {
  const out = write(path.join(scratch(), 'out'), own);
  await trackbook('build', makeTrack(), '--out', out, '--site', 'https://example.org');
  const smaller = makeTrack({ 'content/welcome.md': undefined });
  const { stdout } = await trackbook('build', smaller, '--out', out);
  const site = snapshot(await buildInto(smaller));
  expect([snapshot(out), siblings(out)]).toEqual([{ ...site, ...own }, ['out']]);
  expect(stdout).toContain(`, ${Object.keys(site).length} files in all`);
});

async function killWhileWriting(out: string) {
  const build = startTrackbook(['build', makeTrack(manyPages), '--out', out]);
  await build.waitFor(/Writing/);
  expect((await build.stop('SIGKILL')).signal).toBe('SIGKILL');
  return path.join(
    path.dirname(out),
    siblings(out).find((name) => name !== 'out')!,
  );
}

it('leaves the previous site whole when killed, and tidies up next time', async () => {
  const track = makeTrack();
  const out = await buildInto(track);
  const before = snapshot(out);
  await killWhileWriting(out);
  expect(snapshot(out)).toEqual(before);
  await trackbook('build', track, '--out', out);
  expect([siblings(out), snapshot(out)]).toEqual([['out'], before]);
});

it('finishes a swap that was cut short, even if the next build fails', async () => {
  const out = await buildInto(makeTrack());
  const before = snapshot(out);
  const work = await killWhileWriting(out);
  renameSync(out, path.join(work, 'ready'));
  mkdirSync(path.join(work, 'old'));
  expect((await trackbook('build', scratch(), '--out', out)).status).toBe(1);
  expect([siblings(out), snapshot(out)]).toEqual([['out'], before]);
});

it('leaves the previous site whole when a file cannot be written', async () => {
  const out = await buildInto(makeTrack());
  const before = snapshot(out);
  // A limit on file size fails a write just as a full disk does.
  const args = [
    '-c',
    'ulimit -f 8; exec "$@"',
    'sh',
    process.execPath,
    BIN,
    'build',
    makeTrack({ [ABOUT]: 'New.' }),
    '--out',
    out,
  ];
  expect(await start('sh', args).ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The site cannot be written'),
  });
  expect([siblings(out), snapshot(out)]).toEqual([['out'], before]);
});

it('ends with one whole site when builds run at once', async () => {
  const tracks = ['One.', 'Two.', 'Three.'].map((text) => makeTrack({ [ABOUT]: text }));
  const out = path.join(scratch(), 'out');
  const results = await Promise.all(tracks.map((track) => trackbook('build', track, '--out', out)));
  expect([results.map(({ status }) => status), siblings(out)]).toEqual([[0, 0, 0], ['out']]);
  const winner = tracks.find((track) =>
    read(out, 'tracks/sailor/concepts/knots/index.html').includes(`<p>${read(track, ABOUT)}</p>`),
  )!;
  expect(snapshot(out)).toEqual(snapshot(await buildInto(winner)));
});

it('does not read its own output back as free pages', async () => {
  const cwd = write(scratch(), { 'README.md': '# Tool' });
  const track = makeTrack();
  for (let run = 0; run < 2; run++)
    await startTrackbook(['build', track, '--content', '.', '--no-cache'], { cwd }).ended;
  expect([existsSync(path.join(cwd, 'dist/docs/index.html')), existsSync(path.join(cwd, 'dist/docs/dist'))]).toEqual([
    true,
    false,
  ]);
});
