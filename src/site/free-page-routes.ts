import { posix } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.ts';
import { translator } from '../messages/translator.ts';
import type { Project } from '../project/read-project.ts';
import { titleFromSlug } from '../support/text.ts';
import { foldName } from '../track/folder.ts';
import type { FreePage } from '../track/model.ts';
import { documentOf, type Documents, headingsOf } from './documents.ts';
import type { Route } from './model.ts';
import { paths } from './urls.ts';

function titleOf({ title, slug, content }: FreePage, documents: Documents): string {
  const document = documentOf(documents, content);
  return title || document.title || headingsOf(document)[0]?.text || titleFromSlug(posix.basename(slug));
}

/** Only a free page can want an address that is taken, since every other slug has been checked. */
function withFreeAddresses(freePages: FreePage[], taken: Route[], report: Report): FreePage[] {
  const owners = new Map(taken.map(({ path, edit, title }) => [foldName(path), edit?.path ?? `the page "${title}"`]));
  return freePages.filter(({ slug, content: { file } }) => {
    const path = paths.freePage(slug);
    const owner = foldName(path).includes('/index.html/') ? "its folder's own page" : owners.get(foldName(path));
    if (owner) {
      const message = `${path} belongs to ${owner}, so this file gets no page.`;
      report('duplicate-url', { file, offset: 0 }, message, 'Rename or remove one of the two.');
      return false;
    }
    owners.set(foldName(path), file.path);
    return true;
  });
}

/** The free pages, after their index. That is a plain list unless the content folder has an index of its own. */
export function freePageRoutes(project: Project, taken: Route[], documents: Documents, report: Report): Route[] {
  const t = translator(project);
  const routes = withFreeAddresses(project.freePages, taken, report).map((freePage): Route => ({
    kind: 'free-page',
    freePage,
    path: paths.freePage(freePage.slug),
    title: titleOf(freePage, documents) || t('guides.title'),
    description: freePage.description,
    draft: freePage.draft,
    sources: [freePage.content],
    edit: freePage.content.file,
  }));
  if (routes.length === 0) return [];
  const index: Route = routes.find(({ path }) => path === paths.freePage('')) ?? {
    kind: 'free-pages',
    path: paths.freePage(''),
    title: t('guides.title'),
    description: t('guides.description'),
    draft: false,
    sources: [],
  };
  return [index, ...routes.filter((route) => route !== index).map((route) => ({ ...route, parent: index }))];
}
