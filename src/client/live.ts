// Only in a live preview: replaces the page when the server has a newer one, and keeps the reader's place.
import { find, PAGE_REPLACED } from './dom.ts';
import { followRevisions } from './revisions.ts';

const marker = (page: Document): HTMLMetaElement | null => page.querySelector('meta[name=trackbook-live]');
const assetsOf = (page: Document): string =>
  Array.from(page.head.querySelectorAll('link[rel=stylesheet], script[src]'), ({ outerHTML }) => outerHTML).join();
const FOLDS = 'main details:not([data-problems])';

// The search dialog is in neither, and stays, since the author may be in it.
const PARTS = ['.top', '.frame'];

/** A site's own component may have other markup, or a script that a swap would not run again. */
const canSwap = (page: Document): boolean =>
  PARTS.every((part) => page.querySelector(part) && !page.querySelector(`${part} script`));

let shown = marker(document)?.content;
let latestRequest = 0;

async function refresh(): Promise<void> {
  const request = ++latestRequest;
  const response = await fetch(location.href);
  const next = new DOMParser().parseFromString(await response.text(), 'text/html');
  if (request !== latestRequest) return;
  if (!marker(next) || assetsOf(next) !== assetsOf(document) || !canSwap(next)) return location.reload();
  shown = marker(next)?.content;

  const summaryOf = (details: Element): string | undefined => details.querySelector('summary')?.textContent;
  const open = new Set(Array.from(document.querySelectorAll(`${FOLDS}[open]`), summaryOf));
  for (const details of next.querySelectorAll<HTMLDetailsElement>(FOLDS)) details.open ||= open.has(summaryOf(details));
  const [before, after] = [document, next].map((page) => page.querySelector<HTMLDetailsElement>('[data-problems]'));
  // The list of problems stays as the author left it, until their number changes.
  if (before && after && summaryOf(before) === summaryOf(after)) after.open = before.open;
  const place = { left: scrollX, top: scrollY };
  document.title = next.title;
  for (const part of PARTS) find(document, part).replaceWith(find(next, part));
  document.dispatchEvent(new Event(PAGE_REPLACED));
  scrollTo({ ...place, behavior: 'instant' });
}

const eventsUrl = marker(document)?.dataset.events;
if (eventsUrl) {
  followRevisions(eventsUrl, (revision) => {
    if (revision !== shown) refresh().catch(() => undefined);
  });
}
