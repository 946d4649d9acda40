import type { WorkDate } from '../../../record/date.js';
import type { Work } from '../../../record/work.js';
import type { WorkType } from '../../../record/work-type.js';
import { IN_DIGITS, partOfYear, readDate, YEAR } from '../dates.js';
import { readNames } from '../head/names.js';
import { rule, trimmed, words } from '../patterns.js';
import {
  DESCRIPTION,
  EDITION,
  MEETING,
  PUBLISHER,
  REPORT,
  THESIS,
  UNPUBLISHED,
  VERSION,
  WITHIN,
} from '../signs.js';
import { firstSentenceOf, hasYear } from '../wording.js';
import {
  takeCreditedEditors,
  takeLeadingEditors,
  takeTrailingEditors,
  takeTranslators,
} from './contributors.js';
import {
  placeAndPublisher,
  placeAtEnd,
  sentencesIn,
  takeImprint,
  takePlace,
  unbracketed,
} from './imprint.js';
import { kindOfSource, type Context } from './kind-of-source.js';
import { takeExtent, takeLeadingPages, takeNumbers } from './numbers.js';
import { abbreviatedPeriodical } from './periodical.js';
import { GAP, type Remainder } from './remainder.js';
import { readHostTitle } from './title.js';

/** Where a work came out: the fields that follow its title. */
type Source = Partial<Work> & { type: WorkType };

const AFTER_MARK = '(?:\\(|(?<=[,.] ?|^)|(?<= )(?=\\d))';
const BEFORE_MARK = `(?= ?[.,):;${GAP}]|$)\\)?`;
/** The month of an issue, or the day of a post. */
const SECOND_DATE = rule(() => `${AFTER_MARK}(?:${partOfYear()}(?:,? ${YEAR})?|${IN_DIGITS})${BEFORE_MARK}`);
const AFTER_PUBLISHER_OR_PLACE = '(?<=(?:^|, )(?:[A-Z][^\\s\\d]*[a-z.] )?)';
const AT_END = `(?=[., ]*(?:${GAP}|$))`;
const [AFTER_ISSUE, BEFORE_PAGES] = ['(?<=\\d\\) )', '(?=:)'];
/** The year once more: "Quay, 2011", "Ghent 2011", "4 (2) 2011: 3-9". */
const repeated = (year: number): RegExp =>
  new RegExp(`${AFTER_PUBLISHER_OR_PLACE}${year}${AT_END}|${AFTER_ISSUE}${year}${BEFORE_PAGES}`);
const SERIES = /^\((?:= ?)?([A-ZÀ-Þ][^()]*?)(?:[,;]? (\d{1,3}))?\)$/;
const KINDS_BY_WORD = { dataset: rule(() => words('dataset')), software: rule(() => words('software')) };
/** The style that writes "v. 4, n. 2" puts a periodical's town before them. */
const NAMES_TOWN = /, [vn]\. ?\d/;
const PHRASE_END = /, | [-–—] |(?<=\w{5}|[)\]])\. /;
/** "Coast Studies May(26)" */
const MONTH_AND_DAY = rule(() => ` ${words('month')} ?\\([0-3]?\\d\\)`);
/** What is left of "Tagblatt vom 3. Mai 2011" beside the name. */
const BEFORE_DAY = rule(() => ` ${words('dated')}$`);
const STATUS = rule(() => `(?:, | \\()${words('forthcoming', 'draft')}\\)?(?=[.,${GAP}]|$)`);
/** "Special issue, " before a periodical's name, or ", Special Issue on Salt" between that and its numbers. */
const THEME = rule(() => {
  const special = words('specialIssue');
  const numbers = `[,. ]+(?:${words('volume')} ?)?\\d`;
  return `^${special}, |(?<=\\w)[,:]? ${special}(?: [a-z]{2,4} [^\\d${GAP}]{1,150}?)?(?=${numbers})`;
});
const PERIODICAL = 'Journal';
const GENRES = { thesis: THESIS, report: REPORT, manuscript: UNPUBLISHED };

