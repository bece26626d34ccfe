import { loadLocale } from '../messages/catalogue.ts';
import type { Translation } from '../translations/read-translations.ts';
import type { Project } from './read-project.ts';

/** What Exercism never translates: approaches and articles, the names of a concept's links, and free pages. */
function alwaysInEnglish({ tracks, freePages }: Project): string[] {
  const essays = tracks.flatMap(({ exercises }) => exercises.flatMap(({ digDeeper }) => digDeeper.essays));
  const links = tracks.flatMap(({ concepts }) => concepts.flatMap((concept) => concept.links));
  const names = [
    ...essays.flatMap(({ title, blurb }) => [title, blurb]),
    ...links.map(({ description }) => description),
    ...freePages.flatMap(({ title, description }) => [title, description]),
  ];
  return names.filter(Boolean);
}

/** The English project, and then the same project in each locale. */
export function localProjects(project: Project, translations: Translation[]): [english: Project, ...others: Project[]] {
  if (translations.length === 0) return [project];
  const english: Project = { ...project, localeCodes: ['en', ...translations.map(({ code }) => code)] };
  const untranslatable = alwaysInEnglish(project);
  const others = translations.map(({ code, tracks, inEnglish }) => ({
    ...english,
    tracks,
    locale: loadLocale(code, project.config.messages?.[code]),
    inEnglish: new Set([...untranslatable, ...inEnglish]),
  }));
  return [english, ...others];
}
