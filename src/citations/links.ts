import type { Extent, Run } from '../pandoc/runs.js';
import { addTo } from '../record/collections.js';
import { fold } from '../record/fold.js';
import {
  arxivId,
  doiInUrl,
  findArxivId,
  findIsbns,
  isPreprintDoi,
  normaliseUrl,
  parseUrl,
  pubmedIdInUrl,
} from '../record/identifiers.js';
import { surname } from '../record/person.js';
import { creators, type Work } from '../record/work.js';
import { citedYearOf, type Catalogue } from './catalogue.js';
import { resolvedTo, type Citation, type Resolution } from './citation.js';
import { isbnInUrl, isScholarly } from './hosts.js';
import { compareAuthors } from './match-authors.js';
import { adjacentAuthors, writtenSurname } from './prose/adjacent.js';
import type { WrittenAuthors } from './prose/authors.js';
import { findProseCitations } from './prose/find.js';
import { tokenise } from './prose/tokens.js';
import { FUNCTION_WORDS, LABELS } from './prose/words.js';
import { findYears, MAY_HOLD_YEAR } from './prose/years.js';
import { describe } from './resolve.js';

/** What an address says of its work, in the order in which it is trusted. */
function identifiersOfUrl(url: URL): string[] {
  const { href } = url;
  const ids = {
    doi: doiInUrl(href),
    arxiv: findArxivId(href),
    isbn: isbnInUrl(url),
    pmid: pubmedIdInUrl(href),
    pmc: /\/(PMC\d+)/.exec(href)?.[1],
    url: normaliseUrl(href),
  };
  // A chapter's DOI holds the ISBN of its book.
  return Object.entries(ids).flatMap(([kind, id]) =>
    id && !(kind === 'isbn' && /[_.]\d+$/.test(ids.doi ?? '')) ? [`${kind}:${id}`] : [],
  );
}

function identifiersOfWork(work: Work): string[] {
  const url = parseUrl(work.URL ?? '');
  const own = { doi: work.DOI, arxiv: arxivId(work), pmid: work.PMID, pmc: work.PMCID };
  return [
    ...Object.entries(own).flatMap(([kind, id]) => (id ? [`${kind}:${id}`] : [])),
    ...findIsbns(work.ISBN ?? '').map((isbn) => `isbn:${isbn}`),
    ...(url ? identifiersOfUrl(url) : []),
  ];
}

/** Whether a record has an identifier of the link's own kind, and another one. */
function isAnotherWork(work: Work, url: URL): boolean {
  const [doi, arxiv, own] = [doiInUrl(url.href), findArxivId(url.href), arxivId(work)];
  if (arxiv && own) return arxiv !== own;
  return !!doi && !!work.DOI && doi !== work.DOI && isPreprintDoi(doi) === isPreprintDoi(work.DOI);
}

interface Label {
  authors: WrittenAuthors;
  year: ReturnType<typeof findYears>[number];
}

/** Reads a link's text as a citation. In parentheses, the grammar takes "Smith, 2020" and "Smith 2020" alike. */
function readLabel(labelRun: Run, catalogue: Catalogue): Label | undefined {
  const tokens = tokenise(labelRun);
  const year = findYears(tokens).findLast((one) => !one.endYear);
  if (!year || !/^[,;:)\]]$/.test(tokens[year.last + 1]?.text ?? '')) return undefined;
  // A law's number may stand before its year: "Regulation 2023/1542, 2023".
  let before = year.first - 1;
  while (/^[\d/,]+$/.test(tokens[before]?.text ?? '')) before--;
  const [authors] = adjacentAuthors(
    tokens,
    year.opensBracket ? year : { ...year, first: before + 1 },
    catalogue,
  );
  const words = authors?.names.flatMap((name) => name.words) ?? [];
  const isName =
    words.some(({ lower }) => !LABELS.has(lower) && !FUNCTION_WORDS.has(lower)) ||
    words.some(({ text }) => catalogue.knowsName(text));
  return authors && isName ? { authors, year } : undefined;
}

