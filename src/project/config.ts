import { Diagnostics, type Place, type Report } from '../diagnostics/diagnostic.ts';
import { FileFailure } from '../diagnostics/file-failure.ts';
import { didYouMean } from '../support/nearest.ts';
import { RULES } from '../diagnostics/rules.ts';
import { type DataFile, parseJson } from '../track/json.ts';
import { Reader } from '../track/reader.ts';
import { reportIssue } from '../track/validate.ts';
import { type Config, configSchema } from './config-schema.ts';
import { type Image, toImage } from './images.ts';
import { type LanguageSetting, readLanguages } from './languages.ts';
import { checkReplacedMessages } from './replaced-messages.ts';

export interface LoadedConfig {
  config: Config;
  logo?: Image;
  css?: string;
  languages?: LanguageSetting[];
}

function validate(data: DataFile, { report }: Reader): Config | undefined {
  const result = configSchema.safeParse(data.value);
  for (const issue of result.error?.issues ?? []) {
    if (issue.code !== 'unrecognized_keys' || issue.path[0] === 'messages') reportIssue(issue, data, report);
    else {
      const [kind, known] =
        issue.path.length > 0 ? ['rule', Object.keys(RULES)] : ['setting', Object.keys(configSchema.shape)];
      for (const key of issue.keys) {
        const hint = didYouMean(key, known, `Remove it, or use one of: ${known.join(', ')}.`);
        report('invalid-value', data.placeOf([...issue.path, key]), `"${key}" is not a ${kind}.`, hint);
      }
    }
  }
  return result.data;
}

/** Throws on the first error: a site built without a setting that was asked for would be wrong in silence. */
export function loadConfig(outer: Reader, name: string): LoadedConfig {
  const problems = new Diagnostics();
  const reports: Parameters<Report>[] = [];
  const reader = new Reader(outer.folder, outer.track, (...report) => {
    reports.push(report);
    problems.report(...report);
  });
  const file = reader.text(name);
  // Exercism never reads this file, so comments in it are no fault.
  const data = file && parseJson(file, (rule, ...rest) => rule !== 'lenient-json' && reader.report(rule, ...rest));
  const config = (data && validate(data, reader)) ?? {};

  if (data) checkReplacedMessages(config, data, reader.report);

  const placeOf = (key: 'logo' | 'css' | 'content'): Place => data?.placeOf([key]) ?? reader.startOf(name);
  for (const key of ['logo', 'css', 'content'] as const) {
    const path = config[key];
    if (path !== undefined) reader.mayPublish(path, placeOf(key));
    const { kind } = reader.folder.find(path ?? '.');
    if (kind !== 'missing' && kind !== 'refused') continue;
    problems.report(
      'missing-file',
      placeOf(key),
      `${path} is not in the folder of ${name}.`,
      'Give a path that starts in that folder and stays in it.',
    );
  }
  const logoBytes = config.logo === undefined ? undefined : reader.bytes(config.logo, placeOf('logo'));
  const logo = logoBytes && toImage(logoBytes, reader);
  const css = config.css === undefined ? undefined : reader.text(config.css, placeOf('css'))?.text;
  const languages = data && readLanguages(reader, config.languages ?? {}, (key) => data.placeOf(['languages', key]));

  const error = problems.list().find(({ severity }) => severity === 'error');
  if (error) throw new FileFailure(error);
  for (const warning of reports) outer.report(...warning);
  return { config, logo, css, languages };
}
