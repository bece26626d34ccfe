import type { Source } from '../../track/source.ts';
import { anchorsOf } from '../anchors.ts';
import type { PageTarget, Plan, Route, RouteOf, Target } from '../model.ts';
import { urlOf } from '../urls.ts';

/** The id in the book that stands for a target, when the book holds that page's text. */
function idInBook(plan: Plan, book: RouteOf<'book'>, target: PageTarget, from?: Source): string | undefined {
  const { route = book, anchor, source } = target;
  const anchors = anchorsOf(plan, book);
  const { chapters } = book.course;
  if (route === book) {
    const own = chapters.find(({ sources }) => sources.some((each) => each === from));
    return (anchor ? anchors.find(anchor, source) : undefined) ?? own?.id;
  }
  const chapter = chapters.find(({ path }) => path === route.path);
  const ids = anchor ? chapter?.sources.map((each) => anchors.findIn(each, anchor)) : undefined;
  return ids?.find(Boolean) ?? chapter?.id;
}

/** The address of a target as a link on the page `here` gives it. `from` is the text that holds the link. */
export function hrefTo(plan: Plan, target: Target, here: Route, from?: Source): string | undefined {
  if (typeof target !== 'object') return target;
  const inBook = here.kind === 'book' ? idInBook(plan, here, target, from) : undefined;
  if (inBook) return `#${encodeURIComponent(inBook)}`;
  const { route = here, anchor, query, source } = target;
  const id = anchor ? anchorsOf(plan, route).find(anchor, source) : undefined;
  const fragment = id ? `#${encodeURIComponent(id)}` : '';
  return route === here && fragment ? fragment : urlOf(plan.project, route.path) + query + fragment;
}
