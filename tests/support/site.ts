import { type DefaultTreeAdapterTypes as Tree, parse } from 'parse5';
import { allDiagnostics } from '../../lib/pipeline/all-diagnostics.js';
import { bytesOf } from '../../lib/pipeline/file-bytes.js';
import { JobRunner } from '../../lib/pipeline/job-runner.js';
import { prepareSite } from '../../lib/pipeline/prepare-site.js';
import { filesOf } from '../../lib/site/files/site-files.js';
import { everyRoute } from '../../lib/site/locales.js';
import { pageOf } from '../../lib/site/pages/page-of.js';
import { renderPage } from '../../lib/theme/render.js';
import { type Config, type Files, makeTrack } from './fixture.ts';

export interface Element {
  tag: string;
  attributes: Record<string, string>;
  text: string;
  inside: Element[];
}

const textOf = (node: Tree.Node): string =>
  'value' in node ? node.value : 'childNodes' in node ? node.childNodes.map(textOf).join('') : '';

function elementsIn(node: Tree.Node): Element[] {
  const inside = 'childNodes' in node ? node.childNodes.flatMap(elementsIn) : [];
  if (!('tagName' in node)) return inside;
  return [
    {
      tag: node.tagName,
      attributes: Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
      text: textOf(node),
      inside,
    },
    ...inside,
  ];
}

/** Every element of some HTML, as a browser would read it. */
export const elementsOf = (html: string) => elementsIn(parse(html));
export const withTag = (elements: Element[], tag: string) => elements.filter((element) => element.tag === tag);
export const valuesOf = (elements: Element[], name: string) =>
  elements.flatMap(({ attributes }) => attributes[name] ?? []);

/** The site of some tracks, in memory, with all that `check` finds. */
export async function openSite(options: object) {
  const prepared = await prepareSite(options, new JobRunner({ workers: 1 }), { purpose: 'build' });
  const { site } = prepared;
  const files = new Map([...filesOf(site)].map(({ path, content }) => [path, content]));
  const diagnostics = allDiagnostics(prepared);
  const routes = everyRoute(site);
  const record = (path: string) => pageOf(routes.get(path).site, routes.get(path).route);
  const file = async (path: string) => (routes.has(path) ? renderPage(record(path)) : bytesOf(files.get(path)));
  return {
    site,
    paths: [...routes.keys(), ...files.keys()] as string[],
    pagePaths: [...routes.keys()] as string[],
    record,
    file,
    page: async (path: string) => elementsOf(await file(path)),
    diagnostics,
    found: diagnostics.map(({ rule, file, line, column }) => `${rule} ${file}:${line}:${column}`) as string[],
    rules: diagnostics.map(({ rule }) => rule) as string[],
  };
}

export const siteWith = (changes: Files = {}, editConfig?: (config: Config) => void, options = {}) =>
  openSite({ tracks: [makeTrack(changes, editConfig)], ...options });

export const ABOUT = 'concepts/knots/about.md';

/** What one text becomes, as the body of a concept's page. */
export async function show(markdown: string, others: Files = {}, options = {}) {
  const site = await siteWith({ [ABOUT]: markdown, ...others }, undefined, options);
  const { text, inside } = (await site.page('/tracks/sailor/concepts/knots/')).find(
    ({ attributes }) => attributes['data-source'] === ABOUT,
  )!;
  return {
    site,
    text,
    inside,
    links: withTag(inside, 'a')
      .filter(({ attributes }) => attributes.class !== 'anchor')
      .map((link) => [link.text, link.attributes.href]),
    code: withTag(inside, 'pre').map((block) => block.text),
    found: site.found.map((finding) => finding.replace(`${ABOUT}:`, '')),
  };
}

/** Whatever in a page could run, or load something that runs. */
export function unsafeMarkup(elements: Element[]) {
  return elements.flatMap(({ tag, attributes }) => [
    ...(/^(script|style|iframe|object|embed|form|base|meta|link|foreignObject)$/.test(tag) ? [tag] : []),
    ...Object.entries(attributes).flatMap(([name, value]) => {
      const isScriptUrl =
        /^(href|src)$/.test(name) &&
        !/^(https?|mailto|ircs?|xmpp):$/.test(URL.parse(value, 'https://example.org')?.protocol ?? 'https:');
      return name.startsWith('on') || (isScriptUrl && !value.startsWith('data:image/png')) ? `${name}=${value}` : [];
    }),
  ]);
}
