// Options come from a user's program, which may be plain JavaScript, so each is checked before any work is done.
import { inspect } from 'node:util';
import { Failure } from '../support/failure.ts';
import { didYouMean } from '../support/nearest.ts';
import { shorten } from '../support/text.ts';

export interface OptionType {
  /** Completes the sentence "It must be …". */
  expected: string;
  accepts(value: unknown): boolean;
}

export type OptionTypes<Options> = Record<keyof Options, OptionType>;

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function isPlugin(entry: unknown): boolean {
  const plugin: unknown = Array.isArray(entry) ? entry[0] : entry;
  return typeof plugin === 'function';
}

export const PATH: OptionType = { expected: 'a path, as a string', accepts: isText };
export const TEXT: OptionType = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const FLAG: OptionType = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const CALLBACK: OptionType = { expected: 'a function', accepts: (value) => typeof value === 'function' };

export const PATHS: OptionType = {
  expected: "a list of paths, such as ['../go']",
  accepts: (value) => Array.isArray(value) && value.every((path) => typeof path === 'string'),
};

const LOCALES: OptionType = {
  expected: "a list of locales, such as ['ja', 'ar']",
  accepts: (value) => Array.isArray(value) && value.every(isText),
};

const PLUGINS: OptionType = {
  expected: 'a list of imported plugins, each alone or as [plugin, options]',
  accepts: (value) => Array.isArray(value) && value.every(isPlugin),
};

export function oneOf(...choices: string[]): OptionType {
  return {
    expected: `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`,
    accepts: (value) => choices.some((choice) => choice === value),
  };
}

export function wholeNumber(least: number, most: number): OptionType {
  return {
    expected: `a whole number from ${least} to ${most}`,
    accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
  };
}

export const PLUGIN_OPTIONS = { remarkPlugins: PLUGINS, rehypePlugins: PLUGINS };
export const SITE_OPTIONS = {
  tracks: PATHS,
  content: PATH,
  config: PATH,
  translations: PATH,
  locales: LOCALES,
  ...PLUGIN_OPTIONS,
};

export const shown = (value: unknown): string => shorten(inspect(value, { depth: 1, breakLength: Infinity }), 60);

/** Throws a `Failure` that names `caller` and the first option that is unknown or of the wrong type. */
export function checkOptions(caller: string, options: unknown, types: Record<string, OptionType>): void {
  const names = Object.keys(types);
  const choices = `It takes ${names.join(', ')}.`;
  if (!isObject(options)) throw new Failure(`${caller}() takes an object of options, not ${shown(options)}.`, choices);
  for (const [name, value] of Object.entries(options)) {
    const type = Object.hasOwn(types, name) ? types[name] : undefined;
    if (!type) {
      const hint = didYouMean(name, names, 'Remove it. Settings of the site itself go in trackbook.json.');
      throw new Failure(`${caller}() has no option "${name}". ${choices}`, hint);
    }
    if (value !== undefined && !type.accepts(value)) {
      const message = `The option "${name}" of ${caller}() must be ${type.expected}, not ${shown(value)}.`;
      throw new Failure(message, 'Correct it, or leave it out.');
    }
  }
}
