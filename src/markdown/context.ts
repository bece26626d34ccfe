import type { Element, Properties } from 'hast';
import type { Node } from 'unist';
import type { Rule } from '../diagnostics/rules.ts';
import { digest } from '../support/hash.ts';
import type { SiteLanguage } from './code/languages.ts';
import type { Message, Part, TextSection } from './document.ts';

export type AdmonitionKind = 'note' | 'caution' | 'advanced';

/** Something that Trackbook renders itself, once the author's HTML has been sanitised. */
export type Slot = { offset: number } & (
  | { kind: 'code'; code: string; info: string }
  | { kind: 'math'; tex: string; display: boolean }
  | { kind: 'diagram'; source: string }
  | { kind: 'admonition'; admonition: AdmonitionKind; label: string }
  | { kind: 'widget'; target: string; slugs: string[] }
);

export interface RawHtml {
  type: 'raw';
  value: string;
}

export const raw = (value: string): RawHtml => ({ type: 'raw', value });
export const startOf = (node: Node): number => node.position?.start.offset ?? 0;
export const endOf = (node: Node): number => node.position?.end.offset ?? 0;

/** What the plugins share while one document is rendered. */
export class Context {
  readonly text: string;
  readonly highlight: boolean;
  readonly languages: SiteLanguage[];
  readonly messages: Message[] = [];
  readonly sections: TextSection[] = [];
  title?: string;
  /** The id that was chosen for the title. */
  titleId?: string;
  hasHtml = false;
  /** The ids that an author or a plugin chose for headings, in place of GitHub's. */
  readonly chosenIds = new Set<string>();
  /** Whether slots have been made into elements that a user's plugin can read. */
  slotsAreExposed = false;
  /** How much of the limits on slow work has been used. */
  readonly used = { highlightedCharacters: 0, diagrams: 0 };
  readonly #slots = new Map<unknown, Slot>();
  readonly #parts: Part[] = [];
  /** No text can hold its own digest, so an author's HTML cannot pose as a slot. */
  readonly #secret: string;
  #keyCount = 0;

  constructor(text: string, highlight: boolean, languages: SiteLanguage[] = []) {
    // CommonMark asks for this, and `mark` relies on it.
    this.text = text.replaceAll('\0', '\ufffd');
    this.highlight = highlight;
    this.languages = languages;
    this.#secret = digest(text);
  }

  report(rule: Rule, offset: number, message: string, hint: string): void {
    this.messages.push({ rule, offset, message, hint });
  }

  sourceOf(node: Node): string {
    return this.text.slice(startOf(node), endOf(node));
  }

  /** A new string that is nowhere in the text. */
  secretKey(): string {
    this.#keyCount++;
    return `${this.#secret}-${this.#keyCount}`;
  }

  /** The properties that carry a slot through sanitising. */
  reserve(slot: Slot): Properties {
    const key = this.secretKey();
    this.#slots.set(key, slot);
    return { dataSlot: key };
  }

  hasSlots(): boolean {
    return this.#slots.size > 0;
  }

  slotOf(element: Element): Slot | undefined {
    return this.#slots.get(element.properties.dataSlot);
  }

  /** Marks a part's place in the HTML. No zero character can be the author's. */
  mark(part: Part): RawHtml {
    this.#parts.push(part);
    return raw(`\0${this.#parts.length - 1}\0`);
  }

  partsOf(html: string): Part[] {
    const parts = html.split('\0').map((piece, index) => (index % 2 === 1 ? this.#parts[Number(piece)] : piece));
    return parts.filter((part): part is Part => Boolean(part));
  }
}
