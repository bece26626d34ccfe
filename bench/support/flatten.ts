import path from 'node:path';
import { type Files, readJson, readText } from './files.ts';

interface Entry {
  slug: string;
  name?: string;
  title?: string;
  status?: string;
}

export interface TrackConfig {
  slug: string;
  concepts: Entry[];
  exercises: { concept?: Entry[]; practice?: Entry[] };
}

const EXERCISE_DOCS = ['introduction', 'introduction.append', 'instructions', 'instructions.append', 'hints'];
const ADMONITION = /^( *)(~{3,}|`{3,}) *exercism\/\w+ *\n([\s\S]*?)\n *\2 *$/gm;
// The look-behind spares Rust's `vec![…]` and `#![…]`.
const IMAGE_MARK = /(?<![\w#])!(?=\[)/g;

/** Rewrites what a peer would read as something else, so that all generators render the same text. */
function plainMarkdown(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*# .*\n?/, '')
    .replace(ADMONITION, (_, indent: string, _fence: string, body: string) =>
      body.replace(new RegExp(`^ {0,${indent.length}}`, 'gm'), `${indent}> `),
    )
    .replace(IMAGE_MARK, '') // As links, images are neither fetched nor looked for.
    .replace(/\{\{(?=[<%])/g, '{{ '); // Hugo's shortcodes.
}

/** The page of an entry at `route`, or none when its files hold no text. */
function page(route: string, entry: Entry, ...files: string[]): Files {
  const texts = files.map((file) => readText(file)).filter((text) => text.trim());
  if (texts.length === 0) return {};
  const title = JSON.stringify(entry.name ?? entry.title ?? entry.slug);
  return { [`${route}.md`]: `---\ntitle: ${title}\n---\n\n${texts.map(plainMarkdown).join('\n\n')}` };
}

function conceptPages(track: string, concept: Entry): Files[] {
  const route = `concepts/${concept.slug}`;
  return [
    page(route, concept, path.join(track, route, 'about.md')),
    page(`${route}/introduction`, concept, path.join(track, route, 'introduction.md')),
  ];
}

function exercisePages(folder: string, exercise: Entry): Files[] {
  const route = `exercises/${exercise.slug}`;
  const deeper = (['approaches', 'articles'] as const).flatMap((kind) =>
    (readJson<Record<typeof kind, Entry[]>>(folder, `.${kind}`, 'config.json')[kind] ?? []).map((entry) =>
      page(`${route}/${kind}/${entry.slug}`, entry, path.join(folder, `.${kind}`, entry.slug, 'content.md')),
    ),
  );
  return [
    page(route, exercise, ...EXERCISE_DOCS.map((name) => path.join(folder, '.docs', `${name}.md`))),
    page(`${route}/dig_deeper`, exercise, path.join(folder, '.approaches', 'introduction.md')),
    ...deeper,
  ];
}

/** A track as plain Markdown with front matter, about one file for each page that Trackbook makes with `--drafts`. */
export function flatten(track: string): Files {
  const { slug = 'track', concepts = [], exercises = {} } = readJson<TrackConfig>(track, 'config.json');
  const { docs = [] } = readJson<{ docs: (Entry & { path: string })[] }>(track, 'docs', 'config.json');
  const pages = [
    page('about', { slug }, path.join(track, 'docs', 'ABOUT.md')),
    ...docs.map((doc) => page(`docs/${doc.slug}`, doc, path.join(track, doc.path))),
    ...concepts.flatMap((concept) => conceptPages(track, concept)),
    ...(['concept', 'practice'] as const).flatMap((kind) =>
      (exercises[kind] ?? [])
        .filter((exercise) => exercise.status !== 'deprecated')
        .flatMap((exercise) => exercisePages(path.join(track, 'exercises', kind, exercise.slug), exercise)),
    ),
  ];
  return Object.assign({}, ...pages) as Files;
}
