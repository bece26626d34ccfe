import { createRenderer, type Renderer } from '@astrojs/runtime/render';
import type { Page } from '../site/model.ts';
import Book from './routes/Book.astro';
import Concept from './routes/Concept.astro';
import DigDeeper from './routes/DigDeeper.astro';
import Exercise from './routes/Exercise.astro';
import Exercises from './routes/Exercises.astro';
import Help from './routes/Help.astro';
import Listing from './routes/Listing.astro';
import NotFound from './routes/NotFound.astro';
import Search from './routes/Search.astro';
import Syllabus from './routes/Syllabus.astro';
import Text from './routes/Text.astro';
import Track from './routes/Track.astro';
import Tracks from './routes/Tracks.astro';
import type { View } from './view.ts';

const ROUTES: Record<Page['kind'], unknown> = {
  tracks: Tracks,
  track: Track,
  syllabus: Syllabus,
  concept: Concept,
  introduction: Concept,
  exercises: Exercises,
  exercise: Exercise,
  'dig-deeper': DigDeeper,
  essay: Text,
  book: Book,
  docs: Listing,
  doc: Text,
  help: Help,
  guides: Listing,
  guide: Text,
  search: Search,
  'not-found': NotFound,
};

const renderer = createRenderer();

export function renderPage(view: View, page: Page): Promise<string> {
  return renderer.renderToString(ROUTES[page.kind] as Parameters<Renderer['renderToString']>[0], {
    props: { view, page },
  });
}
