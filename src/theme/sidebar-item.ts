import type { Translator } from '../messages/translator.ts';
import type { SidebarItem } from '../site/page.ts';
import { getOrCreate } from '../support/maps.ts';
import { attributes, escapeHtml } from '../support/text.ts';

const rendered = new WeakMap<SidebarItem, string>();

function linkRest(t: Translator, { url, progressKey, title, lang, draft }: SidebarItem): string {
  const badge = draft ? `<span class="badge draft">${escapeHtml(t('frame.draft'))}</span>` : '';
  return `${attributes({ href: url, 'data-item': progressKey, lang })}>${escapeHtml(title)}${badge}`;
}

/** Not a component: each item stands on up to eighty pages, and is made once for them all. */
export function sidebarItem(t: Translator, item: SidebarItem, current?: 'page' | 'true'): string {
  const rest = getOrCreate(rendered, item, () => linkRest(t, item));
  return `<li><a${current ? ` aria-current="${current}"` : ''}${rest}</a></li>`;
}
