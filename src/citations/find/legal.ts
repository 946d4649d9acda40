import { addTo } from '../../collections.js';
import { inAnyLanguage, isArticle } from '../../language/vocabulary.js';
import type { Run } from '../../pandoc/runs.js';
import { fold, foldWords, startsUpper } from '../../record/fold.js';
import { plain } from '../../record/rich-text.js';
import { yearLabel, type Work } from '../../record/work.js';
import type { Catalogue } from '../resolve/catalogue.js';
import { resolvedTo } from '../resolve/resolution.js';
import type { Citation } from './citation.js';
import { tokenise } from './prose/tokens.js';

const MAX_TITLE_TOKENS = 30;
/** " (1973)", " of 1964", ", 410 U.S. 113 (1973)", ", 9 F.3d 12 (9th Cir. 2020)" */
const YEAR_AFTER_TITLE =
  /^(?:, \d+ [^()]{1,30} \([^()]{0,25}|,? (?:[a-z]{2,3} |\()?)(\d{4})\b(?! [A-Z]\.)\)?/;

const spelt = (word: string): string => (inAnyLanguage('versus').has(word) ? 'v' : word);

function titleKey(text: string): string {
  const words = foldWords(text).split(' ');
  return words
    .slice(Number(isArticle(words[0] ?? '')))
    .map(spelt)
    .join('');
}

/** Finds cases, statutes and treaties that are named by title, as lawyers name them, with or without a year. */
export function legalFinder(catalogue: Catalogue): (run: Run) => Citation[] {
  const byTitle = new Map<string, Work[]>();
  const beginnings = new Set<string>();
  for (const work of catalogue.legalWorks) {
    const title = plain(work.title ?? '');
    const names = [
      title,
      title.replace(/,? (?:[a-z]{2,3} )?\(?\d{4}\)?$/, ''),
      plain(work['title-short'] ?? ''),
    ];
    for (const key of new Set(names.filter((name) => / |^[A-Z]{3,}$/.test(name)).map(titleKey))) {
      addTo(byTitle, key, work);
      for (let length = 1; length <= key.length; length++) beginnings.add(key.slice(0, length));
    }
  }
  return (run) => {
    if (byTitle.size === 0) return [];
    const tokens = tokenise(run.text);

    const citations: Citation[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const first = tokens[at];
      if (first?.kind !== 'word' || isArticle(first.key)) continue;
      let [key, last, works]: [string, number, Work[]] = ['', at, []];
      for (const [ahead, token] of tokens.slice(at, at + MAX_TITLE_TOKENS).entries()) {
        key += spelt(fold(token.text));
        if (!beginnings.has(key)) break;
        if (token.kind !== 'mark' && byTitle.has(key)) [last, works] = [at + ahead, byTitle.get(key) ?? []];
      }
      const titleEnd = tokens[last]?.end ?? first.end;
      const title = run.text.slice(first.start, titleEnd);
      // Only its number tells a law that is named in lower case: "la loi n° 2011-404".
      if (!startsUpper(title) && !/\d/.test(title)) continue;
      // Another year after the title names another law, or is a slip that the prose grammar reports.
      const [dated = '', year] = YEAR_AFTER_TITLE.exec(run.text.slice(titleEnd, titleEnd + 80)) ?? [];
      const meant = catalogue.distinct(
        works.filter((work) => !year || !work.issued || yearLabel(work) === year),
      );
      if (meant[0] && (last > at || title === title.toUpperCase())) {
        const end = titleEnd + dated.length - (dated.endsWith(')') && !dated.includes('(') ? 1 : 0);
        const text = run.text.slice(first.start, end);
        citations.push({
          form: 'prose',
          run,
          start: first.start,
          end,
          text,
          author: title,
          year: yearLabel(meant[0]),
          ...resolvedTo(meant),
        });
      }
      at = last;
    }
    return citations;
  };
}
