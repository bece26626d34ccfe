import { privateFolderIn } from '../support/paths.ts';
import { titleFromSlug } from '../support/text.ts';
import { type Loading, loadJson, usableEntries } from './loading.ts';
import type { Doc } from './model.ts';
import { docsSchema } from './schemas.ts';
import { writtenSource } from './source.ts';

export function loadDocs(loading: Loading): Doc[] {
  const { reader } = loading;
  const config = loadJson(loading, 'docs/config.json', docsSchema);
  return usableEntries(config.value.docs, ['docs'], config, reader).flatMap(({ item, keys, place }) => {
    const pathPlace = config.placeOf([...keys, 'path']);
    if (!/\.(md|markdown)$/i.test(item.path) || privateFolderIn(item.path)) {
      const message = `${item.path} is not published: a page must be a Markdown file outside .meta.`;
      reader.report('unsafe-path', pathPlace, message, 'Name a .md file in docs/.');
      return [];
    }
    if (!reader.has(item.path)) {
      reader.report(
        'missing-file',
        pathPlace,
        `${item.path} does not exist.`,
        "Write it, or mend the path, which starts at the track's root.",
        { path: item.path },
      );
    }
    const content = writtenSource(reader.text(item.path, pathPlace));
    return content
      ? [{ slug: item.slug, title: item.title || titleFromSlug(item.slug), blurb: item.blurb, place, content }]
      : [];
  });
}
