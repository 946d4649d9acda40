import { memoised } from '../collections.js';
import { fold, wordSet } from '../record/fold.js';
import { COUNTRY_NAMES } from './country-names.js';
import type { Language } from './language.js';

const countriesIn = memoised(({ code }: Language) => wordSet(COUNTRY_NAMES[code] ?? ''));

export function isCountry(name: string, language: Language): boolean {
  return name !== '' && countriesIn(language).has(fold(name));
}
