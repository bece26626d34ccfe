import type { LanguageRegistration } from 'shiki/core';
import { bundledLanguagesInfo } from 'shiki/langs';
import { digest } from '../../support/hash.ts';
import { nearest } from '../../support/nearest.ts';
import { ownGrammar } from './own-grammars.ts';

/** The language's own grammar comes last. */
export type LoadGrammars = () => Promise<LanguageRegistration[]>;

export interface Language {
  id: string;
  /** Absent for plain text. */
  grammars?: LoadGrammars;
  /** The name says that the block is a transcript. */
  transcript?: boolean;
  /** The path of its grammar, when that is the site's own. */
  file?: string;
}

/** A fence's name, as `trackbook.json` maps it. */
export interface SiteLanguage {
  name: string;
  /** The name of a known language, or the path of a grammar. */
  value: string;
  /** The JSON of that TextMate grammar. */
  grammar?: string;
}

const PLAIN_NAMES = new Set(['', 'text', 'plaintext', 'none', 'txt', 'plain', 'output', 'nohighlight', 'no-highlight']);
export const PLAIN: Language = { id: 'text' };

const TRANSCRIPTS = new Map(
  Object.entries({
    julia: ['julia-repl', 'jldoctest'],
    python: ['pycon', 'python-console', 'python-repl'],
    ruby: ['irb', 'pry'],
    elixir: ['iex'],
    shellscript: ['console', 'shellsession', 'shell-session', 'bash-session', 'sh-session', 'terminal'],
  }).flatMap(([language, names]) => names.map((name) => [name, language])),
);

/** Names from highlight.js, which exercism.org uses, and from Linguist where Shiki has the grammar. */
const ALIASES = new Map(
  Object.entries({
    x86asm: 'asm',
    nasm: 'asm',
    armasm: 'asm',
    batchfile: 'bat',
    dos: 'bat',
    jinja2: 'jinja',
    golang: 'go',
    delphi: 'pascal',
    vbnet: 'vb',
  }),
);

const SHIKI = new Map(
  bundledLanguagesInfo.flatMap((info) => [info.id, ...(info.aliases ?? [])].map((name) => [name, info])),
);

const fold = (name: string): string => name.toLowerCase().replace(/[\s_]/g, '-');

function fromShiki(name: string): Language | undefined {
  const info = SHIKI.get(ALIASES.get(name) ?? name);
  return info && { id: info.id, grammars: async () => (await info.import()).default };
}

async function fromLinguist(name: string): Promise<Language | undefined> {
  const all: { name: string; tmScope: string; aliases?: readonly string[]; extensions?: readonly string[] }[] =
    Object.values(await import('linguist-languages'));
  const known =
    all.find((language) => [language.name, ...(language.aliases ?? [])].some((alias) => fold(alias) === name)) ??
    all.find(({ extensions }) => extensions?.includes(`.${name}`));
  if (!known) return undefined;
  const shiki = [known.name, ...(known.aliases ?? [])].map((alias) => fromShiki(fold(alias))).find(Boolean);
  if (shiki) return shiki;
  const grammar = await import(`@wooorm/starry-night/${known.tmScope}`).then(
    (module: { default: LanguageRegistration }) => module.default,
    () => undefined,
  );
  const id = fold(known.name);
  return grammar ? fromGrammar(id, grammar) : { id };
}

function fromGrammar(id: string, grammar: LanguageRegistration): Language {
  return { id, grammars: () => Promise.resolve([{ ...grammar, name: id }]) };
}

/** Only what a TextMate grammar has. Shiki's own keys could ask for grammars that are not loaded. */
function fromSite(file: string, json: string): Language {
  const grammars: LoadGrammars = () => {
    const { scopeName, patterns, repository = {}, injections } = JSON.parse(json) as LanguageRegistration;
    return Promise.resolve([{ name: 'site', scopeName, patterns, repository, injections }]);
  };
  return { id: digest(json), grammars, file };
}

/** The language's name in an info string such as `rust,ignore` or `{R}`, and what follows it. */
export function splitInfo(info: string): { name: string; rest: string } {
  const [, name = '', rest = ''] = /^[{.]*([^\s,:{}]*)[\s,:}]*(.*)$/s.exec(info) ?? [];
  return { name: fold(name), rest };
}

/** Undefined when neither the site, Shiki, GitHub's Linguist nor Trackbook knows the name. */
export async function findLanguage(typed: string, ofSite: SiteLanguage[] = []): Promise<Language | undefined> {
  const mapped = ofSite.find((language) => fold(language.name) === fold(typed));
  if (mapped?.grammar !== undefined) return fromSite(mapped.value, mapped.grammar);
  const name = fold(mapped?.value ?? typed);
  if (PLAIN_NAMES.has(name)) return PLAIN;
  const ofTranscript = fromShiki(TRANSCRIPTS.get(name) ?? '');
  if (ofTranscript) return { ...ofTranscript, transcript: true };
  const known = fromShiki(name) ?? (await fromLinguist(name));
  const own = known?.grammars ? undefined : ownGrammar(name);
  return own ? fromGrammar(name, own) : known;
}

export function nearestLanguage(name: string): string | undefined {
  return name.length > 3 ? nearest(name, [...TRANSCRIPTS.keys(), ...SHIKI.keys(), 'text', 'plaintext']) : undefined;
}
