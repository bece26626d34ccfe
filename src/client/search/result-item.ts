import { KINDS } from '../../search/kinds.ts';
import { create } from '../dom.ts';
import { t } from '../messages.ts';
import type { Hit } from './hit.ts';

export function resultItem({ url, title, kind, context, excerpt }: Hit): HTMLLIElement {
  const link = create('a', { href: url }, title);
  link.dataset.searchResult = '';
  return create(
    'li',
    {},
    link,
    create('small', {}, create('span', { className: 'badge' }, t(KINDS[kind])), ' ', context.join(' › ')),
    create('p', {}, ...excerpt.map((piece, index) => (index % 2 === 1 ? create('mark', {}, piece) : piece))),
  );
}