/** What is left in brackets of its own, once a book has its publisher. */
function takeSeries(text: Remainder): Partial<Work> {
  const [written, name, number] =
    text
      .pieces()
      .map((piece) => SERIES.exec(piece))
      .find(Boolean) ?? [];
  if (!written || !name || /\d{4}/.test(name)) return {};
  text.remove(written);
  return { 'collection-title': name, 'collection-number': number };
}

function inBook(text: Remainder, { italics }: Context, known: Partial<Work>): Source {
  const { text: container, rest } = readHostTitle(text.text, italics);
  text.text = rest;
  const editor = known.editor ?? takeTrailingEditors(text);
  const isPaper = MEETING().test(container);
  // After a meeting, a bare name is its place.
  const namesPublisher =
    !isPaper || text.pieces().some((piece) => PUBLISHER().test(piece) || piece.includes(': '));
  const imprint = namesPublisher ? takeImprint(text) : takePlace(text);
  return {
    ...imprint,
    ...takeSeries(text),
    type: isPaper ? 'paper-conference' : 'chapter',
    'container-title': container,
    editor,
  };
}

function inPeriodical(
  text: Remainder,
  { italics, issued, hasUrl }: Context,
  { volume, issue }: Partial<Work>,
  namesTown: boolean,
): Source {
  const [piece = ''] = text.pieces();
  const town = namesTown ? placeAtEnd(piece) : -1;
  const italic = italics.find((one) => piece.startsWith(one));
  const name = italic ?? (town > 0 ? piece.slice(0, town) : volume ? piece : firstSentenceOf(piece));
  text.remove(town > 0 ? piece : name);
  const ofOneDay = hasUrl ? 'webpage' : 'article-newspaper';
  const unnumbered = MEETING().test(name) ? 'paper-conference' : issued?.day && !issue ? ofOneDay : undefined;
  return {
    type: (volume ? undefined : unnumbered) ?? 'article-journal',
    'container-title': trimmed(name.replace(BEFORE_DAY(), '')),
    'publisher-place': town > 0 ? trimmed(piece.slice(town)) : undefined,
  };
}

/** A thesis, a report or a manuscript: what it calls itself, and then who issued it. */
function issuedAs(type: keyof typeof GENRES, text: Remainder, { issue }: Partial<Work>): Source {
  const phrases = text.pieces().flatMap((piece) => piece.split(PHRASE_END));
  const genre = phrases.find((phrase) => GENRES[type]().test(phrase));
  if (genre) text.remove(genre);
  const imprint = takeImprint(text);
  // A thesis has its university, whose name may end in a town.
  const school = type === 'thesis' &&
    imprint.publisher && {
      publisher: [imprint.publisher, imprint['publisher-place']].filter(Boolean).join(', '),
    };
  return {
    ...(school || imprint),
    type,
    genre: genre && unbracketed(genre),
    issue: undefined,
    number: issue,
  };
}

function byItself(text: Remainder, { title, hasUrl }: Context, { edition }: Partial<Work>): Source {
  const imprint = takeImprint(text);
  const isPrinted = !!(imprint['publisher-place'] ?? edition) || PUBLISHER().test(imprint.publisher ?? '');
  if (hasUrl && !isPrinted) return { ...imprint, type: 'webpage' };
  return {
    ...imprint,
    ...(isPrinted && takeSeries(text)),
    type: isPrinted || imprint.publisher || title.style === 'italic' ? 'book' : 'document',
  };
}

/** Whether a number by itself could be a volume, as it could not in "Quay, 39" or "Université Paris 7". */
function mayBePeriodical(text: Remainder, isWithin: boolean): boolean {
  const isOtherKind = [THESIS, UNPUBLISHED, ...(isWithin ? [MEETING] : [])].some((sign) =>
    sign().test(text.text),
  );
  return !isOtherKind && !sentencesIn(text).some(placeAndPublisher);
}

