import type { HeadingPart, Part } from '../markdown/document.ts';
import { getOrCreate } from '../support/maps.ts';
import type { Source } from '../track/source.ts';
import { documentOf, type Documents, headingsOf } from './documents.ts';
import type { Plan, Route } from './model.ts';

export interface Ids {
  id: string;
  /** Other ids of a heading: the one that exercism.org gives it, and that of its translated words. */
  aliases: string[];
  /** The English heading that a translated one stands for, when the two texts have as many. */
  englishHeading?: string;
}

/** exercism.org's id for a heading. */
function exercismId(text: string): string {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return `h-${plain.replace(/[^a-z0-9_]+/g, '-').replace(/^-|-$/g, '')}`;
}

/** A spelling that ignores case and punctuation. The tilde keeps it apart from real ids. */
const loosely = (name: string): string => `~${name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')}`;

type Named = Extract<Part, { name: string }>;

/** The English heading in the position of each heading of a translation, and the English title for its title. */
function englishCounterparts(
  source: Source,
  documents: Documents,
): { counterparts: Map<Part, Named>; isMatched: boolean } {
  const counterparts = new Map<Part, Named>();
  if (!source.original) return { counterparts, isMatched: false };
  const [own, english] = [documentOf(documents, source), documentOf(documents, source.original)];
  const [ownHeadings, englishHeadings] = [headingsOf(own), headingsOf(english)];
  for (const [index, heading] of ownHeadings.entries()) counterparts.set(heading, englishHeadings[index] ?? heading);
  // A title leaves an anchor at the start of its document.
  const [ownTitle, englishTitle] = [own, english].map(({ title, parts: [first] }) =>
    title && typeof first === 'object' && first.kind === 'anchor' ? first : undefined,
  );
  if (ownTitle && englishTitle) counterparts.set(ownTitle, englishTitle);
  return { counterparts, isMatched: ownHeadings.length === englishHeadings.length };
}

/** The ids of one page. Its texts were named apart, so a name that is taken gets a number. */
export class Anchors {
  /** Each id, with the highest number that has been put after it. */
  readonly #taken = new Map<string, number>();
  readonly #ids = new Map<Source, Map<Part, Ids>>();
  /** The id that each spelling reaches, within one text and on the whole page. */
  readonly #inText = new Map<Source, Map<string, string>>();
  readonly #onPage = new Map<string, string>();

  constructor(sources: Source[], documents: Documents, withAliases: boolean) {
    const headings: { source: Source; heading: HeadingPart; english: HeadingPart; ids: Ids }[] = [];
    for (const source of sources) {
      const idsOfParts = new Map<Part, Ids>();
      this.#ids.set(source, idsOfParts);
      const { counterparts, isMatched } = englishCounterparts(source, documents);
      for (const part of documentOf(documents, source).parts) {
        if (typeof part === 'string' || (part.kind !== 'heading' && part.kind !== 'anchor')) continue;
        // Links keep their English fragments, so the English id comes first.
        const english = counterparts.get(part) ?? part;
        const ids: Ids = { id: this.#claim(english.name), aliases: [] };
        idsOfParts.set(part, ids);
        this.#accept(source, ids.id, [english.name, loosely(english.name)]);
        this.#onPage.set(ids.id, ids.id);
        if (part.kind === 'anchor') this.#accept(source, ids.id, [part.name]);
        if (part.kind !== 'heading' || english.kind !== 'heading') continue;
        if (isMatched) ids.englishHeading = english.text;
        headings.push({ source, heading: part, english, ids });
      }
    }
    // Last, so that an alias never takes a name from a heading.
    for (const { source, heading, english, ids } of headings) {
      const aliases = [exercismId(english.text), ...(heading === english ? [] : [heading.name])];
      this.#accept(source, ids.id, heading === english ? aliases : [...aliases, loosely(heading.name)]);
      for (const alias of withAliases ? aliases : []) {
        if (alias !== 'h-' && !this.#taken.has(alias)) ids.aliases.push(this.#claim(alias));
      }
    }
  }

  of(source: Source, part: Part): Ids {
    const ids = this.#ids.get(source)?.get(part);
    if (!ids) throw new Error(`${source.file.path} is not among the texts of its page.`);
    return ids;
  }

  /** The id that an author's anchor means, looked for first in the text that it was written for. */
  find(anchor: string, source?: Source): string | undefined {
    return (source && this.findIn(source, anchor)) ?? this.#lookUp(this.#onPage, anchor);
  }

  findIn(source: Source, anchor: string): string | undefined {
    const spellings = this.#inText.get(source);
    return spellings && this.#lookUp(spellings, anchor);
  }

  names(): string[] {
    return [...this.#taken.keys()];
  }

  #lookUp(spellings: Map<string, string>, anchor: string): string | undefined {
    const candidates = [anchor, loosely(anchor), loosely(anchor.replace(/^(h|user-content)-/, ''))];
    return candidates
      .filter((candidate) => candidate !== '~')
      .map((candidate) => spellings.get(candidate))
      .find(Boolean);
  }

  #claim(name: string): string {
    // The layout's own ids start with "tb-".
    const wanted = name.replace(/\s/g, '-').replace(/^tb-/, 'x-tb-');
    let id = wanted;
    while (this.#taken.has(id)) {
      const count = (this.#taken.get(wanted) ?? 0) + 1;
      this.#taken.set(wanted, count);
      id = `${wanted}-${count}`;
    }
    this.#taken.set(id, 0);
    return id;
  }

  #accept(source: Source, id: string, spellings: string[]): void {
    const inText = getOrCreate(this.#inText, source, () => new Map<string, string>());
    for (const scope of [inText, this.#onPage]) {
      for (const spelling of spellings) if (!scope.has(spelling)) scope.set(spelling, id);
    }
  }
}

export function anchorsOf(plan: Plan, route: Route): Anchors {
  return getOrCreate(plan.anchors, route, () => new Anchors(route.sources, plan.documents, route.kind !== 'book'));
}
