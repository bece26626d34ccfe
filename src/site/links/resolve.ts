import type { Placed } from '../../track/model.ts';
import { placeIn, type Source } from '../../track/source.ts';
import { documentOf } from '../documents.ts';
import type { Resolved, ResolvedText, Route } from '../model.ts';
import type { LinkContext } from './context.ts';
import { baseOf } from './file-paths.ts';
import { imageHtml } from './images.ts';
import { resolveLink, resolveWidget } from './targets.ts';

function resolveText(context: LinkContext, source: Source, route: Route): ResolvedText {
  const { parts, messages } = documentOf(context.plan.documents, source);
  for (const { rule, offset, message, hint } of source.wrapped ? [] : messages)
    context.report(rule, placeIn(source, offset), message, hint);

  const resolved: ResolvedText = { targets: new Map(), widgetTitles: new Map(), images: new Map() };
  for (const part of parts) {
    if (typeof part === 'string' || !('offset' in part)) continue;
    const place = placeIn(source, part.offset);
    const base = 'url' in part ? baseOf(source, part, context.plan.documents) : source.file;
    const origin = { route, source, place, base };
    if (part.kind === 'link') resolved.targets.set(part, resolveLink(context, part.url, origin));
    else if (part.kind === 'image') resolved.images.set(part, imageHtml(context, part, origin));
    else if (part.kind === 'widget') {
      const { target, title } = resolveWidget(context, part, origin);
      resolved.targets.set(part, target);
      resolved.widgetTitles.set(part, title);
    }
  }
  return resolved;
}

function addressesInJson(route: Route): Placed[] {
  if (route.kind === 'concept') return route.concept.links.map(({ url }) => url);
  return route.kind === 'exercise' && route.exercise.sourceUrl ? [route.exercise.sourceUrl] : [];
}

/** Resolves every link and image of the site, and reports what is wrong in its texts. */
export function resolveAll(context: LinkContext): Resolved {
  const resolved: Resolved = { texts: new Map(), values: new Map() };
  // Of the pages that show a text, the last is its own: the help comes after the exercises that quote it.
  const owners = new Map<Source, Route>();
  for (const route of context.plan.routes.values()) {
    // An editor only repeats its exercise's texts.
    if (route.kind === 'editor') continue;
    for (const source of route.sources) owners.set(source, route);
    for (const url of addressesInJson(route))
      resolved.values.set(url, resolveLink(context, url.value, { route, place: url.place, base: url.place.file }));
  }
  for (const [source, route] of owners) resolved.texts.set(source, resolveText(context, source, route));
  return resolved;
}
