// The integration and the loader, from a packed tarball, in projects that know nothing of this checkout.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { eventually, servePlainly, useBrowser } from '../support/browser.ts';
import { buildInto, ROOT, start } from '../support/cli.ts';
import { type Files, makeTrack, read, snapshot, write } from '../support/fixture.ts';
import { emptyProject, env, install, run, SLOW, tarball } from '../support/package.ts';
import { runCode } from '../support/practice.ts';
import { ABOUT, elementsOf, valuesOf } from '../support/site.ts';
import { makeTranslations } from '../support/translations.ts';

const home = emptyProject();
const ASTRO = path.join(home, 'node_modules/.bin/astro');
const open = useBrowser();
beforeAll(async () => {
  const example = JSON.parse(read(ROOT, 'example/package.json')).dependencies;
  const others = Object.entries(example).flatMap(([name, range]) => (name === 'trackbook' ? [] : `${name}@${range}`));
  await install(home, await tarball(), ...others, '@astrojs/node', 'remark-directive');
}, SLOW);

/** A project of its own, which finds the packages in the folder above. */
function project(config: string, files: Files = {}) {
  return write(mkdtempSync(path.join(home, 'site-')), {
    'package.json': read(home, 'package.json'),
    'astro.config.mjs': `import trackbook from 'trackbook';\n${config}`,
    ...files,
  });
}
const astroBuild = (cwd: string) => run(cwd, process.execPath, ASTRO, 'build');

async function serving(cwd: string, args: string[], more = {}) {
  const server = start(process.execPath, args, { cwd, env: { ...env, ...more } });
  onTestFinished(() => void server.child.kill());
  return new URL(await server.waitFor(/http:\/\/127\.0\.0\.1:\d+(?=[/\s])/)).origin;
}
const astroDev = (cwd: string) => serving(cwd, [ASTRO, 'dev', '--port', '0', '--host', '127.0.0.1']);
const get = (url: string) => fetch(url, { headers: { accept: 'text/html' } });
const textAt = async (url: string) => (await get(url)).text();

async function findsSails(url: string) {
  const page = await open(url);
  await page.fill('input[type=search]', 'sails');
  await page.locator('a[data-search-result]').first().click();
  await eventually(() => page.textContent('h1')).toBe('Sails');
}

const TEXT = [
  '# Knots\n\n## Tying\n\nOn to [sails](/tracks/sailor/concepts/sails#using-sails), with :kbd[Esc]. ![Rope](rope.png)',
  '~~~~exercism/note\nText stays text: import.meta.env.SSR, import.meta.env.HOME, process.env.NODE_ENV, `__VITE_ASSET__abcd1234__`, `${a}` and </script>.\n~~~~',
  '```python\ndef tie(): pass\n```',
].join('\n\n');
const makeSailor = () =>
  makeTrack({ [ABOUT]: TEXT, 'concepts/knots/rope.png': 'png', 'content/tide tables v1.2 é.md': 'Odd.' });
const tracksOf = (track: string) => `tracks: [${JSON.stringify(track)}]`;

