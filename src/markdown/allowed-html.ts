import type { Options } from 'rehype-sanitize';

const names = (list: string): Set<string> => new Set(list.split(' '));

export const VOID_TAGS = names('br hr img wbr col source');
/** HTML lets these go unclosed, or closes them at the end of the text. */
export const BLOCK_TAGS = names(
  'blockquote caption colgroup dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 li ol p pre section summary table tbody td tfoot th thead tr ul',
);
const INLINE_TAGS = names(
  'a abbr b bdi center cite code del dfn em i ins kbd mark picture q rp rt ruby s samp small span strike strong sub sup tt u var',
);

export const ALLOWED_TAGS = new Set([...VOID_TAGS, ...BLOCK_TAGS, ...INLINE_TAGS]);

/** Styles that can only arrange an element within its own box. */
export const HARMLESS_STYLE =
  /^(\s*(text-align|vertical-align|white-space|max-width|width)\s*:\s*[\w.%-]+\s*(;|$))*\s*$/;

const CELL = ['colSpan', 'rowSpan', 'scope', 'width'];

/** Addresses are not judged here: every link and image becomes a part, which the site resolves or refuses. */
export const SANITISER: Options = {
  tagNames: [...ALLOWED_TAGS, 'input'],
  attributes: {
    '*': ['align', 'dataSlot', 'dir', 'id', 'lang', 'title', ['style', HARMLESS_STYLE]],
    a: ['href', 'name', 'ariaLabel'],
    img: ['src', 'alt', 'width', 'height'],
    source: ['media', 'srcSet'],
    details: ['open'],
    input: [['type', 'checkbox'], 'checked', 'disabled'],
    li: ['value', ['className', 'task-list-item']],
    ol: ['start', 'type', 'reversed'],
    section: [['className', 'footnotes']],
    td: CELL,
    th: CELL,
    col: ['span'],
  },
  ancestors: {},
  clobber: [],
  protocols: {},
  required: {},
  strip: [],
};
