// A rendered document is plain data that depends on its text alone, so it can be cached and made in a worker.
// What depends on the page around it (link targets, ids, heading levels) is left open, as parts.
import type { Rule } from '../diagnostics/rules.ts';
import type { MessageKey } from '../messages/keys.ts';

/** An element's other attributes, by their names in HTML. They are an author's allowed ones, or any of a plugin's. */
export type Attributes = Record<string, string>;

export interface HeadingPart {
  kind: 'heading';
  depth: number;
  text: string;
  /** The id chosen for it, or else GitHub's. It is unique in the document. */
  name: string;
  /** Not nested in anything, so the document can be cut here. */
  topLevel: boolean;
  attributes: Attributes;
  offset: number;
}

export interface LinkPart {
  kind: 'link';
  url: string;
  /** Its `aria-label`, where that is Trackbook's own. */
  label?: Words;
  attributes: Attributes;
  offset: number;
}

export interface WidgetPart {
  kind: 'widget';
  target: string;
  slugs: string[];
  offset: number;
}

export type Theme = 'light' | 'dark';

export interface ImagePart {
  kind: 'image';
  url: string;
  alt: string;
  /** The only theme in which it is shown. */
  theme?: Theme;
  attributes: Attributes;
  offset: number;
}

/** Words of Trackbook's own, such as an admonition's label. They are left open, so that one document serves every locale. */
export interface Words {
  key: MessageKey;
  values?: Record<string, string>;
}

export interface WordsPart extends Words {
  kind: 'words';
  /** The author's own words after a label. */
  title?: string;
  inAttribute?: boolean;
}

/** A string is finished HTML. */
export type Part =
  | string
  | HeadingPart
  | LinkPart
  | WidgetPart
  | ImagePart
  | WordsPart
  | { kind: 'heading-end' | 'link-end' }
  | { kind: 'anchor'; name: string }
  | { kind: 'diagram'; svg: string };

/** Stands before each id in a diagram, where the page puts a prefix that makes it unique. */
export const DIAGRAM_ID = '\0';

export interface Message {
  rule: Rule;
  offset: number;
  message: string;
  hint: string;
}

/** A block of text, for search. */
export interface TextSection {
  kind: 'heading' | 'prose' | 'code';
  text: string;
  /** The inline code in it. */
  code: string[];
  /** A heading's name. */
  name?: string;
}

export interface RenderedDocument {
  /** The leading title, which the page replaces with its own. */
  title?: string;
  parts: Part[];
  messages: Message[];
  sections: TextSection[];
}
