// Works out where the addresses that authors write lead on this site, and reports those that lead nowhere.
import { posix } from 'node:path';
import type { WidgetPart } from '../../markdown/document.ts';
import { isImage } from '../../project/images.ts';
import { linkedFileAt } from '../../project/linked-files.ts';
import { didYouMean } from '../../support/nearest.ts';
import { shorten, titleFromSlug } from '../../support/text.ts';
import { anchorsOf } from '../anchors.ts';
import type { PageTarget, Plan, Route, Target } from '../model.ts';
import { absolutePath } from '../plan.ts';
import { repositoryUrl } from '../repository.ts';
import { exercismUrl, paths } from '../urls.ts';
import { type Address, readAddress, unusableLink } from './address.ts';
import type { LinkContext, Origin } from './context.ts';
import { explainMissingPage, routeAtExercismPath } from './exercism.ts';
import { pathFrom, spellingsOf } from './file-paths.ts';
import { publishImage } from './images.ts';

type PathAddress = Extract<Address, { path: string }>;
type ExercismAddress = Extract<Address, { kind: 'exercism' }>;

/** Comparing an anchor with more ids than this would be slow, for the sake of a hint. */
const MOST_SUGGESTIONS = 500;

function toPage({ plan, report }: LinkContext, target: PageTarget, origin: Origin): PageTarget {
  const { route = origin.route, anchor, query, source } = target;
  const isTop = anchor === 'top' && route === origin.route;
  if (anchor && !isTop && !anchorsOf(plan, route).find(anchor, source)) {
    const message = `"${route.title}" has no heading for #${shorten(anchor, 60)}, so the link leads to its top.`;
    const names = anchorsOf(plan, route).names().slice(0, MOST_SUGGESTIONS);
    const hint = didYouMean(anchor, names, 'Use the id of one of its headings, or drop the anchor.');
    report('dead-anchor', origin.place, message, hint);
  }
  if (route.draft && !origin.route.draft) {
    const message = `"${route.title}" is a draft, so readers cannot follow this link.`;
    report('draft-link', origin.place, message, 'Finish the draft, or remove the link.');
  }
  return { route: target.route, anchor, query, source };
}

/** Some links are written against the page's address, which on exercism.org has no last slash. */
function routeBeside(plan: Plan, relative: string, { path }: Route): Route | undefined {
  return [posix.dirname(path), path].map((from) => routeAtExercismPath(plan, posix.join(from, relative))).find(Boolean);
}

function toFileWithoutPage(context: LinkContext, path: string, anchor: string, { place, base }: Origin): Target {
  const url = repositoryUrl(context.plan.project, { track: base.track, path }, 'blob');
  if (url) return anchor ? `${url}#${encodeURIComponent(anchor)}` : url;
  const message = `${path || 'That folder'} has no page on the site, so it is not linked.`;
  const hint = 'Give a full address, or set "repository" in trackbook.json.';
  context.report('unpublished-link', place, message, hint, { path });
  return undefined;
}

function toFile(context: LinkContext, address: PathAddress, origin: Origin): Target {
  const { plan, files, report } = context;
  const { root } = origin.base;
  const wanted = pathFrom(origin.base, address);
  const entry = spellingsOf(wanted)
    .map((path) => linkedFileAt(files, root, path).entry)
    .find((found) => 'path' in found);

  if (!entry) {
    const route = routeBeside(plan, address.path, origin.route);
    if (route) return toPage(context, { ...address, route }, origin);
    const otherwise = 'Mend the path, or give a full address that starts with https://.';
    const hint = didYouMean(posix.basename(wanted), linkedFileAt(files, root, wanted).siblings, otherwise);
    const message = `${shorten(address.path, 80)} leads to no file, so it is not linked.`;
    report('dead-link', origin.place, message, hint, { path: wanted });
    return undefined;
  }
  const file = absolutePath({ root, path: entry.path });
  const route = plan.routeOfFile.get(file);
  if (route) {
    const source = route.sources.find((each) => absolutePath(each.file) === file);
    return toPage(context, { ...address, route, source }, origin);
  }
  if (isImage(wanted)) return publishImage(context, wanted, origin);
  return toFileWithoutPage(context, entry.path, address.anchor, origin);
}

/** `isRooted` is for an address that starts with a slash, which may also mean this site's root or the track's. */
function toExercism(context: LinkContext, address: ExercismAddress, isRooted: boolean, origin: Origin): Target {
  const { plan, files, report } = context;
  const route = routeAtExercismPath(plan, address.path);
  // A free page may share its path with a page of Exercism's own, which a full address means.
  if (route && (isRooted || route.course)) return toPage(context, { ...address, route }, origin);
  if (isRooted && !/^\/(tracks|docs)\b/.test(address.path)) {
    const own = plan.routes.get(address.path.replace(/\/?$/, '/'));
    if (own && origin.route.kind === 'free-page') return toPage(context, { ...address, route: own }, origin);
    const { entry } = linkedFileAt(files, origin.base.root, address.path.slice(1));
    if (address.path.length > 1 && entry.kind !== 'missing') return toFile(context, address, origin);
  }
  const fault = explainMissingPage(plan, address.path);
  if (fault) report(fault.rule, origin.place, fault.message, fault.hint);
  return address.href;
}

export function resolveLink(context: LinkContext, url: string, origin: Origin): Target {
  const address = readAddress(url);
  switch (address.kind) {
    case 'external':
      return address.href;
    case 'exercism':
      return toExercism(context, address, url.startsWith('/'), origin);
    case 'relative':
      if (address.path) return toFile(context, address, origin);
      return toPage(context, { ...address, source: origin.source }, origin);
    default: {
      const { rule, message, hint } = unusableLink(address.kind, url);
      context.report(rule, origin.place, message, hint);
      return undefined;
    }
  }
}

export function widgetPath({ target, slugs }: WidgetPart): string {
  const [track = '', slug = '', essay = ''] = slugs;
  if (target === 'approach' || target === 'article') return paths.essay(track, slug, target, essay);
  return paths[target === 'concept' ? 'concept' : 'exercise'](track, slugs.slice(1).join('/'));
}

/** The title of a concept or exercise that the track lists, though it has no page. */
function draftTitle({ courses }: Plan, { target, slugs }: WidgetPart): string | undefined {
  const [trackSlug = '', ...rest] = slugs;
  const track = courses.get(trackSlug)?.track;
  const listed = target === 'concept' ? track?.concepts : track?.exercises;
  return listed?.find(({ slug }) => slug === rest.join('/'))?.title;
}

export function resolveWidget(
  context: LinkContext,
  widget: WidgetPart,
  origin: Origin,
): { target: Target; title: string } {
  const path = widgetPath(widget);
  const address: ExercismAddress = { kind: 'exercism', path, query: '', anchor: '', href: exercismUrl(path) };
  const title =
    routeAtExercismPath(context.plan, path)?.title ??
    draftTitle(context.plan, widget) ??
    titleFromSlug(widget.slugs.at(-1) ?? '');
  return { target: toExercism(context, address, false, origin), title };
}
