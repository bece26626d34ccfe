import { existsSync } from 'node:fs';
import path from 'node:path';
import rehypeExternalLinks from 'rehype-external-links';
import remarkDirective from 'remark-directive';
import remarkGemoji from 'remark-gemoji';
import { visit } from 'unist-util-visit';
import { describe, expect, it } from 'vitest';
import { build, check, loadSite, renderMarkdown } from '../../lib/index.js';
import { ROOT, start, trackbook } from '../support/cli.ts';
import { makeTrack, read, scratch, snapshot } from '../support/fixture.ts';
import { ABOUT, elementsOf, valuesOf } from '../support/site.ts';

const KNOTS = 'tracks/sailor/concepts/knots/index.html';
const faulty = makeTrack({ [ABOUT]: 'See [this][nowhere].' });

describe('build and check', () => {
  it("give the diagnostics of the JSON report, and the command's verdict", async () => {
    const report = JSON.parse((await trackbook('check', faulty, '--format', 'json')).stdout);
    expect(report.diagnostics).toHaveLength(1);
    expect(await check({ tracks: [faulty] })).toMatchObject({ ok: true });
    const strict = await check({ tracks: [faulty], strict: true });
    expect([strict.ok, strict.diagnostics]).toEqual([false, report.diagnostics]);

    const out = scratch();
    const built = await build({ tracks: [faulty], out, strict: true, base: 'learn' });
    expect([built.ok, built.diagnostics]).toEqual([false, report.diagnostics]);
    expect(read(out, KNOTS)).toContain('href="/learn/');
  });

  it('print nothing, leave the exit status alone, and let the process end', async () => {
    const program = `import { build, check } from ${JSON.stringify(path.join(ROOT, 'lib/index.js'))};
      const tracks = [${JSON.stringify(faulty)}];
      await build({ tracks, strict: true });
      await check({ tracks, strict: true });
      await build({ tracks: ['nowhere'] }).catch(() => undefined);`;
    const cwd = scratch();
    const ended = await start(process.execPath, ['--input-type=module', '-e', program], { cwd }).ended;
    expect(ended).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(existsSync(path.join(cwd, 'dist', KNOTS))).toBe(true);
  });

  it('can build several sites at once', async () => {
    const outs = [scratch(), scratch(), scratch()];
    await Promise.all(outs.map((out) => build({ tracks: [faulty], out, noCache: true, workers: 1 })));
    expect(outs.map(snapshot)).toEqual(Array(3).fill(snapshot(outs[0])));
    expect(Object.keys(snapshot(outs[0]))).toContain(KNOTS);
  });
});

