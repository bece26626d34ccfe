// An SVG is rebuilt from an allow-list, so whatever a parser might read differently is never passed on.
import type * as Parse5 from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { requireOnUse } from './lazy.ts';
import { LIMITS } from './limits.ts';
import { escapeHtml } from './text.ts';

const ELEMENTS = new Set(
  `svg g defs symbol use marker pattern mask clipPath linearGradient radialGradient stop filter title desc switch image style
   path rect circle ellipse line polyline polygon text tspan textPath`.split(/\s+/),
);
const SAFE_REFERENCE = /^(#|data:image\/(png|jpeg|gif|webp);)/;
/** A style may point within the file, and nowhere else. An escape could hide an address. */
const LOADS =
  /\\|@import|image-set|expression\s*\(|javascript:|url\(\s*(?!['"]?(#|data:(image\/(png|jpeg|gif|webp)|font\/)))/i;

interface Options {
  /** Set for a drawing that goes into a page, where its styles, classes and ids would touch the page's own. */
  idPrefix?: string;
  removed: Set<string>;
}

function attributesOf(element: Tree.Element, { idPrefix, removed }: Options): string {
  const seen = new Set<string>();
  const kept = element.attrs.flatMap(({ name, value, prefix }) => {
    if (prefix === 'xmlns' || name === 'xmlns' || !/^[a-zA-Z][\w-]*$/.test(name) || seen.has(name)) return [];
    seen.add(name);
    if (
      /^on/i.test(name) ||
      (name === 'href' ? !SAFE_REFERENCE.test(value) : LOADS.test(value) && !name.startsWith('data-'))
    ) {
      removed.add(`the attribute "${name}"`);
      return [];
    }
    if (idPrefix === undefined) return ` ${prefix === 'xml' ? 'xml:' : ''}${name}="${escapeHtml(value)}"`;
    if (/^(data-|class$|style$|href$)/.test(name)) return [];
    const short = value.replace(/(\.\d\d)\d+/g, '$1');
    return ` ${name}="${name === 'id' ? idPrefix : ''}${escapeHtml(short).replaceAll('url(#', `url(#${idPrefix}`)}"`;
  });
  return kept.join('');
}

function serialise(node: Tree.ChildNode, options: Options): string {
  if (node.nodeName === '#text') return escapeHtml((node as Tree.TextNode).value);
  if (!('tagName' in node)) return '';
  const name = node.tagName === 'a' ? 'g' : node.tagName;
  if (name.includes(':') || name === 'metadata' || (name === 'style' && options.idPrefix !== undefined)) return '';
  const content = node.childNodes.map((child) => serialise(child, options)).join('');
  if ((!ELEMENTS.has(name) && !/^fe[A-Z]\w+$/.test(name)) || (name === 'style' && LOADS.test(content))) {
    options.removed.add(`<${name}>`);
    return '';
  }
  return `<${name}${attributesOf(node, options)}>${content}</${name}>`;
}

/** Thrown for a drawing whose elements nest deeper than the limit. */
export class SvgTooDeep extends Error {}

/** Stops at the limit, since the parser's time grows with the depth too. */
function parse(source: string): Tree.DocumentFragment {
  // The parser starts with an element of its own.
  let depth = -1;
  const onItemPush = (): void => {
    depth++;
    if (depth > LIMITS.svgNesting) throw new SvgTooDeep(`nests deeper than the limit of ${LIMITS.svgNesting} levels`);
  };
  const onItemPop = (): void => {
    depth--;
  };
  const { defaultTreeAdapter, parseFragment } = requireOnUse('parse5') as typeof Parse5;
  return parseFragment(source, { treeAdapter: { ...defaultTreeAdapter, onItemPush, onItemPop } });
}

function rebuild(source: string, options: Options): string {
  const root = parse(source).childNodes.find((node) => node.nodeName === 'svg');
  return root ? serialise(root, options) : '';
}

/** A file that is safe to open on its own, and what had to go. Empty when the text holds no drawing. */
export function standaloneSvg(source: string): { svg: string; removed: string[] } {
  const removed = new Set<string>();
  const svg = rebuild(source, { removed }).replace(/^<svg/, '<svg xmlns="http://www.w3.org/2000/svg"');
  return { svg, removed: [...removed] };
}

export function inlineSvg(source: string, idPrefix: string): string {
  return rebuild(source, { idPrefix, removed: new Set() });
}