function agreesWith({ authors }: Label, work: Work, text: string): boolean {
  const [first] = creators(work);
  if (!first || compareAuthors(authors, work)) return true;
  // A machine-made record may hold the whole label as one name.
  return (
    fold(text).includes(fold(surname(first))) &&
    (first.literal !== undefined || fold(text).includes(fold(first.given ?? '?') + fold(surname(first))))
  );
}

/** Finds the links that are citations, and resolves each by its target before its label. */
export function linkFinder(
  catalogue: Catalogue,
): (run: Run, link: Extent) => Citation | 'hyperlink' | undefined {
  let index: Map<string, Work[]> | undefined;
  const withIdentifier = (id: string): Work[] => {
    if (!index) {
      index = new Map();
      for (const work of catalogue.works)
        for (const own of new Set(identifiersOfWork(work))) addTo(index, own, work);
    }
    return index.get(id) ?? [];
  };

  const byTarget = (targets: readonly Work[], label: Label, text: string): Resolution => {
    const byAuthor = targets.filter((work) => agreesWith(label, work, text));
    const agreeing = byAuthor.filter((work) => citedYearOf(work) === label.year.year);
    const resolution = resolvedTo(
      catalogue.distinct([agreeing, byAuthor, targets].find((some) => some.length > 0) ?? []),
    );
    const [work] = resolution.works;
    if (work && agreeing.length === 0) {
      const message = `its target is "${work.id}", which is ${describe(work)}, and is listed as such; correct the link, its label or the record`;
      resolution.remarks.push({ code: 'link-mismatch', message });
    }
    return resolution;
  };

  return (run, { node, start, end }) => {
    const text = run.text.slice(start, end).replaceAll('\u00a0', ' ');
    const url = node.t === 'Link' ? parseUrl(node.c[2][0].replace(/^doi:/i, 'https://doi.org/')) : undefined;
    const labelRun: Run = { ...run, text: `(${text})`, extents: [] };
    const label = url && MAY_HOLD_YEAR.test(text) ? readLabel(labelRun, catalogue) : undefined;
    if (!url || !label) return undefined;
    const scholarly = isScholarly(url);
    const ids = identifiersOfUrl(url).filter((id) => scholarly || id.startsWith('url:'));
    const targets = ids.map(withIdentifier).find((works) => works.length > 0);
    if (!targets && !scholarly) return 'hyperlink';

    const prose = findProseCitations(labelRun, catalogue).findLast(({ year }) => year === label.year.year);
    const named = prose?.works ?? [];
    const possible = named.filter((work) => !isAnotherWork(work, url));
    const byLabel =
      possible.length > 0 && prose
        ? { ...resolvedTo(possible), remarks: prose.remarks, pool: prose.pool }
        : resolvedTo([], named.length > 0 ? named : prose?.suggestions);
    const shift = ({
      start: from,
      end: to,
    }: {
      start: number;
      end: number;
    }): { start: number; end: number } => ({ start: from + start - 1, end: to + start - 1 });
    const candidate =
      (targets?.[0] ?? possible[0]) && compareAuthors(label.authors, (targets?.[0] ?? possible[0]) as Work);
    const ownBracket =
      label.year.opensBracket || text.startsWith('(')
        ? (prose?.layout?.bracket ?? {
            start: labelRun.text.lastIndexOf('(', label.year.start),
            end: labelRun.text.indexOf(')', label.year.end) + 1,
          })
        : undefined;
    return {
      form: 'link',
      run,
      start,
      end,
      text,
      url: url.href,
      author: writtenSurname(label.authors, true),
      year: label.year.year,
      letter: label.year.letter,
      layout: {
        year: shift(label.year),
        names: shift({ start: candidate?.first.surnameStart ?? label.authors.start, end: label.authors.end }),
        plainNames:
          !!candidate?.plainNames &&
          !label.authors.possessive &&
          /^[\s,(]*$/.test(labelRun.text.slice(label.authors.end, label.year.start)),
        bracket: ownBracket && shift(ownBracket),
        inSentence: false,
      },
      ...(targets ? byTarget(targets, label, text) : byLabel),
    };
  };
}