it.each([
  [() => build({ track: ['.'] }), /build\(\) has no option "track"/, 'Did you mean "tracks"?'],
  [() => build({ tracks: '.' }), /"tracks" of build\(\) must be a list of paths/, 'Correct it'],
  [() => build({ workers: 0 }), /"workers" .* from 1 to 64, not 0/, 'Correct it'],
  [() => build({ out: '' }), /"out" of build\(\) must be a path/, 'Correct it'],
  [() => build({ tracks: [faulty], out: scratch(), site: 'example' }), /cannot be the site's address/, 'in full'],
  [() => check('.'), /takes an object of options, not '\.'/, 'It takes tracks'],
  [() => check({ tracks: [scratch()] }), /is not a track/, 'config.json'],
  [() => loadSite({ remarkPlugins: ['remark-toc'] }), /a list of imported plugins/, 'Correct it'],
  [() => renderMarkdown(Buffer.from('a')), /as a string/, 'utf8'],
])('rejects bad options with a message and a hint: %#', async (call, message, hint) => {
  await expect(call()).rejects.toMatchObject({
    name: 'TrackbookError',
    message: expect.stringMatching(message),
    hint: expect.stringContaining(hint),
  });
});

it('loads a site as data that survives JSON', async () => {
  const site = await loadSite({ tracks: [faulty], base: '/learn' });
  expect(JSON.parse(JSON.stringify(site))).toEqual(site);
  expect(site.diagnostics).toMatchObject([{ rule: 'undefined-reference', file: ABOUT, line: 1, column: 5 }]);
  expect(site.pages).toContainEqual(
    expect.objectContaining({ kind: 'concept', url: '/learn/tracks/sailor/concepts/knots/', title: 'Knots' }),
  );
});

it('renders one text, with relative addresses as written and the rest checked', async () => {
  const { title, html, headings, diagnostics } = await renderMarkdown(
    [
      '# Knots\r\n\r\n## The bowline\n',
      '[up](#h-the-bowline) [next](../b.md#c) [concept:go/maps]() [bad](javascript:alert(1)) ![a](a-light.png)\n',
      '~~~~exercism/note\nMind it.\n~~~~\n\n```go\nvar x = 1\n```',
    ].join('\n'),
  );
  const elements = elementsOf(html);
  expect([title, headings]).toEqual(['Knots', [{ id: 'the-bowline', text: 'The bowline', depth: 2 }]]);
  expect(valuesOf(elements, 'href')).toEqual([
    '#the-bowline',
    '#the-bowline',
    '../b.md#c',
    'https://exercism.org/tracks/go/concepts/maps',
  ]);
  expect([valuesOf(elements, 'src'), valuesOf(elements, 'data-admonition')]).toEqual([['a-light.png'], ['note']]);
  expect(html).toMatch(/<span class="k">var/);
  expect(diagnostics).toMatchObject([{ rule: 'unsafe-url', line: 5, column: 60 }]);
});

describe('plugins', () => {
  const text = '[out](https://example.org) :boat:\n\n~~~~exercism/note\nA :boat: and :kbd[Esc].\n~~~~\n';
  const track = makeTrack({ [ABOUT]: text });
  const directivesAsTags = () => (tree) =>
    visit(tree, 'textDirective', (node) => void (node.data = { hName: node.name }));

  it('run on every text of a build, admonitions included', async () => {
    const out = scratch();
    const rehypePlugins = [[rehypeExternalLinks, { target: '_blank' }]];
    await build({ tracks: [track], out, remarkPlugins: [remarkGemoji], rehypePlugins });
    const page = elementsOf(read(out, KNOTS));
    expect(page.find(({ text }) => text === 'out')?.attributes).toMatchObject({ target: '_blank', rel: 'nofollow' });
    expect(page.find(({ attributes }) => attributes['data-admonition'])?.text).toContain('A ⛵');
  });

  it('may add syntax', async () => {
    const { html } = await renderMarkdown(text, { remarkPlugins: [remarkDirective, directivesAsTags] });
    expect(html).toContain('<kbd>Esc</kbd>');
  });

  it('never meet what the cache kept from before they changed', async () => {
    const options = { tracks: [track], out: scratch(), cacheDir: scratch() };
    let word = '';
    // The same function each time, so that only running it can show the change.
    const append = () => (tree) => void tree.children.push({ type: 'text', value: word });
    const pageWith = async (remarkPlugins: unknown[]) => {
      await build({ ...options, remarkPlugins });
      return /halyard|cleat/.exec(read(options.out, KNOTS))?.[0];
    };
    expect(await pageWith([])).toBeUndefined();
    for (word of ['halyard', 'cleat']) expect(await pageWith([append])).toBe(word);
    expect(await pageWith([])).toBeUndefined();
  });

  it.each([build, check, loadSite])('are named with the file when they throw: %#', async (run) => {
    function remarkSeasick() {
      return (_tree, file) => {
        if (String(file).includes(':boat:')) throw new Error('too rough');
      };
    }
    const out = run === build ? { out: scratch() } : {};
    await expect(run({ tracks: [track], ...out, remarkPlugins: [remarkSeasick] })).rejects.toThrow(
      /concepts\/knots\/about\.md: .*remarkSeasick.*too rough/,
    );
  });

  it('cannot come from trackbook.json', async () => {
    const { diagnostics } = await check({ tracks: [makeTrack({ 'trackbook.json': { remarkPlugins: ['./a.js'] } })] });
    expect(diagnostics).toMatchObject([{ severity: 'error', message: '"remarkPlugins" is not a setting.' }]);
  });
});
