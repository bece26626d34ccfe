import { titleFromSlug } from '../support/text.ts';
import { creditsOf, type Loading, loadJson, usableEntries } from './loading.ts';
import type { DigDeeper, Essay } from './model.ts';
import { essaysSchema } from './schemas.ts';
import { codeSource, sourceOf, writtenSource } from './source.ts';

/** The name of each kind's folder (after a dot), of its list in config.json, and of its part of a URL. */
export const ESSAY_GROUPS = { approach: 'approaches', article: 'articles' } as const;

export function loadDigDeeper(loading: Loading, exerciseFolder: string, snippetExtension: string): DigDeeper {
  const { reader } = loading;
  const load = (kind: Essay['kind'], snippets: string[]): Omit<DigDeeper, 'introduction'> => {
    const group = ESSAY_GROUPS[kind];
    const config = loadJson(loading, `${exerciseFolder}/.${group}/config.json`, essaysSchema);
    const essays = usableEntries(config.value[group], [group], config, reader).flatMap(({ item, place }): Essay[] => {
      const folder = `${exerciseFolder}/.${group}/${item.slug}`;
      if (!reader.has(`${folder}/content.md`)) {
        reader.report(
          'missing-file',
          place,
          `${folder}/content.md does not exist.`,
          `Write it, or remove this ${kind}.`,
          { path: `${folder}/content.md` },
        );
      }
      const content = writtenSource(reader.text(`${folder}/content.md`));
      const file = snippets.map((name) => reader.text(`${folder}/${name}`)).find((found) => found?.text.trim());
      const snippet = file && (kind === 'article' ? sourceOf(file) : codeSource(file, reader.track));
      const title = item.title || titleFromSlug(item.slug);
      return content
        ? [{ kind, slug: item.slug, title, blurb: item.blurb, place, folder, content, snippet, ...creditsOf(item) }]
        : [];
    });
    return { essays, ...creditsOf(config.value.introduction) };
  };
  const approaches = load('approach', [`snippet.${snippetExtension}`, 'snippet.txt']);
  return {
    ...approaches,
    introduction: writtenSource(reader.text(`${exerciseFolder}/.approaches/introduction.md`)),
    essays: [...approaches.essays, ...load('article', ['snippet.md']).essays],
  };
}
