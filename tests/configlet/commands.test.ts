import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { applyChanges } from '../../src/authoring/changes.ts';
import { planFormat } from '../../src/configlet/fmt.ts';
import { lintAsConfiglet } from '../../src/configlet/lint/lint-track.ts';
import { BIN, start } from '../support/cli.ts';
import { read, scratch, snapshot, write } from '../support/fixture.ts';
import { crlf, exercismTrack, isolated, makeSpecs, MOORING, runIn } from './support.ts';

const json = (...parts: string[]) => JSON.parse(read(...parts));

describe('create', () => {
  it('fills a practice exercise, and leaves a track that passes lint, fmt and sync', async () => {
    const track = exercismTrack({}, ({ files }) =>
      Object.assign(files, { editor: ['help.py'], invalidator: ['lock'] }),
    );
    applyChanges(track, planFormat(track).changes);
    const specs = `--prob-specs-dir ${makeSpecs()}`;
    const folder = path.join(track, 'exercises/practice/bailing');
    expect(await runIn(track, `create --practice-exercise=bailing -a me -d 4 ${specs}`)).toMatchObject({ stderr: '' });
    expect(json(track, 'config.json').exercises.practice.at(-1)).toEqual({
      slug: 'bailing',
      name: 'Bailing Out',
      uuid: expect.any(String),
      practices: [],
      prerequisites: [],
      difficulty: 4,
    });
    expect(json(folder, '.meta/config.json')).toMatchObject({
      authors: ['me'],
      files: { editor: ['help.py'], invalidator: ['lock'] },
      blurb: 'Bail.',
    });
    expect(read(folder, '.meta/tests.toml')).toContain('[dd]\ndescription = "a bucket"\n');
    await runIn(track, 'create --approach buckets -e bailing -a me');
    await runIn(track, 'create --article pumps -e bailing -a me');
    expect([read(folder, '.approaches/buckets/snippet.txt'), read(folder, '.articles/pumps/snippet.md')]).not.toContain(
      '',
    );
    expect([lintAsConfiglet(track), planFormat(track).changes]).toEqual([[], []]);
    expect((await runIn(track, `sync -e bailing ${specs}`)).status).toBe(0);
  });

  it('keeps config.json formatted when it has to make a list, and warns of empty authors', async () => {
    const track = exercismTrack({}, (config) => delete config.exercises.concept);
    applyChanges(track, planFormat(track).changes);
    const { status, stderr } = await runIn(track, 'create --concept-exercise netting');
    expect([status, planFormat(track).changes]).toEqual([0, []]);
    expect(stderr).toContain('"authors" is empty in exercises/concept/netting/.meta/config.json');
  });

  it.each([
    ['--practice-exercise rowing', 1],
    ['--practice-exercise bailing --offline', 1],
    ['--concept-exercise bailing --prob-specs-dir SPECS', 1],
    ['--concept-exercise a -d 2', 2],
    ['--approach a --article b -e rowing', 2],
    ['--approach a', 2],
  ])('refuses "%s", and leaves nothing', async (args, status) => {
    const track = exercismTrack();
    const before = snapshot(track);
    const result = await runIn(track, `create ${args.replace('SPECS', makeSpecs())}`);
    expect([result.status, snapshot(track)]).toEqual([status, before]);
  });
});

it('keeps to CRLF in generate and new, in the files that they make too', async () => {
  const track = exercismTrack({ [`${MOORING}/.docs/introduction.md`]: crlf('# Introduction\n\nOld.\n') });
  write(track, { 'config.json': crlf(read(track, 'config.json')) });
  const before = snapshot(track);
  for (const args of ['generate -uy', 'new concept nets']) expect((await runIn(track, args)).status).toBe(0);
  const written = Object.entries(snapshot(track)).filter(([file, text]) => text !== before[file]);
  expect([written.length, written.filter(([, text]) => /(?<!\r)\n/.test(text))]).toEqual([6, []]);
});

it('lists the exercises yet to be implemented, and never clones for that', async () => {
  const specs = makeSpecs({ 'exercises/drifting/description.md': '' });
  const track = exercismTrack({}, (config) => (config.exercises.foregone = ['drifting']));
  const { stdout } = await runIn(track, `info --format json --prob-specs-dir ${specs}`);
  expect(JSON.parse(stdout).unimplemented).toEqual({
    withCanonicalData: ['bailing'],
    withoutCanonicalData: ['sculling'],
  });
  const env = isolated();
  expect(await runIn(track, 'info', env)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--prob-specs-dir'),
  });
  expect(existsSync(path.join(env.XDG_CACHE_HOME, 'exercism'))).toBe(false);
});

