// The search panel, loaded on first use.
import { create, dataOf, find, keepInUrl, PAGE_REPLACED } from './dom.ts';
import { t } from './messages.ts';
import { type Search, SearchEngine } from './search/engine.ts';
import type { Hit } from './search/hit.ts';
import { resultItem } from './search/result-item.ts';
import { PAGE_SIZE } from './search/results.ts';

const TYPING_PAUSE_MS = 80;

function summaryOf(query: string, { results, corrected }: Search, count: number): string {
  if (count === 0) return t('search.none', { query });
  if (corrected) return t('search.corrected', { query, instead: corrected });
  return t(results.hasMore ? 'search.best' : 'search.all', { count, query });
}

export function startSearch(panel: HTMLElement): void {
  const form = find(panel, 'form');
  const input = find(panel, 'input');
  const status = find(panel, '[role=status]');
  const output = find(panel, '.results');
  const engine = new SearchEngine(dataOf(panel, 'index'), panel.dataset.track);
  const links = (): HTMLElement[] => [...output.querySelectorAll<HTMLElement>('a[data-search-result]')];
  const show = (state: string, message: string, ...content: Node[]): void => {
    panel.dataset.searchState = state;
    status.textContent = message;
    output.replaceChildren(...content);
  };
  const fail = (): void => {
    engine.reset();
    show('failed', t('search.failed'));
  };

  /** A button that adds results to the list, and leaves the focus on the first of them. */
  function moreButton(label: string, list: HTMLElement, fetchHits: () => Promise<Hit[]>): HTMLButtonElement {
    const button = create('button', { type: 'button' }, label);
    button.onclick = async () => {
      try {
        const items = (await fetchHits()).map(resultItem);
        if (!list.isConnected) return;
        list.append(...items);
        if (items.length === 0) status.textContent = t('search.noOtherResults');
        (items[0]?.querySelector('a') ?? input).focus();
      } catch {
        if (list.isConnected) fail();
      }
    };
    return button;
  }

  function showResults(query: string, isFiltered: boolean, found: Search, hits: Hit[]): void {
    const { results } = found;
    const list = create('ol', {}, ...hits.map(resultItem));
    const advice = create('p', { className: 'quiet' }, t(isFiltered ? 'search.filteredAdvice' : 'search.advice'));
    const updateButtons = (): void => {
      more.hidden = !results.hasMore;
      others.hidden = !results.hasOtherTracks;
    };
    const nextHits = (): Promise<Hit[]> => results.next().finally(updateButtons);
    const more = moreButton(t('search.showMore'), list, nextHits);
    const others = moreButton(t('search.otherTracks'), list, () => results.searchOtherTracks().then(nextHits));
    updateButtons();
    show('done', summaryOf(query, found, hits.length), ...(hits.length === 0 ? [advice] : []), list, more, others);
  }

  let latest = 0;
  let searching: Promise<void>;
  async function search(pause: number): Promise<void> {
    const run = ++latest;
    const { q = '', ...filters } = Object.fromEntries(new FormData(form)) as Record<string, string>;
    const query = q.trim();
    if (!query) show('idle', '', create('p', { className: 'quiet' }, t('search.invitation')));
    else if (links().length === 0) show('searching', t('search.searching'));
    else panel.dataset.searchState = 'searching';
    await new Promise((resolve) => setTimeout(resolve, pause));
    if (run !== latest) return;
    if ('page' in panel.dataset) keepInUrl(form);
    if (!query) return;
    try {
      const found = await engine.search(query, filters);
      if (run !== latest) return;
      const hits = await found.results.next();
      if (run !== latest) return;
      // Where the reader's own track does not fill the list, its results are shown while others are searched.
      if (hits.length < PAGE_SIZE && found.results.hasOtherTracks) {
        show('searching', t('search.searching'), create('ol', {}, ...hits.map(resultItem)));
        await found.results.searchOtherTracks();
        hits.push(...(await found.results.next(PAGE_SIZE - hits.length)));
      }
      if (run === latest) showResults(query, Object.values(filters).some(Boolean), found, hits);
    } catch {
      if (run === latest) fail();
      else engine.reset();
    }
  }

  form.oninput = () => (searching = search(TYPING_PAUSE_MS));
  form.onsubmit = async (event) => {
    event.preventDefault();
    await (panel.dataset.searchState === 'failed' ? search(0) : searching);
    links()[0]?.click();
  };
  panel.addEventListener('keydown', (event) => {
    const stops = [input, ...links()];
    const at = stops.indexOf(event.target as HTMLElement);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && at >= 0 && !event.isComposing) {
      event.preventDefault();
      stops.at((at + step) % stops.length)?.focus();
    } else if (at > 0 && /^(\S|Backspace)$/.test(event.key) && !event.ctrlKey && !event.metaKey) input.focus();
  });
  document.addEventListener(PAGE_REPLACED, () => {
    engine.reset();
    if (panel.isConnected && input.value) searching = search(0);
  });
  searching = search(0);
}
