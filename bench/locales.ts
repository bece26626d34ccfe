import path from 'node:path';
import { LOCALE_CODES } from '../src/messages/locales.ts';
import { metadataPath } from '../src/translations/layout.ts';
import { setUpTrackbook } from './generators/trackbook.ts';
import { pageWeight } from './support/browser.ts';
import { readJson, writeFiles } from './support/files.ts';
import { against, alternate, kilobytes, megabytes, printTable, ratio, seconds } from './support/report.ts';
import { prepareSubject, type Subject } from './support/subject.ts';
import type { Settings, Workspace } from './support/workspace.ts';
import { SCRIPTS, syntheticTranslation } from './synthetic/translation.ts';

/** What each further locale may add, as a share of a cold build in English. */
const TIME_TARGET = 0.5;
/** What a page may weigh, as a ratio to the English one. */
const WEIGHT_TARGET = 1.1;

async function measureTime({ copy }: Subject, scratch: string, runs: number): Promise<void> {
  const locales = Object.keys(SCRIPTS) as (keyof typeof SCRIPTS)[];
  const translations = path.join(scratch, 'translations');
  for (const locale of locales) writeFiles(translations, syntheticTranslation(copy, locale));
  const cases = [[], locales.slice(0, 1), locales].map((chosen) => {
    const flags = chosen.length > 0 ? ['--translations', translations, '--locales', chosen.join()] : [];
    const { buildCold } = setUpTrackbook(copy, path.join(scratch, `with-${chosen.length}`), ['--drafts', ...flags]);
    return { name: ['en', ...chosen].join(', '), count: chosen.length, buildCold };
  });
  const costs = await alternate(runs, Object.fromEntries(cases.map(({ name, buildCold }) => [name, buildCold])));
  const english = costs.en?.seconds ?? NaN;
  printTable(
    ['Cold build, wholly translated', 'Time', 'Each further locale, as a share of English', 'Peak memory'],
    cases.map(({ name, count }) => {
      const { seconds: time = NaN, peakBytes = NaN } = costs[name] ?? {};
      const share = count > 0 ? against((time - english) / count / english, TIME_TARGET) : '';
      return [name, seconds(time), share, megabytes(peakBytes)];
    }),
  );
}

/** No text is translated here, so every locale's page has the same text, and only the interface differs. */
async function measureWeight({ copy, concept, conceptUrl }: Subject, scratch: string): Promise<void> {
  const others = LOCALE_CODES.filter((code) => code !== 'en');
  const translations = path.join(scratch, 'empty-translations');
  const { slug = '' } = readJson<{ slug: string }>(copy, 'config.json');
  writeFiles(translations, Object.fromEntries(others.map((code) => [metadataPath(code, slug), '{}'])));
  const flags = ['--drafts', '--translations', translations, '--locales', others.join()];
  const site = setUpTrackbook(copy, path.join(scratch, 'with-all'), flags);
  await site.buildCold();

  const english = await pageWeight(site.out, conceptUrl);
  const alone = await pageWeight(path.join(scratch, 'with-0/out'), conceptUrl);
  const rows = [
    ['en, on a site with no translations', kilobytes(alone), ratio(alone / english)],
    ['en', kilobytes(english), ''],
  ];
  for (const code of others) {
    const bytes = await pageWeight(site.out, `/${code}${conceptUrl}`);
    rows.push([code, kilobytes(bytes), against(bytes / english, WEIGHT_TARGET)]);
  }
  printTable([`First visit to "${concept}"`, 'Gzipped', 'Ratio to English'], rows);
}

export async function benchmarkLocales(track: string, { scratch }: Workspace, settings: Settings): Promise<void> {
  const subject = prepareSubject(track, scratch, settings.concept);
  await measureTime(subject, scratch, settings.runs);
  await measureWeight(subject, scratch);
}
