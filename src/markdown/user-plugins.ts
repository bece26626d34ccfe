// The remark and rehype plugins of the user's own program. They are trusted code, unlike a track's text.
import { type Data, type Plugin, type Processor, unified } from 'unified';
import type { Node } from 'unist';
import type { VFile } from 'vfile';
import { errorMessage, Failure } from '../support/failure.ts';
import { getOrCreate } from '../support/maps.ts';
import { LimitError } from './limits.ts';
import { loadParser, loadParserWith, type Parser } from './parse/parser.ts';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each plugin has options and trees of its own.
type AnyPlugin = Plugin<any[], any, any>;

/** As in Astro: a plugin, or a plugin with its options. */
export type PluginEntry = AnyPlugin | readonly [plugin: AnyPlugin, ...options: unknown[]];

/** A plugin is set up once for each array that holds it, so give the same arrays with every text. */
export interface Plugins {
  remarkPlugins?: readonly PluginEntry[];
  rehypePlugins?: readonly PluginEntry[];
}

type Kind = 'remark' | 'rehype';

/** Each has a processor of its own, so that an error can be traced to it. */
interface ReadyPlugin {
  /** As in `remark plugin "remarkToc"`. */
  label: string;
  processor: Processor;
}

const readyLists = new WeakMap<readonly PluginEntry[], ReadyPlugin[]>();
const parsers = new WeakMap<readonly PluginEntry[], Promise<Parser>>();

function failureOf(label: string, error: unknown): Failure {
  const failure = new Failure(
    `The ${label} failed on this text: ${errorMessage(error)}`,
    'Check the plugin and its options, or change the text that it fails on.',
  );
  failure.cause = error;
  return failure;
}

function setUp(entry: PluginEntry, index: number, kind: Kind): ReadyPlugin {
  const [plugin, ...options] = typeof entry === 'function' ? [entry] : entry;
  const isNamed = plugin.name !== '' && plugin.name !== 'default';
  const label = `${kind} plugin ${isNamed ? `"${plugin.name}"` : `number ${index + 1}`}`;
  try {
    const processor = unified().use(plugin, ...options);
    return { label, processor: processor.freeze() };
  } catch (error) {
    throw failureOf(label, error);
  }
}

function ready(entries: readonly PluginEntry[], kind: Kind): ReadyPlugin[] {
  return getOrCreate(readyLists, entries, () => entries.map((entry, index) => setUp(entry, index, kind)));
}

const addsSyntax = ({ micromarkExtensions = [], fromMarkdownExtensions = [] }: Data): boolean =>
  micromarkExtensions.length > 0 || fromMarkdownExtensions.length > 0;

async function createParser(entries: readonly PluginEntry[]): Promise<Parser> {
  const extending = ready(entries, 'remark').filter(({ processor }) => addsSyntax(processor.data()));
  if (extending.length === 0) return loadParser();
  const parse = await loadParserWith(extending.map(({ processor }) => processor.data()));
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      if (error instanceof LimitError) throw error;
      // The parser runs them all at once.
      throw failureOf(extending.map(({ label }) => label).join(' or the '), error);
    }
  };
}

/** The fast parser, unless a plugin adds syntax, which only remark-parse can take. */
export function parserFor(entries: readonly PluginEntry[]): Promise<Parser> {
  return entries.length === 0 ? loadParser() : getOrCreate(parsers, entries, () => createParser(entries));
}

export async function runPlugins<Tree extends Node>(
  entries: readonly PluginEntry[],
  kind: Kind,
  tree: Tree,
  file: VFile,
): Promise<Tree> {
  let current = tree;
  for (const { label, processor } of ready(entries, kind)) {
    try {
      current = (await processor.run(current, file)) as Tree;
      if (current.type !== 'root') throw new Error('it did not return the tree');
    } catch (error) {
      throw failureOf(label, error);
    }
  }
  return current;
}
