import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { lintAsConfiglet } from '../../src/configlet/lint/lint-track.ts';
import { ROOT } from '../support/cli.ts';
import { type Files, read, uuid, write } from '../support/fixture.ts';
import { exercismTrack, MOORING, ROWING, runIn } from './support.ts';

type Edit = Parameters<typeof exercismTrack>[1];

const APPROACHES = `${ROWING}/.approaches`;
const meta = (files: Files, folder = ROWING) => files[`${folder}/.meta/config.json`];
const approach = (files: Files) => files[`${APPROACHES}/config.json`].approaches[0];
const errorsIn = (track: string) => lintAsConfiglet(track).filter(({ severity }) => severity === 'error');
const inText = (file: string, from: string, to: string) => (_: unknown, files: Files) =>
  (files[file] = JSON.stringify(files[file]).replace(from, to));

describe("configlet's verdict", () => {
  it.each<[string, string, Edit]>([
    ['no author of a lesson', 'missing-author', (_, files) => (meta(files, MOORING).authors = [])],
    ['no author of a concept', 'missing-author', (_, files) => (meta(files, 'concepts/knots').authors = [])],
    ["an approach's long blurb", 'blurb-length', (_, files) => (approach(files).blurb = 'a'.repeat(281))],
    ['an empty snippet', 'empty-file', (_, files) => (files[`${APPROACHES}/oars/snippet.txt`] = '')],
    [
      'a ninth line, blank',
      'snippet-length',
      (_, files) => (files[`${APPROACHES}/oars/snippet.txt`] += '\n'.repeat(8)),
    ],
    ['a comment', 'lenient-json', inText('concepts/knots/links.json', '[', '[/* more */')],
    ['a trailing comma', 'lenient-json', inText('concepts/knots/links.json', '}]', '},]')],
    ['an unknown tag', 'invalid-value', (config) => config.tags.push('typing/loud')],
    ['no tags', 'invalid-value', (config) => (config.tags = [])],
    ['a fraction', 'invalid-value', inText('config.json', '"difficulty":2', '"difficulty":2.0')],
    ['a byte-order mark in config.json', 'text-encoding', inText('config.json', '{', '\ufeff{')],
    ['an empty text', 'invalid-value', (_, files) => (meta(files).source = '')],
    ['an empty list of editor files', 'invalid-value', (_, files) => (meta(files).files.editor = [])],
    ['a path in the wrong case', 'missing-file', (_, files) => (meta(files).files.test = ['Rowing_test.py'])],
    ['a tag without a category', 'invalid-value', (_, files) => (approach(files).tags = { all: ['oars'] })],
    ['only negative tags', 'invalid-value', (_, files) => (approach(files).tags = { not: ['uses:oars'] })],
    ['no introduction key', 'missing-key', (_, files) => delete files[`${APPROACHES}/config.json`].introduction],
    ['no introduction file', 'missing-file', (_, files) => delete files[`${APPROACHES}/introduction.md`]],
    ['a shared UUID', 'duplicate-uuid', (config, files) => (approach(files).uuid = config.concepts[0].uuid)],
    ['an unlisted folder', 'unlisted-folder', (_, files) => (files['concepts/nets/about.md'] = '')],
    [
      'a deprecated exercise without its files',
      'missing-file',
      (_, files) => delete files['exercises/practice/whaling/whaling.py'],
    ],
    ['only a template', 'missing-file', (_, files) => delete files[`${MOORING}/.docs/introduction.md`]],
    ['a test runner without a time', 'missing-key', (config) => (config.status.test_runner = true)],
    ['a hidden hello-world', 'invalid-value', (config) => (config.exercises.practice[4].status = 'wip')],
    ['a foregone exercise', 'invalid-value', (config) => (config.exercises.foregone = ['rowing'])],
    ['deprecated practice', 'invalid-value', (config) => config.exercises.practice[3].practices.push('knots')],
    ['two starts', 'invalid-value', (config) => (config.exercises.concept[3].prerequisites = [])],
    ['an untaught need', 'untaught-concept', (config) => config.exercises.concept[0].prerequisites.push('flags')],
    ['a cycle', 'prerequisite-cycle', (config) => config.exercises.concept[1].prerequisites.push('charts')],
    ['an unknown placeholder', 'invalid-value', (config) => (config.files.test = ['%{slug}.py'])],
    ['one file in two roles', 'duplicate-value', (config) => (config.files.test = config.files.solution)],
  ])('rejects %s', (_, rule, edit) => {
    expect(errorsIn(exercismTrack({}, edit))).toMatchObject([{ rule, hint: expect.stringMatching(/\S/) }]);
  });

  it.each<[string, Edit]>([
    ['the track as it is', () => undefined],
    ['null for an optional text', (_, files) => Object.assign(meta(files), { source: null, icon: null })],
    ['no author of practice', (_, files) => (meta(files).authors = [])],
    ['280 characters of two code units each', (_, files) => (approach(files).blurb = '🚣'.repeat(280))],
    [
      "eight lines within an article's fence",
      (_, files) => (files[`${ROWING}/.articles/speed/snippet.md`] = `\`\`\`\n${'a\n'.repeat(8)}\`\`\`\n`),
    ],
    [
      'what a draft needs',
      (config) => Object.assign(config.exercises.concept[0], { status: 'wip', prerequisites: ['x'] }),
    ],
    ['what practice needs', (config) => config.exercises.practice[0].prerequisites.push('nets')],
    ['a repeated key', inText(`${ROWING}/.meta/config.json`, '{', '{"blurb":1,')],
    ['an odd escape', inText(`${ROWING}/.meta/config.json`, 'Go', "Go\\'")],
    ['a byte-order mark elsewhere', inText('concepts/knots/links.json', '[', '\ufeff[')],
    ['an address without a scheme', (_, files) => (meta(files).source_url = 'www.example.org')],
    ['anything in docs/config.json', (_, files) => (files['docs/config.json'] = '{')],
  ])('accepts %s', (_, edit) => {
    expect(errorsIn(exercismTrack({}, edit))).toEqual([]);
  });

  it('accepts a link to a solution, and reads nothing outside the track', () => {
    const track = exercismTrack({ [`${ROWING}/rowing.py`]: undefined, 'concepts/knots/links.json': undefined });
    symlinkSync('.meta/example.py', path.join(track, ROWING, 'rowing.py'));
    write(track, { '../links.json': [] });
    symlinkSync('../../../links.json', path.join(track, 'concepts/knots/links.json'));
    expect(errorsIn(track)).toMatchObject([{ rule: 'unsafe-path', subject: { path: 'concepts/knots/links.json' } }]);
  });

  it('accepts the bundled course', () => {
    expect(lintAsConfiglet(ROOT)).toEqual([]);
  });

  it('points at a mistyped tag, and names the right one', () => {
    const track = exercismTrack({}, (config) => config.tags.push('typing/statik'));
    const [{ line, column, hint }] = errorsIn(track);
    const lines = read(track, 'config.json').split('\n');
    expect(lines[line - 1].slice(column - 1)).toBe('"typing/statik"');
    expect(hint).toBe('Did you mean "typing/static"?');
  });

  it('warns of a concept that is practised more than ten times', () => {
    const track = exercismTrack({}, ({ exercises: { practice } }) => {
      for (let count = 0; count < 10; count++) practice.push({ ...practice[0], slug: `row-${count}`, uuid: uuid() });
    });
    const warnings = lintAsConfiglet(track).filter(({ severity }) => severity === 'warning');
    expect(warnings).toMatchObject([{ rule: 'overpractised-concept' }]);
  });
});

