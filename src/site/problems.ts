import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Page } from './model.ts';

/** The problems that a live preview shows on a page: those of its own files, and any that stop the whole site. */
export function problemsOf(page: Page, problems: Diagnostic[]): Diagnostic[] {
  const files = new Set(
    page.sources
      .flatMap(({ file, spans }) => [file, ...spans.map((span) => span.file)])
      .map(({ root, path }) => `${root}/${path}`),
  );
  const folder = 'exercise' in page ? page.exercise.folder : 'concept' in page ? page.concept.folder : undefined;
  const root = page.course?.track.reader.folder.root;

  const isOwn = (problem: Diagnostic): boolean => {
    const { file } = problem;
    if (problem.fatal) return true;
    if (page.kind !== 'book' && files.has(`${problem.root}/${file}`)) return true;
    if (problem.root !== root) return false;
    if (folder === undefined) {
      return file === 'config.json'
        ? ['track', 'syllabus', 'exercises'].includes(page.kind)
        : file === 'docs/config.json' && page.kind.startsWith('doc');
    }
    if (!file.startsWith(`${folder}/`))
      return file === 'config.json' && problem.message.startsWith(`${folder}/`) && !/\/\.a/.test(problem.message);
    // An essay's text is shown with its own problems, on its own page.
    return !/\/\.(approaches|articles)\//.test(file)
      ? page.kind !== 'essay' && page.kind !== 'dig-deeper'
      : file.endsWith('.json');
  };
  return problems.filter(isOwn);
}
