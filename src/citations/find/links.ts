import type { Extent, Run } from '../../pandoc/runs.js';
import { fold } from '../../record/fold.js';
import {
  arxivId,
  doiInUrl,
  findArxivId,
  isPreprintDoi,
  parseUrl,
  possibleDois,
} from '../../record/identifiers.js';
import { surname } from '../../record/person.js';
import { creators, type Work } from '../../record/work.js';
import { citedYearOf, type Catalogue } from '../resolve/catalogue.js';
import { resolvedTo, type Resolution } from '../resolve/resolution.js';
import type { Span } from '../resolve/written.js';
import type { Citation, Layout } from './citation.js';
import { isManagers, isScholarly } from '../resolve/hosts.js';
import { identifiersOfUrl } from '../resolve/identifiers.js';
import { compareAuthors, findCandidates } from '../resolve/match-authors.js';
import { readLabel, type Label } from './link-label.js';
import type { Lexicon } from './prose/lexicon.js';
import { writtenSurname } from './prose/to-citation.js';
import { decide, describe, suggest } from '../resolve/decide.js';

/** Whether a record has an identifier of the link's own kind, and another one. */
function isAnotherWork(work: Work, url: URL): boolean {
  const doi = doiInUrl(url.href);
  const arxiv = findArxivId(url.href);
  const own = arxivId(work);
  if (arxiv && own) return arxiv !== own;
  return !!doi && !!work.DOI && doi !== work.DOI && isPreprintDoi(doi) === isPreprintDoi(work.DOI);
}

function agreesWith({ authors, run }: Label, work: Work): boolean {
  const [first] = creators(work);
  if (!first || compareAuthors(authors, work)) return true;
  // A machine-made record may hold the whole label as one name.
  return (
    fold(run.text).includes(fold((first.given ?? '') + surname(first))) && !!(first.literal ?? first.given)
  );
}

function byTarget(targets: readonly Work[], label: Label, catalogue: Catalogue): Resolution {
  const byAuthor = targets.filter((work) => agreesWith(label, work));
  const agreeing = byAuthor.filter((work) => citedYearOf(work) === label.year.date.year);
  const resolution = resolvedTo(
    catalogue.distinct([agreeing, byAuthor, targets].find((some) => some.length > 0) ?? []),
  );
  const [work] = resolution.works;
  if (work && agreeing.length === 0) {
    const message = `its target is "${work.id}", which is ${describe(work)}, and is listed as such; correct the link, its label or the record`;
    resolution.remarks.push({ code: 'link-mismatch', message });
  }
  return resolution;
}

/** For a target that no record has. The label cannot overrule it, nor choose among works known by other identifiers. */
function byLabel(url: URL, { authors, year }: Label, catalogue: Catalogue): Resolution {
  const candidates = findCandidates(authors, year.date, catalogue);
  const isIdentified = !!(doiInUrl(url.href) ?? findArxivId(url.href));
  const knownOtherwise = (work: Work): boolean => isIdentified && !!(work.DOI ?? arxivId(work));
  const possible = candidates.filter(({ work }) => !isAnotherWork(work, url));
  const resolution = decide(possible, year.date, () => [], catalogue);
  const [work, ...rivals] = resolution.works;
  if (!work || (rivals.length > 0 && resolution.works.some(knownOtherwise))) {
    return resolvedTo(
      [],
      candidates.length > 0
        ? candidates.slice(0, 3).map((one) => one.work)
        : suggest(authors, year.date, catalogue),
    );
  }
  if (knownOtherwise(work)) {
    const message = `listed "${work.id}" by author and year, though its identifier is another; if it is the same work, add the link's to the record`;
    resolution.remarks.push({ code: 'link-mismatch', message });
  }
  return resolution;
}

/** The label's layout, moved by `offset` into the run that holds the link. */
function layoutOf({ authors, year, run, bracket }: Label, work: Work | undefined, offset: number): Layout {
  const moved = ({ start, end }: Span): Span => ({ start: start + offset, end: end + offset });
  const candidate = work && compareAuthors(authors, work);
  const adjoins = /^[\s,(]*$/.test(run.text.slice(authors.end, year.start));
  return {
    year: moved(year),
    names: moved({ start: candidate?.first.surnameStart ?? authors.start, end: authors.end }),
    plainNames: !!candidate?.plainNames && !authors.possessive && adjoins,
    bracket: bracket && moved(bracket),
    inSentence: false,
  };
}

/** Finds the links that are citations, and resolves each by its target before its label. */
export function linkFinder(lexicon: Lexicon): (run: Run, link: Extent) => Citation | 'hyperlink' | undefined {
  const { catalogue } = lexicon;

  return (run, { node, start, end }) => {
    const text = run.text.slice(start, end).replaceAll('\u00a0', ' ');
    const url = node.t === 'Link' ? parseUrl(node.c[2][0].replace(/^doi:/i, 'https://doi.org/')) : undefined;
    const label = url && !isManagers(url) ? readLabel({ ...run, text, extents: [] }, lexicon) : undefined;
    if (!url || !label) return undefined;
    const scholarly = isScholarly(url);
    const shorterDois = possibleDois(url.href).map((doi) => `doi:${doi}`);
    const ids = [...identifiersOfUrl(url), ...shorterDois].filter((id) => scholarly || id.startsWith('url:'));
    const targets = ids.map((id) => catalogue.identified(id)).find((works) => works.length > 0);
    // Brackets inside a link are the author's own, unless the target names a work.
    if (!targets && label.isBracket && ids.every((id) => id.startsWith('url:'))) return undefined;
    if (!targets && !scholarly) return 'hyperlink';
    const resolution = targets ? byTarget(targets, label, catalogue) : byLabel(url, label, catalogue);
    const { year, letter } = label.year.date;
    const author = writtenSurname(label.authors, true);
    const layout = layoutOf(label, resolution.works[0], start - 1);
    return {
      form: 'link',
      run,
      start,
      end,
      text,
      url: url.href,
      author,
      year,
      letter,
      layout,
      ...resolution,
    };
  };
}
