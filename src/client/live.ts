// Only in a live preview: replaces the page when the server has a newer one, and keeps the reader's place.
import { find, PAGE_REPLACED } from './dom.ts';
import { patchTexts } from './patch-texts.ts';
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

const summaryOf = (details: Element): string | undefined => details.querySelector('summary')?.textContent;
const problemList = (): HTMLDetailsElement | null => document.querySelector('[data-problems]');

let revision = marker(document)?.content;
/** The page as the server last sent it, once that is known. */
let shown: Document | undefined;
let latestRequest = 0;

function show(next: Document): void {
  const open = new Set(Array.from(document.querySelectorAll(`${FOLDS}[open]`), summaryOf));
  const problems = problemList();
  const place = { left: scrollX, top: scrollY };
  document.title = next.title;
  if (!shown || !patchTexts(shown, next)) {
    for (const part of PARTS) find(document, part).replaceWith(document.importNode(find(next, part), true));
  }
  for (const fold of document.querySelectorAll<HTMLDetailsElement>(FOLDS)) fold.open ||= open.has(summaryOf(fold));
  const nextProblems = problemList();
  // The list of problems stays as the author left it, until their number changes.
  if (problems && nextProblems && summaryOf(problems) === summaryOf(nextProblems)) nextProblems.open = problems.open;
  document.dispatchEvent(new Event(PAGE_REPLACED));
  scrollTo({ ...place, behavior: 'instant' });
}

async function refresh(): Promise<void> {
  const request = ++latestRequest;
  const response = await fetch(location.href);
  const next = new DOMParser().parseFromString(await response.text(), 'text/html');
  if (request !== latestRequest) return;
  const nextRevision = marker(next)?.content;
  if (nextRevision !== revision) {
    if (!nextRevision || assetsOf(next) !== assetsOf(document) || !canSwap(next)) return location.reload();
    show(next);
  }
  revision = nextRevision;
  shown = next;
}

const eventsUrl = marker(document)?.dataset.events;
if (eventsUrl) {
  followRevisions(eventsUrl, (latest) => {
    if (latest !== revision || !shown) refresh().catch(() => undefined);
  });
}