describe('lint beside check', () => {
  const report = async (track: string, command: string) => {
    const { status, stdout } = await runIn(track, `${command} --format json`);
    return [status, ...JSON.parse(stdout).diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)];
  };

  it('makes an error of what configlet rejects, once, whatever the configuration says', async () => {
    const track = exercismTrack({ 'trackbook.json': { rules: { 'lenient-json': 'off' } } }, (_, files) => {
      meta(files, MOORING).authors = [];
      files['concepts/knots/links.json'] = '[] // none';
    });
    expect(await report(track, 'lint')).toEqual([1, 'error lenient-json', 'error missing-author']);
    expect(await report(track, 'check')).toEqual([0, 'warning missing-author']);
  });

  it('makes a warning of all else', async () => {
    const track = exercismTrack({ [`${MOORING}/.docs/introduction.md.tpl`]: '%{concept:nets}' });
    expect(await report(track, 'lint')).toEqual([0, 'warning invalid-template']);
    expect(await report(track, 'check')).toEqual([1, 'error invalid-template']);
  });

  it('still checks with -v quiet, and prints only the errors', async () => {
    const track = exercismTrack({ 'concepts/knots/about.md': '[a][b]' }, (config) => (config.tags = []));
    const { status, stdout } = await runIn(track, 'lint -v quiet');
    expect([status, stdout.match(/ {2}(error|warning) {2}/g)]).toEqual([1, ['  error  ']]);
  });
});
