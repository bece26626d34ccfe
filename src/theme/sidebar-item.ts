import type { SidebarItem } from '../site/page.ts';
import { getOrCreate } from '../support/maps.ts';
import { attributes, escapeHtml } from '../support/text.ts';

const rendered = new WeakMap<SidebarItem, string>();

function linkRest({ url, progressKey, title, draft }: SidebarItem): string {
  const badge = draft ? '<span class="badge draft">Draft</span>' : '';
  return `${attributes({ href: url, 'data-item': progressKey })}>${escapeHtml(title)}${badge}`;
}

/** Not a component: each item stands on up to eighty pages, and is made once for them all. */
export function sidebarItem(item: SidebarItem, current?: 'page' | 'true'): string {
  const rest = getOrCreate(rendered, item, () => linkRest(item));
  return `<li><a${current ? ` aria-current="${current}"` : ''}${rest}</a></li>`;
}
