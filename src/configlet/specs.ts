// Reads a copy of Exercism's problem-specifications.
import { findNodeAtLocation, type Node } from 'jsonc-parser';
import { z } from 'zod';
import { fault, openJson, openText } from '../authoring/editable.ts';
import { Failure } from '../support/failure.ts';
import { listAt, textAt } from '../support/values.ts';
import { Folder } from '../track/folder.ts';
import { parseToml } from './sync/toml.ts';

const metadataSchema = z.object({
  title: z.string().optional(),
  blurb: z.string().default(''),
  source: z.string().optional(),
  source_url: z.string().optional(),
});

export type Metadata = z.output<typeof metadataSchema>;

export interface TestCase {
  uuid: string;
  /** After those of the groups that hold it. */
  description: string;
  /** The UUID of the case that this one replaces. */
  reimplements?: string;
  /** The case as the canonical data has it. */
  source: string;
}

export interface Unimplemented {
  withCanonicalData: string[];
  withoutCanonicalData: string[];
}

/** A value as it was written, less the indent of its last line. Parsing would round its long numbers. */
function sourceOf({ offset, length }: Node, text: string): string {
  const source = text.slice(offset, offset + length);
  const indent = /\n( *).*$/.exec(source)?.[1] ?? '';
  return source.replaceAll(`\n${indent}`, '\n');
}

function casesIn(node: Node, groups: string[], text: string): TestCase[] {
  const field = (key: string): string | undefined => textAt(findNodeAtLocation(node, [key]), ['value']);
  const own = field('description');
  const descriptions = own === undefined ? groups : [...groups, own];
  const uuid = field('uuid');
  if (uuid === undefined) {
    const children = findNodeAtLocation(node, ['cases'])?.children ?? [];
    return children.flatMap((child) => casesIn(child, descriptions, text));
  }
  const description = descriptions.join(' -> ');
  return [{ uuid, description, reimplements: field('reimplements'), source: sourceOf(node, text) }];
}

export class Specs {
  readonly #folder: Folder;

  constructor(root: string) {
    this.#folder = new Folder(root);
    // A track has an exercises folder too.
    if (this.#folder.find('exercises').kind !== 'folder' || this.has('practice')) {
      throw new Failure(
        `${root} is not a copy of problem-specifications.`,
        "Give --prob-specs-dir a clone of Exercism's problem-specifications repository.",
      );
    }
  }

  has(slug: string): boolean {
    return this.#folder.find(`exercises/${slug}`).kind === 'folder';
  }

  /** The texts for an exercise's .docs folder, by their names there. */
  docs(slug: string): Record<string, string> {
    const read = (name: string): string | undefined => openText(this.#folder, `exercises/${slug}/${name}`)?.text;
    const instructions =
      read('instructions.md') ?? read('description.md')?.replace(/^# Description(?=\n)/, '# Instructions');
    const introduction = read('introduction.md');
    return {
      ...(instructions ? { 'instructions.md': instructions } : {}),
      ...(introduction ? { 'introduction.md': introduction } : {}),
    };
  }

  metadata(slug: string): Metadata | undefined {
    const file = openText(this.#folder, `exercises/${slug}/metadata.toml`);
    if (!file) return undefined;
    const { data, error } = metadataSchema.safeParse(parseToml(file));
    if (data) return data;
    const message = `"${error.issues[0]?.path.join('.')}" should be text in quotes.`;
    throw fault('invalid-value', { file, offset: 0 }, message, 'Mend it, or update this copy.');
  }

  testCases(slug: string): TestCase[] {
    if (!this.#holds(slug, 'canonical-data.json')) return [];
    const { tree, file } = openJson(this.#folder, `exercises/${slug}/canonical-data.json`);
    return casesIn(tree, [], file.text);
  }

  /** The exercises that are not deprecated, and that a track's config.json neither lists nor has foregone. */
  unimplemented(config: unknown): Unimplemented {
    const listed = listAt(config, ['exercises', 'practice']).map((entry) => textAt(entry, ['slug']));
    const settled = new Set([...listed, ...listAt(config, ['exercises', 'foregone'])]);
    const slugs = this.#folder
      .list('exercises')
      .filter((slug) => this.has(slug) && !settled.has(slug) && !this.#holds(slug, '.deprecated'));
    return {
      withCanonicalData: slugs.filter((slug) => this.#holds(slug, 'canonical-data.json')),
      withoutCanonicalData: slugs.filter((slug) => !this.#holds(slug, 'canonical-data.json')),
    };
  }

  #holds(slug: string, name: string): boolean {
    return this.#folder.find(`exercises/${slug}/${name}`).kind !== 'missing';
  }
}
