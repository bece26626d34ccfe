import { titleFromSlug } from '../support/text.ts';
import { checkFolder, creditsOf, type Loading, loadJson, usableEntries } from './loading.ts';
import type { Concept } from './model.ts';
import { conceptMetaSchema, linksSchema, type TrackConfig } from './schemas.ts';
import { writtenSource } from './source.ts';

/** Whether a concept is a draft depends on the exercises, whose templates depend on the concepts. */
export function loadConcepts(loading: Loading, config: TrackConfig): Omit<Concept, 'draft'>[] {
  const { reader } = loading;
  return usableEntries(config.concepts, ['concepts'], loading.config, reader).map(({ item, place }) => {
    const folder = `concepts/${item.slug}`;
    checkFolder(folder, place, reader);
    const meta = loadJson(loading, `${folder}/.meta/config.json`, conceptMetaSchema).value;
    const links = loadJson(loading, `${folder}/links.json`, linksSchema, []);
    const introduction = reader.text(`${folder}/introduction.md`);
    return {
      slug: item.slug,
      title: item.name || titleFromSlug(item.slug),
      blurb: meta.blurb,
      place,
      folder,
      ...creditsOf(meta),
      about: writtenSource(reader.text(`${folder}/about.md`)),
      introduction: writtenSource(introduction),
      introductionFile: introduction,
      links: links.value.flatMap((link, index) =>
        link ? [{ url: { value: link.url, place: links.placeOf([index, 'url']) }, description: link.description }] : [],
      ),
    };
  });
}
