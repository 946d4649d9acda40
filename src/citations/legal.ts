import type { Run } from '../pandoc/runs.js';
import { addTo } from '../record/collections.js';
import { foldWords, startsUpper } from '../record/fold.js';
import { plain } from '../record/rich-text.js';
import { yearLabel, type Work } from '../record/work.js';
import type { Catalogue } from './catalogue.js';
import { resolvedTo, type Citation } from './citation.js';
import { tokenise } from './prose/tokens.js';

const MAX_TITLE_TOKENS = 30;

const titleKey = (text: string): string =>
  foldWords(text)
    .replace(/^the /, '')
    .replace(/ (?:vs|versus) /, ' v ')
    .replaceAll(' ', '');

/** Finds cases, statutes and treaties that are named by title, as lawyers name them, with or without a year. */
export function legalFinder(catalogue: Catalogue): (run: Run, found: readonly Citation[]) => Citation[] {
  const byTitle = new Map<string, Work[]>();
  const beginnings = new Set<string>();
  for (const work of catalogue.legalWorks) {
    const title = plain(work.title ?? '');
    const names = [title, title.replace(/,? (?:of )?\(?\d{4}\)?$/, ''), plain(work['title-short'] ?? '')];
    for (const key of new Set(names.filter((name) => / |^[A-Z]{3,}$/.test(name)).map(titleKey))) {
      addTo(byTitle, key, work);
      for (let length = 1; length <= key.length; length++) beginnings.add(key.slice(0, length));
    }
  }
  return (run, found) => {
    if (byTitle.size === 0) return [];
    const tokens = tokenise(run);
    const cited = new Set(found.filter(({ works }) => works.length > 0).map(({ start }) => start));
    const citations: Citation[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const first = tokens[at];
      if (!first || !startsUpper(first.text) || first.lower === 'the') continue;
      let [key, last, works]: [string, number, Work[]] = ['', at, []];
      for (const [ahead, token] of tokens.slice(at, at + MAX_TITLE_TOKENS).entries()) {
        key += /^(?:vs|versus)$/.test(token.lower) ? 'v' : foldWords(token.text).replaceAll(' ', '');
        if (!beginnings.has(key)) break;
        if (token.kind !== 'mark' && byTitle.has(key)) [last, works] = [at + ahead, byTitle.get(key) ?? []];
      }
      const end = tokens[last]?.end ?? first.end;
      // Another year after the title names another law, or is a slip that the prose grammar reports.
      const year = /^,? (?:of |\()?(\d{4})\b(?! [A-Z]\.)/.exec(run.text.slice(end, end + 14))?.[1];
      const meant = catalogue.distinct(
        works.filter((work) => !year || !work.issued || yearLabel(work) === year),
      );
      const text = run.text.slice(first.start, end);
      if (meant[0] && !cited.has(first.start) && (last > at || text === text.toUpperCase())) {
        citations.push({
          form: 'prose',
          run,
          start: first.start,
          end,
          text,
          author: text,
          year: yearLabel(meant[0]),
          ...resolvedTo(meant),
        });
      }
      at = last;
    }
    return citations;
  };
}
