import { javascript } from './javascript/language.ts';
import type { Language } from './language.ts';
import { python } from './python/language.ts';
import { ruby } from './ruby/language.ts';

export const LANGUAGES: readonly Language[] = [javascript, python, ruby];