/** Some styles leave out the "In" between a chapter's title and its editors. */
function opensWithEditors(text: string, { title }: Context): boolean {
  const names = title.style === 'quoted' ? readNames(text) : undefined;
  return !!names?.areEditors && /^[.,:]? [A-Z]/.test(text.slice(names.end));
}

/** Takes a second date. If it only says more of the first, that is the fuller date, and else it stays unplaced. */
function takeSecondDate(
  text: Remainder,
  issued: WorkDate | undefined,
): { hasMonth: boolean; issued?: WorkDate } {
  const written = (text.take(SECOND_DATE()) ?? text.take(MONTH_AND_DAY()))?.[0];
  if (issued?.year && !written) text.take(repeated(issued.year));
  if (!written) return { hasMonth: false, issued };
  const fuller = readDate(hasYear(written) ? written : `${written} ${issued?.year ?? ''}`).issued;
  return {
    hasMonth: true,
    issued: fuller?.year === issued?.year && !issued?.month ? { ...issued, ...fuller } : issued,
  };
}

/** Takes what says that a work is data or a program, and which version. */
function takeKind(text: Remainder): Partial<Source> {
  const { kind, version } = text.take(VERSION())?.groups ?? {};
  text.drop(0);
  const genre = kind ?? DESCRIPTION().exec(text.text)?.[0].slice(1, -1) ?? '';
  const type = (['dataset', 'software'] as const).find((one) => KINDS_BY_WORD[one]().test(genre));
  if (type) text.take(DESCRIPTION());
  else text.passOver(DESCRIPTION());
  text.drop(0);
  return type ? { type, genre, version } : { version };
}

/** Reads what follows the title, and leaves in `text` what it cannot place. */
export function takeSource(text: Remainder, context: Context): Source {
  const { type, ...described } = takeKind(text);
  if (type) return { ...described, ...takeImprint(text), type };
  const name = abbreviatedPeriodical(text.text);
  if (!name) return { ...described, ...takeAnySource(text, context) };
  // A stand-in takes the name's place while its numbers are read, so that no rule takes a word of it.
  text.text = PERIODICAL + text.text.slice(name.length);
  const source = takeAnySource(text, context);
  return { ...described, ...source, 'container-title': name };
}

function takeAnySource(text: Remainder, context: Context): Source {
  const leadingPages = takeLeadingPages(text);
  const within = WITHIN().exec(text.text)?.[0] ?? '';
  const isWithin = within !== '' || opensWithEditors(text.text, context);
  text.drop(within.length);
  const editor = (isWithin ? takeLeadingEditors(text) : undefined) ?? takeCreditedEditors(text);
  const translator = takeTranslators(text);
  const { number, word, bare } = text.take(EDITION())?.groups ?? {};
  const extent = takeExtent(text);
  const { hasMonth, issued } = takeSecondDate(text, context.issued);
  text.passOver(THEME());
  text.passOver(STATUS());

  const opening = text.text;
  const numbers = takeNumbers(text, mayBePeriodical(text, isWithin));
  const known = {
    editor,
    translator,
    edition: number ?? word ?? bare,
    issued,
    ...extent,
    ...numbers,
    page: leadingPages ?? numbers.page,
  };
  const [pieces, sentences] = [text.pieces(), sentencesIn(text)];
  const leadsNumbers = trimmed(opening.replace(GAP, '')).startsWith(pieces[0] ?? GAP + GAP);
  const dated = { ...context, issued };
  const kind = kindOfSource({
    ...dated,
    isWithin,
    hasEditors: !!editor,
    hasMonth,
    numbers,
    leadsNumbers,
    pieces,
    sentences,
  });

  switch (kind) {
    case 'host':
      return { ...known, ...inBook(text, context, known) };
    case 'periodical':
      return { ...known, ...inPeriodical(text, dated, known, NAMES_TOWN.test(opening)) };
    case 'none':
      return { ...known, ...byItself(text, context, known) };
    default:
      return { ...known, ...issuedAs(kind, text, known) };
  }
}
