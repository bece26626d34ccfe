import type { LanguageRegistration } from 'shiki/core';
import { bundledLanguagesInfo } from 'shiki/langs';
import { nearest } from '../../support/nearest.ts';

/** The language's own grammar comes last. */
export type LoadGrammars = () => Promise<LanguageRegistration[]>;

export interface Language {
  id: string;
  /** Absent for plain text. */
  grammars?: LoadGrammars;
  /** The name says that the block is a transcript. */
  transcript?: boolean;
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
  return { id, grammars: grammar && (() => Promise.resolve([{ ...grammar, name: id }])) };
}

/** The language's name in an info string such as `rust,ignore` or `{R}`, and what follows it. */
export function splitInfo(info: string): { name: string; rest: string } {
  const [, name = '', rest = ''] = /^[{.]*([^\s,:{}]*)[\s,:}]*(.*)$/s.exec(info) ?? [];
  return { name: fold(name), rest };
}

/** Undefined when neither Shiki nor GitHub's Linguist knows the name. */
export async function findLanguage(name: string): Promise<Language | undefined> {
  if (PLAIN_NAMES.has(name)) return PLAIN;
  const ofTranscript = fromShiki(TRANSCRIPTS.get(name) ?? '');
  if (ofTranscript) return { ...ofTranscript, transcript: true };
  return fromShiki(name) ?? fromLinguist(name);
}

export function nearestLanguage(name: string): string | undefined {
  return name.length > 3 ? nearest(name, [...TRANSCRIPTS.keys(), ...SHIKI.keys(), 'text', 'plaintext']) : undefined;
}
