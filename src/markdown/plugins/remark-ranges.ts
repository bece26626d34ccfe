import type { Root } from 'mdast';
import { type Context, endOf, startOf } from '../context.ts';
import { replaceNodes } from '../nodes.ts';

const isLetterOrDigit = (character = ''): boolean => /[\p{L}\p{N}]/u.test(character);

/** A single tilde that touches a word on its outer side is a range, as in `1~3 or 5~7`, and strikes nothing out. */
export function remarkRanges(context: Context): (tree: Root) => void {
  const { text } = context;
  return (tree) => {
    if (!/[^~\s]~(?!~)/.test(text)) return;
    replaceNodes(tree, 'delete', (node) => {
      if (text.startsWith('~~', startOf(node))) return undefined;
      if (!isLetterOrDigit(text[startOf(node) - 1]) && !isLetterOrDigit(text[endOf(node)])) return undefined;
      return [{ type: 'text', value: '~' }, ...node.children, { type: 'text', value: '~' }];
    });
  };
}
