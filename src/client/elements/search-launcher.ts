import { dataOf, define, fillFromUrl, find } from '../dom.ts';
import { t } from '../messages.ts';

const STARTED = 'trackbook:search';

function openSearch(): void {
  const panel = find(document, 'tb-search');
  const dialog = panel.closest('dialog');
  if (dialog && !dialog.open) dialog.showModal();
  const input = find(panel, 'input');
  input.focus();
  input.select();
  panel.dispatchEvent(new Event(STARTED));
}

addEventListener('keydown', (event) => {
  const isTyping = (event.target as Element).closest?.('input, textarea, select, [contenteditable]');
  const isCommand = event.ctrlKey || event.metaKey;
  const isCommandK = isCommand && event.key?.toLowerCase() === 'k' && !event.shiftKey && !event.altKey;
  const isSlash = !isCommand && event.key === '/' && !isTyping;
  if (!isCommandK && !isSlash) return;
  event.preventDefault();
  openSearch();
});

addEventListener('click', (event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey || !(event.target as Element).closest('[data-search-open]'))
    return;
  event.preventDefault();
  openSearch();
});

// The search code and its index are fetched on first use.
define('tb-search', (panel) => {
  const dialog = panel.closest('dialog');
  const form = find(panel, 'form');
  let attempts = 0;
  let loading: Promise<void> | undefined;
  const load = async (): Promise<void> => {
    try {
      // A browser remembers a failed import by its address.
      const url = dataOf(panel, 'script') + (attempts > 0 ? `?${attempts}` : '');
      attempts++;
      const { startSearch } = (await import(url)) as typeof import('../search.ts');
      startSearch(panel);
    } catch {
      loading = undefined;
      panel.dataset.searchState = 'failed';
      find(form, '[role=status]').textContent = t('search.notLoaded');
    }
  };
  const loadOnce = (): void => {
    loading ??= load();
  };
  for (const name of [STARTED, 'input']) panel.addEventListener(name, loadOnce);

  if (dialog) {
    dialog.addEventListener('click', ({ target }) => {
      if (target === dialog || (target as Element).closest('[data-search-close], a')) dialog.close();
    });
    dialog.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      // In a search field with text, Escape would only clear the text.
      event.preventDefault();
      dialog.close();
    });
  } else {
    fillFromUrl(form);
    if (find(form, 'input').value) loading = load();
    else find(form, 'input').focus();
  }
});
