import { define, fillFromUrl } from '../dom.ts';

const STARTED = 'trackbook:search';

function openSearch(): void {
  const panel = document.querySelector('tb-search')!;
  const dialog = panel.closest('dialog');
  if (dialog && !dialog.open) dialog.showModal();
  const input = panel.querySelector('input')!;
  input.focus();
  input.select();
  panel.dispatchEvent(new Event(STARTED));
}

addEventListener('keydown', (event) => {
  const isTyping = (event.target as Element).closest?.('input, textarea, select, [contenteditable]');
  const isCommand = event.ctrlKey || event.metaKey;
  if (isCommand ? event.key?.toLowerCase() !== 'k' || event.shiftKey || event.altKey : event.key !== '/' || isTyping)
    return;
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
  const form = panel.querySelector('form')!;
  let attempts = 0;
  let loading: Promise<void> | undefined;
  const load = async (): Promise<void> => {
    try {
      // A browser remembers a failed import by its address.
      const { startSearch } = (await import(
        panel.dataset.script! + (attempts++ > 0 ? `?${attempts}` : '')
      )) as typeof import('../search.ts');
      startSearch(panel);
    } catch {
      loading = undefined;
      panel.dataset.searchState = 'failed';
      form.querySelector('[role=status]')!.textContent =
        'Search could not be loaded. Check your connection, and try again.';
    }
  };
  for (const name of [STARTED, 'input']) panel.addEventListener(name, () => void (loading ??= load()));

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
    if (form.querySelector('input')!.value) loading = load();
    else form.querySelector('input')!.focus();
  }
});