const LOADER_FILES = (options: string) => ({
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { trackLoader } from 'trackbook/loader';
    export const collections = {
      concepts: defineCollection({ loader: trackLoader({ kind: 'concepts', ${options} }) }),
      exercises: defineCollection({ loader: trackLoader({ kind: 'exercises', ${options} }) }),
    };`,
  'src/pages/mine.astro': `---
import { getCollection, getEntry, render } from 'astro:content';
import 'trackbook/content.css';
const knots = await getEntry('concepts', 'sailor/knots');
const Knots = await render(knots);
const Mooring = await render(await getEntry('exercises', 'sailor/mooring'));
const entries = [...(await getCollection('concepts')), ...(await getCollection('exercises'))];
const facts = { entries: Object.fromEntries(entries.map(({ id, data }) => [id, data])), headings: Knots.headings };
---
<html><head></head><body data-facts={JSON.stringify(facts)}><code id="own">own</code><Knots.Content /><Mooring.Content /></body></html>`,
});
const factsIn = (html: string) => JSON.parse(valuesOf(elementsOf(html), 'data-facts')[0]);

describe('a site with pages, components and a sitemap of its own', { timeout: SLOW }, () => {
  const track = makeSailor();
  const configWith = (options: string) => `import sitemap from '@astrojs/sitemap';
    import remarkDirective from 'remark-directive';
    const asTags = () => function walk(node) {
      if (node.type === 'textDirective') node.data = { hName: node.name };
      node.children?.forEach((child) => walk(child));
    };
    export default { site: 'https://example.org', base: '/learn', devToolbar: { enabled: false },
      integrations: [trackbook({ ${tracksOf(track)}, components: { Footer: './src/Footer.astro' }, ${options} }), sitemap()] };`;
  const files = {
    ...LOADER_FILES(tracksOf(track)),
    'src/pages/index.astro': '<h1>My own home</h1>',
    'src/pages/[...slug].astro': `---
export const getStaticPaths = () => [{ params: { slug: 'docs/welcome' } }];
---
<h1>My own welcome</h1>`,
    'src/Footer.astro': `---
import Original from 'trackbook/components/Footer.astro';
const { page } = Astro.props;
---
<Original {page} />
<p id="mine">{page.kind}: {page.title}</p>
<style>p { color: rgb(1, 2, 3); }</style>
<script>document.querySelector('#mine').dataset.ran = 'yes';</script>`,
  };
  const hasOwnFooter = async (page) => {
    await eventually(() => page.getAttribute('#mine', 'data-ran')).toBe('yes');
    expect(await page.textContent('#mine')).toBe('concept: Knots');
    const colours = await page.$$eval('#mine, footer p', (all) => all.map((each) => getComputedStyle(each).color));
    expect(colours.map((colour) => colour === 'rgb(1, 2, 3)')).toEqual([false, false, true]);
  };

  it("builds the command line's <main> as Astro routes, around what is the host's", async () => {
    const cwd = project(configWith(''), files);
    await astroBuild(cwd);
    const site = snapshot(path.join(cwd, 'dist'));
    const byCommand = snapshot(await buildInto(track, '--base', 'learn', '--site', 'https://example.org'));
    const own = { 'index.html': 'My own home', 'docs/welcome/index.html': 'My own welcome' };
    for (const [file, text] of Object.entries(own)) expect(site[file]).toContain(text);

    const main = (html = '') => /<main[^]*<\/main>/.exec(html)?.[0] ?? html;
    const others = Object.keys(byCommand).filter(
      (file) => !(file in own) && !/^(robots\.txt|\.trackbook\.json)$/.test(file),
    );
    expect(others.filter((file) => file.endsWith('.html')).length).toBeGreaterThan(30);
    for (const file of others) expect(main(site[file]), file).toBe(main(byCommand[file]));

    expect(site['sitemap-0.xml']).toContain('<loc>https://example.org/learn/tracks/sailor/concepts/knots/</loc>');
    expect(site['robots.txt'].match(/^Sitemap: .*/gm)).toEqual([
      'Sitemap: https://example.org/learn/sitemap-index.xml',
      'Sitemap: https://example.org/learn/sitemap.xml',
    ]);
    expect(factsIn(site['mine/index.html']).entries['sailor/knots'].url).toBe('/learn/tracks/sailor/concepts/knots/');
    expect(site['mine/index.html']).toContain('href="/learn/tracks/sailor/concepts/sails/#using-sails"');

    // Astro puts a component's style and script in the page, which the manual's strict policy forbids.
    const server = await servePlainly(path.join(cwd, 'dist'), '/learn/');
    onTestFinished(server.close);
    await hasOwnFooter(await open(`${server.url}tracks/sailor/concepts/knots/`, { bypassCSP: true }));
  });

  it('shows edits, new pages and search live, with a plugin that adds syntax', async () => {
    const url = `${await astroDev(project(configWith('remarkPlugins: [remarkDirective, asTags]'), files))}/learn/`;
    expect(await textAt(url)).toContain('My own home');
    expect(await textAt(`${url}docs/welcome/`)).toContain('My own welcome');
    expect(await textAt(`${url}docs/tide%20tables%20v1.2%20%C3%A9/`)).toContain('Odd.');
    expect(await textAt(`${url}mine/`)).toContain('<kbd>Esc</kbd>');
    const stylesheet = valuesOf(elementsOf(await textAt(`${url}mine/`)), 'src').find((src) => /content\.css/.test(src));
    expect((await fetch(new URL(stylesheet, url))).status).toBe(200);
    await findsSails(`${url}search/`);

    const page = await open(`${url}tracks/sailor/concepts/knots/`);
    await hasOwnFooter(page);
    expect(await page.textContent('main kbd')).toBe('Esc');
    write(track, { [ABOUT]: 'Edited live, with [a fault][].', 'content/new.md': 'A new page.' });
    await eventually(() => page.textContent('main')).toMatch(/undefined-reference[^]*Edited live/);
    await hasOwnFooter(page);
    await eventually(() => textAt(`${url}docs/new/`)).toContain('A new page.');
    await eventually(() => textAt(`${url}mine/`)).toContain('Edited live');
    rmSync(path.join(track, 'content/new.md'));
    await eventually(async () => (await get(`${url}docs/new/`)).status).toBe(404);
  });
});

it.each([
  ["trailingSlash: 'never'", '/learn/tracks/sailor/concepts/knots'],
  ["trailingSlash: 'always'", '/learn/tracks/sailor/concepts/knots/'],
  ["build: { format: 'file' }", '/learn/tracks/sailor/concepts/knots.html'],
])('has only links that lead somewhere with %s', { timeout: SLOW }, async (setting, knots) => {
  const cwd = project(
    `export default { base: '/learn', ${setting}, integrations: [trackbook({ ${tracksOf(makeSailor())} })] };`,
  );
  await astroBuild(cwd);
  const pages = Object.entries(snapshot(path.join(cwd, 'dist'))).filter(([file]) => file.endsWith('.html'));
  const links = new Set(
    pages
      .flatMap(([, html]) => ['href', 'src', 'action'].flatMap((name) => valuesOf(elementsOf(html), name)))
      .filter((link) => link.startsWith('/'))
      .map((link) => link.replace(/#.*/, '')),
  );
  expect(links).toContain(knots);
  expect(existsSync(path.join(cwd, 'dist/404.html'))).toBe(true);
  // Astro's own server is strict about the last slash.
  const origin = await serving(cwd, [ASTRO, 'preview', '--port', '0', '--host', '127.0.0.1']);
  for (const link of links) expect((await get(origin + link)).status, link).toBe(200);
  await findsSails(origin + [...links].find((link) => link.startsWith('/learn/search')));
});

it('leaves an on-demand home page to the host, under a server adapter', { timeout: SLOW }, async () => {
  const cwd = project(
    `import node from '@astrojs/node';
    export default { output: 'server', adapter: node({ mode: 'standalone' }), integrations: [trackbook({ ${tracksOf(makeSailor())} })] };`,
    { 'src/pages/index.astro': '<h1>Hello, {Astro.url.searchParams.get("name")}</h1>' },
  );
  await astroBuild(cwd);
  const origin = await serving(cwd, ['dist/server/entry.mjs'], { HOST: '127.0.0.1', PORT: '0' });
  expect(await textAt(`${origin}/?name=sailor`)).toContain('Hello, sailor');
  await findsSails(`${origin}/search/`);
});

it('loads entries without the integration, with links to exercism.org', { timeout: SLOW }, async () => {
  const cwd = project('export default {};', LOADER_FILES(tracksOf(makeSailor())));
  await astroBuild(cwd);
  const html = read(cwd, 'dist/mine/index.html');
  const { entries, headings } = factsIn(html);
  expect(entries['sailor/voyages']).toMatchObject({
    title: 'Voyages',
    blurb: 'Voyages in brief.',
    url: 'https://exercism.org/tracks/sailor/concepts/voyages',
    prerequisites: ['knots', 'sails', 'charts'],
  });
  expect(entries['sailor/rigging']).toMatchObject({ prerequisites: ['knots'], concepts: ['sails', 'tides'] });
  expect(Object.keys(entries)).not.toContain('sailor/stars');
  expect(headings).toEqual([{ slug: 'tying', text: 'Tying', depth: 2 }]);
  expect(html).toContain('href="https://exercism.org/tracks/sailor/concepts/sails#using-sails"');
  expect(html).toContain(`src="data:image/png;base64,${btoa('png')}"`);
  expect(html).toMatch(/A first look at knots[^]*Use a bollard/);

  const server = await servePlainly(path.join(cwd, 'dist'));
  onTestFinished(server.close);
  const page = await open(`${server.url}mine/`, { bypassCSP: true });
  const style = (selector: string, name: string) =>
    page.$eval(selector, (element, property) => getComputedStyle(element).getPropertyValue(property), name);
  expect(await style('[data-admonition]', 'border-left-width')).toBe('3px');
  expect(await style('pre .k', 'color')).not.toBe(await style('pre', 'color'));
  expect(await style('#own', 'padding-left')).toBe('0px');
});

it.each([
  ["components: { Foot: './a.astro' }", /no component "Foot".*Head, Header, Sidebar, PageEnd, Footer/],
  [
    "components: { Footer: './a.astro' }",
    /\.\/a\.astro, but there is no such file.*Head, Header, Sidebar, PageEnd, Footer/,
  ],
  ['strict: true', /undefined-reference[^]*With "strict"/],
  ['rehypePlugins: [function rehypeLeak() { return () => { throw new Error("holed") } }]', /\.md: .*rehypeLeak.*holed/],
])('fails the build for %s', { timeout: SLOW }, async (option, message) => {
  const track = makeTrack({ [ABOUT]: '[a fault][]' });
  const cwd = project(`export default { integrations: [trackbook({ ${tracksOf(track)}, ${option} })] };`);
  await expect(astroBuild(cwd)).rejects.toThrow(message);
});

it('builds the example project, whose editor runs and whose types check', { timeout: SLOW }, async () => {
  const course = mkdtempSync(path.join(home, 'course-'));
  for (const name of ['config.json', 'concepts', 'exercises', 'docs', 'content', 'example'])
    cpSync(path.join(ROOT, name), path.join(course, name), {
      recursive: true,
      filter: (file) => !file.includes('example/node_modules'),
    });
  const cwd = path.join(course, 'example');
  await astroBuild(cwd);
  const basics = read(cwd, 'dist/tracks/typescript/concepts/basics/index.html');
  expect(basics).toContain('has every concept on one page');
  expect(read(cwd, 'dist/glossary/index.html')).toMatch(/<pre[^]*Open Basics in the syllabus/);
  expect(Object.values(snapshot(path.join(cwd, 'dist/docs'))).join()).toContain('target="_blank"');

  const server = await servePlainly(path.join(cwd, 'dist'), '/', '');
  onTestFinished(server.close);
  const editor = await open(`${server.url}tracks/typescript/exercises/cliff-lift/edit/`);
  expect((await runCode(editor, read(course, 'exercises/concept/cliff-lift/.meta/exemplar.ts'))).status).toBe('pass');

  write(cwd, {
    'types.ts': `import trackbook, { build, check, loadSite, type Page, renderMarkdown } from 'trackbook';
      import { type EntryData, trackLoader } from 'trackbook/loader';
      export const line: number = (await build({ tracks: ['.'], cacheDir: 'c' })).diagnostics[0].line;
      export const ok: boolean = (await check({ strict: true })).ok;
      export const html: string = (await renderMarkdown('a')).html;
      const page: Page = (await loadSite()).pages[0];
      export const slug: EntryData['slug'] = page.kind === 'concept' ? page.slug : page.sidebar.sections[0].url;
      // @ts-expect-error Only some pages have a slug.
      page.slug;
      // @ts-expect-error A rule is one of the known names.
      (await check()).diagnostics[0].rule === 'no-such-rule';
      // @ts-expect-error There is no such component.
      trackbook({ components: { Foot: 'a' } });
      // @ts-expect-error There is no such kind.
      trackLoader({ kind: 'docs' });`,
  });
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'types.ts'];
  expect(await run(cwd, process.execPath, path.join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags)).toBe('');
});

it('builds each locale as the command line does', { timeout: SLOW }, async () => {
  const track = makeSailor();
  const cwd = project(`export default { integrations: [
    trackbook({ ${tracksOf(track)}, translations: 'i18n', locales: ['ja'] }),
  ] };`);
  const texts = { [ABOUT]: '## 結び方\n\n帆へ。\n' };
  const translations = makeTranslations(track, { ja: texts, ar: texts }, path.join(cwd, 'i18n'));
  await astroBuild(cwd);
  const site = snapshot(path.join(cwd, 'dist'));
  const byCommand = snapshot(await buildInto(track, '--translations', translations, '--locales', 'ja'));
  expect(Object.keys(site)).toEqual(Object.keys(byCommand));
  const main = (html: string) => /<main[^]*<\/main>/.exec(html)[0];
  for (const file of ['ja/404.html', 'ja/index.html', 'ja/tracks/sailor/concepts/knots/index.html'])
    expect(main(site[file]), file).toBe(main(byCommand[file]));
});
