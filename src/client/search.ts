// The search panel, loaded on first use.
import { create, dataOf, find, keepInUrl, PAGE_REPLACED } from './dom.ts';
import { type Results, SearchEngine } from './search/engine.ts';
import type { Hit } from './search/hit.ts';
import { resultItem } from './search/result-item.ts';

const TYPING_PAUSE_MS = 80;
const INVITATION = 'Search for a topic, a name such as a function’s, or an operator that you do not know how to say.';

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
  const fail = (): void =>
    show('failed', 'The search index could not be loaded. Check your connection, and try again.');

  function showResults(query: string, isFiltered: boolean, results: Results, first: Hit[]): void {
    if (first.length === 0) {
      const advice = isFiltered
        ? 'Clear the filters, or try fewer words.'
        : 'Try fewer words, another spelling, or the symbol on its own.';
      return show('done', `No results for “${query}”.`, create('p', { className: 'quiet' }, advice));
    }
    const list = create('ol', {}, ...first.map(resultItem));
    const more = create('button', { type: 'button', hidden: !results.hasMore() }, 'Show more');
    more.onclick = () =>
      results.next().then((hits) => {
        const items = hits.map(resultItem);
        list.append(...items);
        more.hidden = !results.hasMore();
        items[0]?.querySelector('a')?.focus();
      }, fail);
    const count = results.hasMore()
      ? `The best ${first.length} results`
      : `${first.length} result${first.length === 1 ? '' : 's'}`;
    show(
      'done',
      results.corrected
        ? `Nothing for “${query}”. Searched for “${results.corrected}” instead.`
        : `${count} for “${query}”.`,
      list,
      more,
    );
  }

  let latest = 0;
  let searching: Promise<void>;
  async function search(pause: number): Promise<void> {
    const run = ++latest;
    const { q = '', ...filters } = Object.fromEntries(new FormData(form)) as Record<string, string>;
    const query = q.trim();
    if (!query) show('idle', '', create('p', { className: 'quiet' }, INVITATION));
    else if (links().length === 0) show('searching', 'Searching…');
    else panel.dataset.searchState = 'searching';
    await new Promise((resolve) => setTimeout(resolve, pause));
    if (run !== latest) return;
    if ('page' in panel.dataset) keepInUrl(form);
    try {
      const results = query ? await engine.search(query, filters) : undefined;
      const first = await results?.next();
      if (results && first && run === latest) showResults(query, Object.values(filters).some(Boolean), results, first);
    } catch {
      engine.reset();
      if (run === latest) fail();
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
