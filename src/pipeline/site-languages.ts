import { Diagnostics } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import type { SiteLanguage } from '../markdown/code/languages.ts';
import type { LanguageSetting } from '../project/languages.ts';
import type { Project } from '../project/read-project.ts';
import { shorten } from '../support/text.ts';

/** Shiki is loaded only here, since a build from the cache otherwise needs none of it. */
async function faultOf({ value, grammar }: LanguageSetting): Promise<[message: string, hint: string] | undefined> {
  if (grammar !== undefined) {
    const { findBadPattern } = await import('../markdown/code/highlighter.ts');
    const pattern = await findBadPattern(grammar);
    if (pattern === undefined) return undefined;
    const message = `The pattern ${JSON.stringify(shorten(pattern, 60))} in ${value} is not a regular expression.`;
    return [message, "Mend it. Patterns have Oniguruma's syntax, and JSON needs each backslash twice."];
  }
  const { findLanguage, nearestLanguage } = await import('../markdown/code/languages.ts');
  if (await findLanguage(value)) return undefined;
  const meant = nearestLanguage(value);
  const otherwise = 'Name a language that GitHub knows, or give the path of a TextMate grammar in JSON.';
  return [`"${value}" is not a known language.`, meant ? `Did you mean "${meant}"?` : otherwise];
}

/** The site's own names for languages, for the renderer. One that cannot work stops the command, like any wrong setting. */
export async function siteLanguages({ languages = [] }: Project): Promise<SiteLanguage[]> {
  const problems = new Diagnostics();
  for (const setting of languages) {
    const fault = await faultOf(setting);
    if (fault) problems.report('invalid-value', setting.place, ...fault);
  }
  const [problem] = problems.list();
  if (problem) throw new FileFailure(problem);
  return languages.map(({ name, value, grammar }) => ({ name, value, grammar }));
}
