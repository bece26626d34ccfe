import { chmodSync, existsSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { commitAll, exercismTrack, git, ROWING, runIn } from '../configlet/support.ts';
import { read, scratch, snapshot, uuid, write } from '../support/fixture.ts';

const ABOUT = 'concepts/knots/about.md';

async function since(cwd: string, args = 'check --since HEAD') {
  const { status, stdout } = await runIn(cwd, `${args} --format json`);
  const { diagnostics } = JSON.parse(stdout);
  return {
    status,
    found: diagnostics.map(({ file, line, rule }) => `${file}:${file.endsWith('.md') ? line : ''} ${rule}`),
  };
}

function editJson(track: string, file: string, edit: (value) => unknown) {
  const value = JSON.parse(read(track, file));
  edit(value);
  write(track, { [file]: value });
}

it('reports only what is new, though lines, entries and files moved, and touches nothing', async () => {
  const track = exercismTrack(
    { [ABOUT]: '# About\n\nOld [a][b].\n', 'content/first.md': 'Old [c][d].\n' },
    (config) => (config.exercises.practice[1].difficulty = 11),
  );
  commitAll(track);
  write(track, { [ABOUT]: '# About\n\nNew [a][b].\n\nOld [a][b].\n', 'content/untracked.md': '[e][f]' });
  renameSync(path.join(track, 'content/first.md'), path.join(track, 'content/renamed.md'));
  editJson(track, 'config.json', (config) => config.exercises.practice.reverse());
  const before = snapshot(track);
  expect(await since(track)).toEqual({
    status: 0,
    found: [`${ABOUT}:3 undefined-reference`, 'content/untracked.md:1 undefined-reference'],
  });
  expect(snapshot(track)).toEqual(before);
});

it('finds a fault that an edit causes in another file, or moves to another entry', async () => {
  const track = exercismTrack(
    { [ABOUT]: '[a](/tracks/sailor/concepts/sails#using-sails)\n' },
    (config) => (config.exercises.practice[1].difficulty = 11),
  );
  write(commitAll(track), { 'concepts/sails/about.md': '# About\n\nNo sections.\n' });
  write(track, { 'concepts/sails/introduction.md': '# Introduction\n\nNone.\n' });
  editJson(track, 'config.json', ({ exercises: { practice } }) => {
    practice[0].difficulty = 11;
    practice[1].difficulty = 1;
  });
  expect(await since(track)).toEqual({ status: 1, found: [`${ABOUT}:1 dead-anchor`, 'config.json: invalid-value'] });
});

it('finds a UUID that changed, unless it had to', async () => {
  const track = commitAll(exercismTrack({}, (config) => (config.concepts[0].uuid = 'wrong')));
  editJson(track, 'config.json', (config) => {
    config.concepts[0].uuid = uuid();
    config.exercises.practice[3].uuid = uuid();
  });
  editJson(track, `${ROWING}/.articles/config.json`, ({ articles }) => (articles[0].uuid = uuid()));
  const found = ['config.json: changed-uuid', `${ROWING}/.articles/config.json: changed-uuid`];
  expect(await since(track)).toEqual({ status: 1, found });
  expect(await since(track, 'lint --since HEAD')).toEqual({ status: 0, found });
});

it("takes a track and a content folder below the repository's root, and a track that is new", async () => {
  const repository = path.dirname(exercismTrack({ [ABOUT]: '[a][b]', '../guides/old.md': '[a][b]' }));
  write(commitAll(repository), { 'guides/new.md': '[a][b]' });
  expect((await since(repository, 'check track --content guides --since HEAD')).found).toEqual([
    'new.md:1 undefined-reference',
  ]);
  renameSync(path.join(repository, 'track'), path.join(repository, 'other'));
  expect((await since(repository, 'check other --since HEAD')).found).toEqual([`${ABOUT}:1 undefined-reference`]);
});

it('repairs only what is new', async () => {
  const mistyped = '~~~exercism-note\nHi\n~~~\n';
  const track = write(commitAll(exercismTrack({ [ABOUT]: mistyped })), { 'content/new.md': mistyped });
  expect(await since(track, 'check --since HEAD --fix')).toEqual({ status: 0, found: [] });
  expect([read(track, ABOUT), read(track, 'content/new.md')]).toEqual([mistyped, mistyped.replace('-', '/')]);
});

it('fails on a config.json that was broken already, on no repository, and on no commit', async () => {
  const track = exercismTrack({ 'config.json': '{' });
  const outside = await runIn(track, 'check --since HEAD');
  expect(outside).toMatchObject({ status: 1, stderr: expect.stringContaining('needs a git repository') });
  expect(await since(commitAll(track))).toEqual({ status: 1, found: ['config.json: invalid-json'] });
  const unknown = await runIn(track, 'check --since=--all');
  expect(unknown).toMatchObject({ status: 1, stderr: expect.stringContaining('"--all" is not a commit') });
});

it("runs none of the repository's hooks, filters or programs", async () => {
  const track = commitAll(exercismTrack({ '.gitattributes': '* filter=own diff=own\n' }));
  const marker = path.join(scratch(), 'ran');
  const script = `#!/bin/sh\ntouch "${marker}"\n`;
  for (const name of ['program', 'hooks/post-checkout', 'hooks/post-index-change', 'hooks/reference-transaction']) {
    write(track, { [`.git/${name}`]: script });
    chmodSync(path.join(track, '.git', name), 0o755);
  }
  const settings = 'filter.own.smudge filter.own.clean diff.own.textconv diff.external core.fsmonitor core.pager';
  for (const key of [...settings.split(' '), 'remote.origin.uploadpack'])
    git(track, 'config', key, path.join(track, '.git/program'));
  expect(await since(track)).toEqual({ status: 0, found: [] });

  // A partial clone fetches a missing object through the remote's program.
  git(track, 'config', 'remote.origin.url', scratch());
  git(track, 'config', 'remote.origin.promisor', 'true');
  const id = git(track, 'rev-parse', `HEAD:${ABOUT}`);
  rmSync(path.join(track, '.git/objects', id.slice(0, 2), id.slice(2)));
  const partial = await runIn(track, 'check --since HEAD');
  expect(partial).toMatchObject({ status: 1, stderr: expect.stringContaining('cannot be read from the repository') });
  expect(existsSync(marker)).toBe(false);

  expect(() => git(track, 'cat-file', 'blob', id)).toThrow();
  expect(existsSync(marker), 'plain git does run the program').toBe(true);
});
