import type { HeadingPart, Part, RenderedDocument } from '../markdown/document.ts';
import type { Source } from '../track/source.ts';

/** exercism.org's id for a heading. */
function exercismId(text: string): string {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return `h-${plain.replace(/[^a-z0-9_]+/g, '-').replace(/^-|-$/g, '')}`;
}

const loosely = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The ids of one page. Its texts were named apart, so a name that is taken gets a number. */
export class Anchors {
  readonly #taken = new Map<string, number>();
  readonly #ids = new Map<Source, Map<Part, { id: string; alias?: string }>>();
  /** Every spelling that reaches an id, for each text and then for the page. */
  readonly #reach = new Map<Source | undefined, Map<string, string>>([[undefined, new Map()]]);

  constructor(sources: Source[], documentOf: (source: Source) => RenderedDocument, withAliases: boolean) {
    const headings: [Source, HeadingPart][] = [];
    for (const source of sources) {
      this.#ids.set(source, new Map());
      this.#reach.set(source, new Map());
      for (const part of documentOf(source).parts) {
        if (typeof part === 'string' || (part.kind !== 'heading' && part.kind !== 'anchor')) continue;
        const id = this.#claim(part.name);
        this.#ids.get(source)!.set(part, { id });
        this.#accept(source, id, [part.name, `~${loosely(part.name)}`]);
        this.#reach.get(undefined)!.set(id, id);
        if (part.kind === 'heading') headings.push([source, part]);
      }
    }
    // Last, so that an alias never takes a name from a heading.
    for (const [source, heading] of headings) {
      const entry = this.#ids.get(source)!.get(heading)!;
      const alias = exercismId(heading.text);
      this.#accept(source, entry.id, [alias]);
      if (withAliases && alias !== 'h-' && !this.#taken.has(alias)) entry.alias = this.#claim(alias);
    }
  }

  of(source: Source, part: Part): { id: string; alias?: string } {
    return this.#ids.get(source)!.get(part)!;
  }

  /** The id that an author's anchor means, looked for first in the text that it was written for. */
  find(anchor: string, source?: Source): string | undefined {
    return this.findIn(source, anchor) ?? this.findIn(undefined, anchor);
  }

  findIn(source: Source | undefined, anchor: string): string | undefined {
    const spellings = [anchor, `~${loosely(anchor)}`, `~${loosely(anchor.replace(/^(h|user-content)-/, ''))}`];
    return spellings
      .map((spelling) => (spelling === '~' ? undefined : this.#reach.get(source)?.get(spelling)))
      .find(Boolean);
  }

  names(): string[] {
    return [...this.#taken.keys()];
  }

  #claim(name: string): string {
    // The layout's own ids start with "tb-".
    const wanted = name.replace(/\s/g, '-').replace(/^tb-/, 'x-tb-');
    let id = wanted;
    while (this.#taken.has(id)) {
      const count = this.#taken.get(wanted)! + 1;
      this.#taken.set(wanted, count);
      id = `${wanted}-${count}`;
    }
    this.#taken.set(id, 0);
    return id;
  }

  #accept(source: Source, id: string, spellings: string[]): void {
    for (const scope of [this.#reach.get(source)!, this.#reach.get(undefined)!]) {
      for (const spelling of spellings) if (!scope.has(spelling)) scope.set(spelling, id);
    }
  }
}
