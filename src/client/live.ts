// Only in a live preview: replaces the page when the server has a newer one, and keeps the reader's place.
import { find, PAGE_REPLACED } from './dom.ts';

const marker = (page: Document): HTMLMetaElement | null => page.querySelector('meta[name=trackbook-live]');
const assetsOf = (page: Document): string =>
  Array.from(page.head.querySelectorAll('link[rel=stylesheet], script[src]'), ({ outerHTML }) => outerHTML).join();
const FOLDS = 'main details:not([data-problems])';

let shown = marker(document)?.content;
let latestRequest = 0;

async function refresh(): Promise<void> {
  const request = ++latestRequest;
  const response = await fetch(location.href);
  const next = new DOMParser().parseFromString(await response.text(), 'text/html');
  if (request !== latestRequest) return;
  if (!marker(next) || assetsOf(next) !== assetsOf(document)) return location.reload();
  shown = marker(next)?.content;

  const summaryOf = (details: Element): string | undefined => details.querySelector('summary')?.textContent;
  const open = new Set(Array.from(document.querySelectorAll(`${FOLDS}[open]`), summaryOf));
  for (const details of next.querySelectorAll<HTMLDetailsElement>(FOLDS)) details.open ||= open.has(summaryOf(details));
  const [before, after] = [document, next].map((page) => page.querySelector<HTMLDetailsElement>('[data-problems]'));
  // The list of problems stays as the author left it, until their number changes.
  if (before && after && summaryOf(before) === summaryOf(after)) after.open = before.open;
  const place = { left: scrollX, top: scrollY };
  document.title = next.title;
  // The search dialog stays, since the author may be in it.
  for (const part of ['.top', '.frame']) find(document, part).replaceWith(find(next, part));
  document.dispatchEvent(new Event(PAGE_REPLACED));
  scrollTo({ ...place, behavior: 'instant' });
}

// A browser allows a server only six connections, so a hidden tab gives its own up.
let events: EventSource | undefined;
function connect(): void {
  events?.close();
  const url = marker(document)?.dataset.events;
  if (document.hidden || !url) return;
  events = new EventSource(url);
  events.onmessage = ({ data }) => data !== shown && refresh().catch(() => undefined);
}
document.addEventListener('visibilitychange', connect);
connect();
