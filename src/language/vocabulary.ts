import { lazy } from '../collections.js';
import { fold } from '../record/fold.js';
import { entriesOf } from './entries.js';
import type { Language, WordClass } from './language.js';
import { LANGUAGES } from './languages.js';
import { SCHOLARLY } from './scholarly.js';

/** A word's classes. It is `foreign` if it has one of them only from another language. */
export type Role = WordClass | 'foreign';

/** Writers bring these along from their own language: English papers cite "Silva e Souza" too. */
const BORROWED: readonly WordClass[] = [
  'joiner',
  'etAl',
  'colleagues',
  'nameSuffix',
  'surnameLink',
  'undated',
  'forthcoming',
  'draft',
  'communication',
];

/** An entry as the tokens that it is written with, one space apart: "et al." is "et al .". */
const keyOf = (entry: string): string =>
  entry.length > 1 && /[./]/.test(entry) ? (entry.match(/[^\s./]+|[./]/g) ?? []).join(' ') : entry;

/** The words of one language, with those of scholarship and those that it borrows, ready to be looked up. */
export class Vocabulary {
  private readonly roles = new Map<string, Set<Role>>();
  private readonly beginnings = new Set<string>();

  constructor(readonly language: Language) {
    for (const words of [language.words, SCHOLARLY])
      for (const [role, list] of Object.entries(words))
        for (const entry of entriesOf(list)) this.add(keyOf(entry), role as WordClass);
    for (const role of BORROWED)
      for (const key of LANGUAGES.flatMap(({ words }) => entriesOf(words[role])).map(keyOf))
        if (!this.roles.get(key)?.has(role)) this.add(key, role).add('foreign');
  }

  private add(key: string, role: Role): Set<Role> {
    const roles = (this.roles.get(key) ?? new Set()).add(role);
    this.roles.set(key, roles);
    for (let at = key.indexOf(' '); at > 0; at = key.indexOf(' ', at + 1))
      this.beginnings.add(key.slice(0, at));
    return roles;
  }

  /** The roles of some tokens, given in lower case and one space apart. */
  rolesOf(key: string): ReadonlySet<Role> | undefined {
    return this.roles.get(key);
  }

  /** Whether a longer entry begins with these tokens. */
  goesOn(key: string): boolean {
    return this.beginnings.has(key);
  }
}

const acrossLanguages = new Map<WordClass, ReadonlySet<string>>();

/** A class of words in all languages, folded. Records and their names need not be in the text's language. */
export function inAnyLanguage(role: WordClass): ReadonlySet<string> {
  let words = acrossLanguages.get(role);
  if (!words) {
    const lists = [SCHOLARLY[role], ...LANGUAGES.map((language) => language.words[role])];
    acrossLanguages.set(role, (words = new Set(lists.flatMap((list) => entriesOf(list)).map(fold))));
  }
  return words;
}

export const isArticle = (word: string): boolean => inAnyLanguage('article').has(word.toLowerCase());

const BODY_ENDINGS = lazy(() => LANGUAGES.flatMap(({ endings }) => entriesOf(endings.body)));
/** In letters. "Konrat" and "Fairbank" are no compounds. */
const SHORTEST_STEM = 5;

/** Whether a word is a compound that names a body: "Wissenschaftsrat". */
export const isBodyCompound = (word: string): boolean => hasEnding(word, BODY_ENDINGS(), SHORTEST_STEM);

/** Whether a word has one of some endings, after a stem of at least so many letters. */
export function hasEnding(word: string, endings: readonly string[], stem: number): boolean {
  return endings.some((ending) => word.length >= ending.length + stem && word.endsWith(ending));
}

const INFLECTION = lazy(
  () =>
    new RegExp(
      `(?<=\\w{3})(?:${LANGUAGES.flatMap(({ endings }) => entriesOf(endings.inflection)).join('|')})$`,
    ),
);

/** A folded word without the ending of its case. */
export const uninflected = (word: string): string => word.replace(INFLECTION(), '');
