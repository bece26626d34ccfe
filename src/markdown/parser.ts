import { createRequire } from 'node:module';
import type { Root } from 'mdast';
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal';
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote';
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item';
import { mathFromMarkdown } from 'mdast-util-math';
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal';
import { gfmFootnote } from 'micromark-extension-gfm-footnote';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import { gfmTable } from 'micromark-extension-gfm-table';
import { gfmTaskListItem } from 'micromark-extension-gfm-task-list-item';
import type { Construct, Extension } from 'micromark-util-types';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { LONG_CHARACTERS, parseInPieces } from './long-text.ts';
import { eachNode } from './nodes.ts';

/** Labels that are defined in another piece of the same document. */
export interface Labels {
  links: string[];
  footnotes: string[];
}

/** Each extension slows every line down, so it is used only on text that shows a sign of needing it. */
const EXTENSIONS = [
  [
    /(?<!\]: *|\]\(|<)https?:\/\/|(?<!\/\/)www\.|[\w.+-]@[\w-]+\.\w/i,
    gfmAutolinkLiteral(),
    gfmAutolinkLiteralFromMarkdown(),
  ],
  [/\[\^/, gfmFootnote(), gfmFootnoteFromMarkdown()],
  [/[^~\s]~/, gfmStrikethrough(), gfmStrikethroughFromMarkdown()],
  [/[-:][ \t]*\||\|[ \t]*[-:]/, gfmTable(), gfmTableFromMarkdown()],
  [/\[[\sxX]\]/, gfmTaskListItem(), gfmTaskListItemFromMarkdown()],
] as const;

/** Loaded on first use, since the package brings all of KaTeX along for a renderer that is not used here. */
function mathSyntax(): Extension {
  const { math } = createRequire(import.meta.url)(
    'micromark-extension-math',
  ) as typeof import('micromark-extension-math');
  return math({ singleDollarTextMath: false });
}

/** The parser makes a reference only of a label that it has seen defined, so it is told of the others. */
function knownLabels({ links, footnotes }: Labels): Extension {
  let told = false;
  const tell: Construct = {
    tokenize(_effects, _ok, nok) {
      if (!told) {
        this.parser.defined = this.parser.defined.concat(links);
        this.parser.gfmFootnotes = [...(this.parser.gfmFootnotes ?? []), ...footnotes];
      }
      told = true;
      return nok;
    },
  };
  return { document: { null: tell } };
}

function parseWith(text: string, extra: Extension[]): Root {
  const needed = EXTENSIONS.filter(([sign]) => sign.test(text));
  const hasMath = text.includes('$$');
  return unified()
    .use(remarkParse)
    .data({
      micromarkExtensions: [...needed.map(([, syntax]) => syntax), ...(hasMath ? [mathSyntax()] : []), ...extra],
      fromMarkdownExtensions: [...needed.map(([, , nodes]) => nodes), ...(hasMath ? [mathFromMarkdown()] : [])],
    })
    .parse(text);
}

/** A line that starts with `$$` may be about a shell's process id, and must not swallow the rest of the page. */
function hasRunawayMath(tree: Root, text: string): boolean {
  let found = false;
  eachNode(tree, (node) => {
    if (node.type !== 'math') return;
    const source = text.slice(node.position?.start.offset, node.position?.end.offset);
    found ||= Boolean(node.meta) || !/\n[\s>]*\$\$+$/.test(source.trimEnd());
  });
  return found;
}

/** CommonMark with GitHub's extensions and math. */
export function parseMarkdown(text: string, labels?: Labels): Root {
  const parse = (extra: Extension[]): Root => {
    const parsePiece = (piece: string): Root => parseWith(piece, labels ? [knownLabels(labels), ...extra] : extra);
    return text.length > LONG_CHARACTERS ? parseInPieces(text, parsePiece) : parsePiece(text);
  };
  const tree = parse([]);
  return text.includes('$$') && hasRunawayMath(tree, text) ? parse([{ disable: { null: ['mathFlow'] } }]) : tree;
}
