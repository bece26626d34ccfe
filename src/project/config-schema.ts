import { z } from 'zod';
import { type Rule, RULES } from '../diagnostics/rules.ts';

const text = z.string().trim();
const address = z.url({ protocol: /^https?$/, error: 'an address that starts with https://' });
const level = z.enum(['error', 'warning', 'off']).optional();
const levels = Object.fromEntries(Object.keys(RULES).map((rule) => [rule, level])) as Record<Rule, typeof level>;
const form = z.string().optional();
const plural = z.strictObject({ zero: form, one: form, two: form, few: form, many: form, other: z.string() });
const message = z.union([z.string(), plural], 'text in quotes, or plural forms such as { "one": "…", "other": "…" }');

/** trackbook.json. The JSON Schema that the package ships is made from this. */
export const configSchema = z
  .strictObject({
    $schema: text,
    version: z.literal(1).describe('The version of this format.'),
    title: text.min(1, 'some text').describe("The site's name. The default is the track's language."),
    logo: text
      .regex(/\.(svg|png|jpe?g|gif|webp|avif)$/i, 'the path of an image')
      .describe('An image beside the title, by its path from this file.'),
    accent: text
      .regex(/^#([\da-fA-F]{3}){1,2}$/, 'a colour such as "#0b6e5f"')
      .describe('The hue of links and highlights.'),
    css: text
      .regex(/\.css$/i, 'the path of a .css file')
      .describe('A stylesheet of your own, by its path from this file.'),
    repository: address.describe("The track's repository, for edit links. {track} stands for each track's slug."),
    branch: text.min(1, 'a branch name').describe('The branch that edit links open. The default is "main".'),
    base: text.describe('The path that the site is served under, such as "/learn/".'),
    site: address.describe('The public address of the site, for canonical links and the sitemap.'),
    content: text.min(1, 'the path of a folder').describe('The folder of free pages, by its path from this file.'),
    onExercism: z
      .union([z.boolean(), z.record(z.string(), z.boolean())], "true or false, or one of them for each track's slug")
      .describe("False, for all tracks or by a track's slug, leaves out the steps for Exercism's command-line tool."),
    practice: z.boolean().describe('False leaves out the editor pages and their runtimes. The default is true.'),
    languages: z
      .record(text, text.min(1, 'the name of a language, or the path of a grammar'))
      .describe("For a fence's name, a known language, or the path of a TextMate grammar in JSON from this file."),
    translations: text
      .min(1, 'the path of a folder')
      .describe('A checkout of exercism/i18n, or a folder of its layout, by its path from this file.'),
    locales: z
      .array(text.min(1, 'a locale such as "ja"'))
      .describe('The locales to build besides English. The default is all that have a text for the tracks.'),
    messages: z
      .record(text, z.record(text, message))
      .describe('Your own words for the interface, by locale and then by the key of the message.'),
    rules: z.strictObject(levels).describe("Each rule's level, where it is not the default."),
  })
  .partial();

export type Config = z.output<typeof configSchema>;
