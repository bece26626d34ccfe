import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ResultCollector } from '../../src/client/practice/results.ts';
import { mergeSavedCode, parseSavedCode } from '../../src/client/practice/saved-code.ts';
import { decodeSolution, encodeSolution } from '../../src/client/practice/share-link.ts';
import { read } from '../support/fixture.ts';

const fixture = (name: string) => read(import.meta.dirname, '../formats', name).trim();

describe('a shared link', () => {
  const link = fixture('share-link-1.txt');
  const holding = (json: string) => `#code=1.${deflateSync(json).toString('base64url')}`;

  it('opens in version 1', async () => {
    expect((await decodeSolution(link))['sums.js']).toMatch(/^\/\/ naïve ✓\nexport const double/);
  });

  it('gives back any text', async () => {
    const property = fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
      const files = { 'a.js': `${text}\ud800` };
      expect(await decodeSolution(await encodeSolution(files))).toEqual(files);
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('is damaged wherever it is cut, or when it holds anything but files', async () => {
    const cut = Array.from(link.slice(1), (_, index) => link.slice(0, index + 1));
    const changed = `${link.slice(0, 40)}${link[40] === 'A' ? 'B' : 'A'}${link.slice(41)}`;
    const others = ['[]', '{}', '{"a.js":1}', 'null', '{'].map(holding);
    expect(new Set(await Promise.all([...cut, changed, ...others].map(decodeSolution)))).toEqual(new Set(['damaged']));
  });

  it('has limits on both its length and what it unpacks to', async () => {
    const noise = randomBytes(40_000).toString('base64');
    for (const text of [noise, ' '.repeat(1_000_000)]) {
      expect(await encodeSolution({ 'a.js': text })).toBeUndefined();
      expect(await decodeSolution(holding(JSON.stringify({ 'a.js': text })))).toBe('too-large');
    }
  });

  it('is refused when its version is later', async () => {
    expect(await decodeSolution(link.replace('=1.', '=2.'))).toBe('newer');
  });
});

describe('saved code', () => {
  const saved = parseSavedCode(fixture('saved-code-1.json'));

  it('opens in version 1, and tells a later version from damage', () => {
    expect(saved).toMatchObject({
      files: { 'sums.js': '// saved\n' },
      earlier: [{ 'sums.js': '// before a reset\n' }],
    });
    expect(['{"version":2}', '{"version":1}', '[', 'null'].map(parseSavedCode)).toEqual([
      'newer',
      'unreadable',
      'unreadable',
      'unreadable',
    ]);
  });

  it('keeps both sides of an import, the later in front, however often it is imported', () => {
    const older = { version: 1, savedAt: 1, files: { 'sums.js': 'old' }, earlier: [] };
    const merged = mergeSavedCode(older, saved);
    expect(merged).toEqual({ ...saved, earlier: [older.files, ...saved.earlier] });
    expect([mergeSavedCode(saved, older), mergeSavedCode(merged, older)]).toEqual([merged, merged]);
  });
});

describe('the verdict', () => {
  const begin = { type: 'begin', name: 'a', code: '' };
  const pass = { type: 'end', status: 'pass' };
  const done = { type: 'done' };
  function collect(events: unknown[]) {
    const collector = new ResultCollector({ outputCut: 'CUT', interrupted: '', noTests: '', tooManyResults: 'MANY' });
    for (const event of events) {
      const results = collector.add(event);
      if (results) return results;
    }
  }

  it.each([
    ['pass', [begin, pass, done]],
    ['error', [done]],
    ['error', [pass, done]],
    ['error', [begin, pass, { type: 'error', message: 'x' }]],
    ['fail', [begin, begin, pass, done]],
    ['fail', [begin, { type: 'end', status: 'fail' }, pass, done]],
    ['fail', [null, 7, begin, { type: 'end', status: 'skipped' }, done]],
  ])('is %s for %j', (status, events) => {
    expect(collect(events)).toMatchObject({ version: 3, status });
  });

  it('cuts output at 500 whole characters, and ends a flood of results', () => {
    const { tests } = collect([begin, { type: 'output', text: '😀'.repeat(501) }, pass, done]);
    expect(tests[0].output).toBe(`${'😀'.repeat(500)}\n\nCUT`);
    expect(collect(Array(6000).fill(begin))).toMatchObject({ status: 'error', message: 'MANY' });
  });
});
