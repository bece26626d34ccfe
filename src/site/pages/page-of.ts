import type { Source } from '../../track/source.ts';
import type { Route, Site } from '../model.ts';
import { childrenOf, sectionsOf } from '../navigation.ts';
import type { Card, Page, PageContent, TextContent } from '../page.ts';
import { proseOn } from '../prose.ts';
import { cardOf, creditsOf } from './common.ts';
import { conceptContent } from './concept.ts';
import { editorContent } from './editor.ts';
import { digDeeperContent, exerciseContent, exercisesContent } from './exercise.ts';
import { frameOf } from './frame.ts';
import { syllabusContent } from './syllabus.ts';
import { bookContent, helpContent, trackContent, tracksContent } from './track.ts';

function contentOf(site: Site, route: Route): PageContent {
  const cards = (routes: Route[]): Card[] => routes.map((each) => cardOf(site, each));
  const text = (source: Source): Omit<TextContent, 'kind'> => ({
    text: proseOn(site, route, source),
    cards: cards(childrenOf(site, route)),
  });
  switch (route.kind) {
    case 'tracks':
      return tracksContent(site);
    case 'track':
      return trackContent(site, route);
    case 'syllabus':
      return syllabusContent(site, route);
    case 'concept':
    case 'introduction':
      return conceptContent(site, route);
    case 'exercises':
      return exercisesContent(site, route);
    case 'exercise':
      return exerciseContent(site, route);
    case 'editor':
      return editorContent(site, route);
    case 'dig-deeper':
      return digDeeperContent(site, route);
    case 'approach':
    case 'article':
      return { kind: route.kind, ...text(route.essay.content), credits: creditsOf(route.essay) };
    case 'doc':
      return { kind: route.kind, ...text(route.doc.content) };
    case 'free-page':
      return { kind: route.kind, ...text(route.freePage.content) };
    case 'book':
      return bookContent(site, route);
    case 'help':
      return helpContent(site, route);
    case 'docs':
    case 'free-pages':
      return { kind: route.kind, cards: cards(childrenOf(site, route)) };
    case 'search':
    case 'not-found':
      return { kind: route.kind, cards: cards(sectionsOf(site, route)) };
  }
}

/** A page's record. Records are made one at a time, so that a build need never hold the whole site's HTML. */
export function pageOf(site: Site, route: Route): Page {
  return { ...frameOf(site, route), ...contentOf(site, route) };
}
