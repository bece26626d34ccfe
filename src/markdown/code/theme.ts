import type { ThemeRegistrationRaw } from 'shiki/core';

/** The scopes of each class that styles/code.css colours, for light and for dark. A class is lighter than two colours. */
const CLASSES = {
  '': ['variable', 'meta.embedded', 'meta.template.expression', 'meta.interpolation', 'source'],
  c: ['comment', 'punctuation.definition.comment', 'markup.quote'],
  k: [
    'keyword',
    'storage',
    'variable.language',
    'punctuation.section.embedded',
    'punctuation.definition.template-expression',
    'markup.deleted',
  ],
  s: ['string', 'punctuation.definition.string', 'markup.inserted', 'markup.inline.raw', 'markup.underline.link'],
  n: [
    'constant',
    'support.constant',
    'variable.other.enummember',
    'keyword.other.unit',
    'punctuation.definition.constant',
  ],
  f: [
    'entity.name.function',
    'support.function',
    'meta.function-call.generic',
    'entity.name.command',
    'entity.other.attribute-name',
    'markup.heading',
  ],
  t: ['entity.name', 'entity.other.inherited-class', 'support.type', 'support.class', 'variable.other.constant.elixir'],
  v: [
    'variable.parameter',
    'variable.other.normal',
    'variable.other.readwrite.instance',
    'punctuation.definition.variable',
  ],
};

/** A theme speaks in colours, so each class is given one as its number. */
const colourOf = (index: number): string => `#00000${index + 1}`;
const CLASS_OF_COLOUR = new Map(Object.keys(CLASSES).map((name, index) => [colourOf(index), name]));

export const THEME: ThemeRegistrationRaw & { name: string } = {
  name: 'trackbook',
  fg: colourOf(0),
  bg: '#ffffff',
  settings: Object.values(CLASSES).map((scope, index) => ({ scope, settings: { foreground: colourOf(index) } })),
};

export const classOfColour = (colour = ''): string => CLASS_OF_COLOUR.get(colour) ?? '';
