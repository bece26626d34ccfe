import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Route } from './model.ts';

const ESSAY_FOLDER = /\/\.(approaches|articles)\//;

function folderOf(route: Route): string | undefined {
  if ('exercise' in route) return route.exercise.folder;
  return 'concept' in route ? route.concept.folder : undefined;
}

/** Whether a problem in the page's track, but in none of its texts, belongs on the page. */
function isAbout(route: Route, { file, subject }: Diagnostic): boolean {
  const folder = folderOf(route);
  if (folder === undefined) {
    if (file === 'config.json') return ['track', 'syllabus', 'exercises'].includes(route.kind);
    return file === 'docs/config.json' && (route.kind === 'doc' || route.kind === 'docs');
  }
  if (file === 'config.json') {
    const { path = '' } = subject;
    return path.startsWith(`${folder}/`) && !ESSAY_FOLDER.test(path);
  }
  if (!file.startsWith(`${folder}/`)) return false;
  // An essay's text is shown with its own problems, on its own page.
  if (ESSAY_FOLDER.test(file)) return file.endsWith('.json');
  return !('essay' in route) && route.kind !== 'dig-deeper';
}

/** The problems that a live preview shows on a page: those of its own files, and any that stop the whole site. */
export function problemsOf(route: Route, problems: Diagnostic[]): Diagnostic[] {
  const sources = route.kind === 'book' ? [] : route.sources;
  const files = sources.flatMap(({ file, spans }) => [file, ...spans.map((span) => span.file)]);
  const paths = new Set(files.map(({ root, path }) => `${root}/${path}`));
  return problems.filter(
    (problem) =>
      problem.fatal ||
      paths.has(`${problem.root}/${problem.file}`) ||
      (problem.root === route.course?.track.root && isAbout(route, problem)),
  );
}
