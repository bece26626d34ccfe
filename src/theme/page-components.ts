import type { Page } from '../site/page.ts';
import Book from './routes/Book.astro';
import Concept from './routes/Concept.astro';
import DigDeeper from './routes/DigDeeper.astro';
import Editor from './routes/Editor.astro';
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

/** The component that shows each kind of page. */
export const PAGE_COMPONENTS: Record<Page['kind'], unknown> = {
  tracks: Tracks,
  track: Track,
  syllabus: Syllabus,
  concept: Concept,
  introduction: Concept,
  exercises: Exercises,
  exercise: Exercise,
  editor: Editor,
  'dig-deeper': DigDeeper,
  approach: Text,
  article: Text,
  book: Book,
  docs: Listing,
  doc: Text,
  help: Help,
  'free-pages': Listing,
  'free-page': Text,
  search: Search,
  'not-found': NotFound,
};