describe('flags', () => {
  const UUID = '[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}\n';
  const VERSION = /^\d+\.\d+\.\d+\n$/;

  it.each([
    ['uuid', 0, new RegExp(`^${UUID}$`)],
    ['-v quiet uuid -n:3', 0, new RegExp(`^(${UUID}){3}$`)],
    ['uuid --num 5000', 0, new RegExp(`^(${UUID}){1000}$`)],
    ['uuid -n 0', 2, /^$/],
    ['-v', 0, VERSION],
    ['lint -v', 0, VERSION],
    ['lint -v loud', 2, /^$/],
    ['completion', 2, /^$/],
    ['--track-dir TRACK generate -vd', 0, /^Up to date: /],
    ['generate -t=TRACK --verbosity:quiet', 0, /^$/],
  ])('takes "%s"', async (args, status, output) => {
    const result = await runIn(
      scratch(),
      args.replace('TRACK', () => exercismTrack()),
    );
    expect(result).toMatchObject({ status, stdout: expect.stringMatching(output) });
  });
});

describe('completion', () => {
  it('completes commands, flags, their values and exercises in bash', async () => {
    const track = exercismTrack();
    const { stdout: script } = await runIn(track, 'completion -s b');
    const complete = (...words: string[]) => {
      const call = 'COMP_WORDS=(trackbook "$@"); COMP_CWORD=$#; _trackbook; echo "${COMPREPLY[*]}"';
      return execFileSync('bash', ['-c', `${script}\n${call}`, 'bash', ...words], { encoding: 'utf8' }).trim();
    };
    expect(complete('-v', 'quiet', 'c')).toBe('check create completion');
    expect(complete('sync', '--t')).toBe('--track-dir --tests');
    expect(complete('sync', '--tests', '')).toBe('choose include exclude');
    expect(complete('-t', track, 'fmt', '-e', 'r')).toBe('rigging racing rowing');
  });

  it.each([
    ['zsh', "'--shell=[the shell]:value:(bash fish zsh)'"],
    ['fish', "-s s -l shell -d 'the shell' -r -f -a 'bash fish zsh'"],
  ])('describes the flags to %s', async (shell, line) => {
    expect((await runIn(scratch(), `completion --shell ${shell}`)).stdout).toContain(line);
  });
});

describe('output that is lost', () => {
  it.each(['check --format json', 'info', 'uuid', '--help'])('fails "%s" on a full disk', async (args) => {
    const command = `"${process.execPath}" "${BIN}" ${args} > /dev/full`;
    const result = await start('sh', ['-c', command], { cwd: exercismTrack(), env: isolated() }).ended;
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('The output could not be written') });
  });

  it('fails when only a part fits, and not when the reader leaves', async () => {
    const uuids = `"${process.execPath}" "${BIN}" uuid -n 1000`;
    expect((await start('bash', ['-c', `ulimit -f 1; ${uuids} > out`]).ended).status).toBe(1);
    expect(await start('bash', ['-o', 'pipefail', '-c', `${uuids} | true`]).ended).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});

it('puts what GitHub will not annotate into the job summary, as text', async () => {
  const references = Array.from({ length: 12 }, (_, index) => `[a][b${index}&]\n\n`).join('');
  const track = exercismTrack({ 'concepts/knots/about.md': references, summary: 'Earlier\n' });
  const env = { GITHUB_WORKSPACE: track, GITHUB_STEP_SUMMARY: path.join(track, 'summary') };
  const { stdout } = await runIn(track, 'check --format github', env);
  expect(stdout.match(/^::warning /gm)).toHaveLength(12);
  expect(read(track, 'summary')).toMatch(/^Earlier\n\n### Trackbook found 2 more problems/);
  expect(read(track, 'summary').match(/about\.md:\d+|\[b\d+[^\]]*\] has/g)).toEqual([
    'about.md:21',
    '[b10&amp;] has',
    'about.md:23',
    '[b11&amp;] has',
  ]);
});
