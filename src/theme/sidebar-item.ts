import type { Page } from '../site/model.ts';
import { attributes, escapeHtml } from '../support/text.ts';
import { progressKey, type View } from './view.ts';

const rendered = new WeakMap<Page, string>();

/** Not a component: each item stands on up to eighty pages, and is made once for them all. */
export function sidebarItem({ href }: View, page: Page, current: string | undefined): string {
  if (!rendered.has(page)) {
    const badge = page.draft ? '<span class="badge draft">Draft</span>' : '';
    rendered.set(
      page,
      `${attributes({ href: href(page.path), 'data-item': progressKey(page.path) })}>${escapeHtml(page.title)}${badge}`,
    );
  }
  return `<li><a${current ? ` aria-current="${current}"` : ''}${rendered.get(page)}</a></li>`;
}
