import { chmodSync, statSync } from 'node:fs';
import path from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyChanges } from '../../src/authoring/changes.ts';
import { withLineEndsOf } from '../../src/authoring/line-ends.ts';
import { planFormat } from '../../src/configlet/fmt.ts';
import { read, snapshot, write } from '../support/fixture.ts';
import { crlf, exercismTrack, ROWING, runIn, runOnTerminal } from './support.ts';

const META = `${ROWING}/.meta/config.json`;
const pretty = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
const plan = (content: string | Uint8Array | object) => planFormat(exercismTrack({ [META]: content }), 'rowing');
const formatted = (content: string | object) => plan(content).changes.find((change) => change.path === META)?.content;

function formattedTrack() {
  const track = exercismTrack();
  applyChanges(track, planFormat(track).changes);
  return track;
}

describe("configlet's format", () => {
  it("orders an exercise's keys, adds the required, and drops the empty", () => {
    const given = {
      custom: { z: 1, a: [{}] },
      source: '',
      icon: '',
      test_runner: true,
      representer: { version: 2 },
      contributors: [],
      files: { editor: [], invalidator: ['i'], test: ['t'] },
    };
    const files = { solution: [], test: ['t'], example: [], invalidator: ['i'] };
    const { representer, custom } = given;
    expect(formatted(given)).toBe(pretty({ authors: [], files, representer, blurb: '', source: '', custom }));
  });

  it("orders the track's keys, and sorts its tags", () => {
    const track = exercismTrack({}, (config) => (config.tags = ['typing/weak', 'platform/web']));
    const config = JSON.parse(planFormat(track).changes[0].content);
    const keys = 'language slug active status blurb version online_editor files exercises concepts tags';
    expect(Object.keys(config).join(' ')).toBe(keys);
    expect(Object.keys(config.concepts[0])).toEqual(['uuid', 'slug', 'name']);
    expect(config.tags).toEqual(['platform/web', 'typing/weak']);
  });

  it('keeps the order and the numbers of "custom", and escapes as configlet does', () => {
    expect(formatted('{"blurb":"\\u00e9\\u001b\\/","custom":{"b":12345678901234567890,"1":1.0}}')).toContain(
      '"blurb": "é\\u001B/",\n  "custom": {\n    "b": 12345678901234567890,\n    "1": 1.0\n  }',
    );
  });

  it('tells of each key that it would drop', () => {
    const { losses } = plan('{"blurb":"a","blurb":"b","autors":[],"files":{"extra":[]},"custom":{"a":1,"a":2}}');
    expect(losses.map(({ message }) => /"(\w+)"/.exec(message)?.[1])).toEqual(['blurb', 'autors', 'extra', 'a']);
    expect(losses[1].hint).toBe('Did you mean "authors"?');
  });

  it.each([
    ['broken JSON', '{"blurb": '],
    ['an empty file', ''],
    ['a comment', '{ // why\n}'],
    ['a value of the wrong kind', '{"authors": "me"}'],
    ['null', 'null'],
    ['another encoding', Buffer.from('{"blurb": "café"}', 'latin1')],
  ])('never rewrites %s', (_, content) => {
    const { changes, errors } = plan(content);
    expect([changes.map((change) => change.path).includes(META), errors.map(({ file }) => file)]).toEqual([
      false,
      [META],
    ]);
  });

  it('restores a track whose keys and spacing were scrambled', () => {
    const track = formattedTrack();
    const before = snapshot(track);
    const reversed = (_: string, value: unknown) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    const files = planFormat(track).formatted;
    for (const file of files) write(track, { [file]: JSON.stringify(JSON.parse(read(track, file)), reversed, '\t') });
    const { changes } = planFormat(track);
    applyChanges(track, changes);
    expect([changes.length, snapshot(track)]).toEqual([11, before]);
  });
});

describe('writing', () => {
  it("keeps a file's line ends and mode", () => {
    const track = exercismTrack({ [META]: '{\r\n"blurb": "a"}' });
    chmodSync(path.join(track, META), 0o640);
    applyChanges(track, planFormat(track).changes);
    expect(read(track, META)).toBe(crlf(formatted({ blurb: 'a' })));
    expect([statSync(path.join(track, META)).mode & 0o777, planFormat(track).changes]).toEqual([0o640, []]);
  });

  it('keeps mixed line ends, on changed lines too', () => {
    expect(withLineEndsOf('a\r\nb\nc\r\nd\r\n', 'a\nB\nc\nnew\nd\n')).toBe('a\r\nB\nc\r\nnew\r\nd\r\n');
    const text = fc.array(fc.constantFrom('a', 'b', '\n', '\r\n')).map((parts) => parts.join(''));
    const unix = (some: string) => some.replaceAll('\r\n', '\n');
    fc.assert(
      fc.property(text, text, (old, other) => {
        expect([withLineEndsOf(old, unix(old)), unix(withLineEndsOf(old, unix(other)))]).toEqual([old, unix(other)]);
      }),
      { seed: 1 },
    );
  });

  it('writes nothing once a file has changed since it was read', () => {
    const track = exercismTrack();
    const { changes } = planFormat(track);
    const before = snapshot(write(track, { [META]: '{"blurb": "Saved just now"}' }));
    expect(() => applyChanges(track, changes)).toThrow('has changed since it was read');
    expect(snapshot(track)).toEqual(before);
  });
});

describe('fmt', () => {
  it('fails until it may write, and warns of a loss even when quiet', async () => {
    const track = write(formattedTrack(), { [META]: { blurb: 'a', mine: 1 } });
    const before = snapshot(track);
    expect(await runIn(track, 'fmt')).toMatchObject({ status: 1, stdout: expect.stringContaining(META) });
    expect(await runIn(track, 'fmt -u')).toMatchObject({ status: 1, stderr: expect.stringContaining('--yes') });
    expect([(await runIn(track, 'fmt -e racing')).status, snapshot(track)]).toEqual([0, before]);
    const written = await runIn(track, 'fmt -uy -v q');
    expect(written).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('drops "mine"') });
    expect(planFormat(track).changes).toEqual([]);
  });

  it('asks on a terminal', async () => {
    const track = exercismTrack();
    const before = snapshot(track);
    expect([(await runOnTerminal(track, 'fmt -u', 'what\nn\n')).status, snapshot(track)]).toEqual([1, before]);
    expect([(await runOnTerminal(track, 'fmt -u', 'Y\n')).status, planFormat(track).changes]).toEqual([0, []]);
  });
});
