import { KINDS } from '../../search/kinds.ts';
import { create } from '../dom.ts';
import type { Hit } from './hit.ts';

/** A page that is named after the query opens at its top, and any other at the section that matched. */
export function resultItem({ url, title, kind, context, section, excerpt, titleShare }: Hit): HTMLLIElement {
  const at = titleShare > 0 ? undefined : section;
  const link = create('a', { href: at?.url ?? url }, title);
  link.dataset.searchResult = '';
  return create(
    'li',
    {},
    link,
    create(
      'small',
      {},
      create('span', { className: 'badge' }, KINDS[kind]),
      ' ',
      [context, section?.title].filter(Boolean).join(' › '),
    ),
    create('p', {}, ...excerpt.map((piece, index) => (index % 2 === 1 ? create('mark', {}, piece) : piece))),
  );
}
