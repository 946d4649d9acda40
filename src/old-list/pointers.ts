import type { Citation } from '../citations/find/citation.js';
import { lazy, unique } from '../collections.js';
import { clueTable, weigh } from '../evidence/clue.js';
import { isAddressOf } from '../library/typed/leftovers.js';
import type { Layout } from '../manuscript/manuscript.js';
import { forEachNode, holdsNode } from '../pandoc/ast.js';
import type { Run } from '../pandoc/runs.js';
import {
  capitalise,
  fold,
  foldWords,
  nearlySame,
  startsLower,
  startsUpper,
  wordsOf,
} from '../record/fold.js';
import { surname } from '../record/person.js';
import { mainTitle, mainTitleKey, titleWords } from '../record/title.js';
import { creators, leadName, yearLabel, type Work } from '../record/work.js';
import { isNamedIn } from './bounds.js';
import { mentions } from './cited.js';
import type { OldEntry } from './list.js';
import { firstLeafOf, opensWithLostStar, spansOf } from './passages.js';

// The ways in which a text may point to an entry, short of a citation by author and year.

/** The bookmark of an entry that a reference manager was told to list, once its list is plain text. */
export const KEPT_ANCHOR = '_GenBibKept';

/** An entry that nothing is known to cite. */
export interface Uncited {
  entry: OldEntry;
  /** The library's record, if it has one. */
  record?: Work;
  work?: Work;
  /** The word that it would be cited by. */
  name: string;
  text: SearchedText;
}

const LABEL = /^\W*\[([^\]]{1,20})\]|^(\S{1,12}) = |^[^\d]{0,120}?[[(]([A-Z][A-Za-z\d&]*[A-Z\d])[)\]]/;
const SHORT_NAME = /\b[A-Z]{2,6} (?:\d{1,3}|[IVX]{1,5})\b|(?<= )\d{1,2}\.\d{3}(?=[, ])/g;
const TELLING_TITLE = 3;

export const linkTargetsIn = (runs: readonly Run[]): Set<string> =>
  new Set(
    runs.flatMap(({ extents }) => extents.flatMap(({ node }) => (node.t === 'Link' ? node.c[2][0] : []))),
  );

/** The text as it is searched, with what it has settled already. Each index is made only if it is needed. */
export class SearchedText {
  readonly whole = lazy(() => this.runs.map(({ text }) => text).join('\n'));
  readonly folded = lazy(() => ` ${foldWords(this.whole())} `);
  readonly targets = lazy(() => linkTargetsIn(this.runs));
  /** The phrases in italics or quotation marks. */
  readonly titles = lazy(() =>
    unique(
      this.runs.flatMap(({ text, extents }) => [
        ...extents.filter(({ node }) => node.t === 'Emph').map(({ start, end }) => text.slice(start, end)),
        ...(text.match(/[“"‘„«][^“”"„«»]{3,120}?[”“"’»](?!\w)/g) ?? []),
      ]),
    )
      .filter((title) => startsUpper(title.replace(/^\W+/, '')))
      .map(titleWords),
  );

  constructor(
    private readonly runs: readonly Run[],
    readonly layout: Layout | undefined,
    /** The citations that neither the library nor the list has an answer for. */
    readonly unanswered: readonly Citation[],
    readonly listed: readonly Work[],
    /** The works of the entries that are cited, and that no library holds. */
    readonly cited: readonly Work[],
  ) {}

  /** What follows each place where the text has a word or its genitive, as written here or with only its first capital. */
  after(word: string): string[] {
    const text = this.whole();
    const isLetter = (at: number): boolean => startsLower(text.charAt(at)) || startsUpper(text.charAt(at));
    return unique([word, capitalise(word.toLowerCase())])
      .filter(Boolean)
      .flatMap((own) => {
        const found: string[] = [];
        for (let at = text.indexOf(own); at >= 0; at = text.indexOf(own, at + 1))
          if (!isLetter(at - 1) && !isLetter(at + own.length + Number(text[at + own.length] === 's')))
            found.push(text.slice(at + own.length, at + own.length + 30));
        return found;
      });
  }
}

function anchorsOf({ entry: { passage }, text }: Uncited): string[] {
  const ids = firstLeafOf(passage).path.flatMap((unit) =>
    !Array.isArray(unit) && unit.t === 'Div' && unit.c[1].length === 1 ? unit.c[0][0] : [],
  );
  forEachNode(
    passage.lines.map(({ inlines }) => inlines),
    'Span',
    ({ c: [[id]] }) => ids.push(id),
  );
  forEachNode(
    passage.lines.map(({ inlines }) => inlines),
    'RawInline',
    ({ c }) => ids.push(/\b(?:id|name)=["']([^"']+)/.exec(c[1])?.[1] ?? ''),
  );
  return [
    ...ids,
    ...spansOf(passage.lines).flatMap(({ inlines }) => text.layout?.anchorsOf(inlines) ?? []),
  ].filter(Boolean);
}

function holdsNoteOrPicture({ entry }: Uncited): boolean {
  return holdsNode(
    entry.passage.lines.map(({ inlines }) => inlines),
    'Note',
    'Image',
  );
}

function hasItsTitle({ work, record, text }: Uncited): boolean {
  const title = titleWords(mainTitle(work?.title ?? ''));
  const { length } = title.split(' ');
  const isUnsigned = !!work && creators(work).length === 0;
  const isShortFor = (phrase: string): boolean =>
    phrase === title || ((phrase.includes(' ') || isUnsigned) && title.startsWith(`${phrase} `));
  const isAnothers = text.listed.some((other) => mainTitleKey(other) === fold(title));
  return (
    !!title &&
    !isAnothers &&
    (text.titles().some(isShortFor) ||
      (!record && length >= TELLING_TITLE && text.folded().includes(` ${title} `)))
  );
}

/** What else an only copy may be cited by: "MEW 23", the number of a law, or the initials of its title or its body. */
function hasShortName({ entry, record, work, text }: Uncited): boolean {
  if (record) return false;
  const initials = [work?.title, work && creators(work)[0]?.literal].map(
    (name) =>
      mainTitle(name ?? '')
        .match(/(?<=^| )[A-Z]/g)
        ?.join('') ?? '',
  );
  const names = [...(entry.text.match(SHORT_NAME) ?? []), ...initials.filter(({ length }) => length > 2)];
  return names.some((name) => text.whole().includes(name) && text.after(name).length > 0);
}

function isLinkedTo(one: Uncited): boolean {
  const { work, text } = one;
  const targets = text.targets();
  return (
    anchorsOf(one).some((id) => targets.has(`#${id}`)) ||
    (!!work && [...targets].some((target) => isAddressOf(work, target)))
  );
}

function nearlyCites({ entry, record, work, name, text }: Uncited): boolean {
  const isNamed = ({ author }: Citation): boolean =>
    !record && nearlySame(fold(author.split(' ').at(-1) ?? ''), fold(name));
  // A body may be cited by any short name.
  const mayBeBody = ({ year }: Citation): boolean =>
    !record &&
    !!work &&
    !creators(work)[0]?.given &&
    yearLabel(work) === year &&
    !text.cited.some((other) => yearLabel(other) === year);
  const isNamesake = (other: Work): boolean =>
    !record && !!work && leadName(other) === leadName(work) && yearLabel(other) === yearLabel(work);
  const suggests = ({ suggestions }: Citation): boolean => suggestions.some(({ id }) => id === record?.id);
  const fitsNearly = (one: Citation): boolean =>
    isNamed(one) || mayBeBody(one) || suggests(one) || mentions(one, entry.text, work);
  return text.unanswered.some(fitsNearly) || text.listed.some(isNamesake);
}

function namesAuthor({ record, name, text }: Uncited): boolean {
  const isAccounted = (work: Work): boolean =>
    creators(work).some(
      (person) => wordsOf(surname(person)).includes(fold(name)) || fold(surname(person)) === fold(name),
    );
  return !record && text.after(name).length > 0 && ![...text.listed, ...text.cited].some(isAccounted);
}

export const isListedByManager = ({ passage }: OldEntry, layout?: Layout): boolean =>
  !!layout?.liveListOf(firstLeafOf(passage).block)?.holdsUncited;

const isKeptByManager = (one: Uncited): boolean =>
  isListedByManager(one.entry, one.text.layout) || anchorsOf(one).some((id) => id.startsWith(KEPT_ANCHOR));

const hasAuthorWithPage = ({ name, text }: Uncited): boolean =>
  text
    .after(name)
    .some((rest) => /^,? \(?(?:(?:pp?|S)\.\s?\d|\d{1,3}(?![\d%]|[.,]\d| [a-z])|op\.|loc\.)/.test(rest));

const hasFirstWordAndYear = ({ entry, record, text }: Uncited): boolean =>
  !record &&
  isNamedIn(text.folded(), entry.passage) &&
  !text.cited.some((other) => entry.text.includes(yearLabel(other)));

/** Each reason for an entry to stay, as a message gives it. An only copy stays on slighter signs than what a library holds. */
export const POINTERS = clueTable<Uncited>({
  'your own text hangs on it': [1, (one) => one.entry.attached.length > 0 || holdsNoteOrPicture(one),
    '…^[Lent to Bea.] => stays'],
  'it is starred': [1, ({ entry }) => /^[*†‡]/.test(entry.text) || opensWithLostStar(entry.passage),
    '\\*… => stays'],
  'a reference manager may have been told to list it': [1, isKeptByManager,
    '<a id="_GenBibKept1"></a>… => stays'],
  'the text links to it': [1, isLinkedTo,
    'See [this](#dusk). || []{#dusk}… => stays'],
  'the text has its label': [1, ({ entry, text }) => text.after(LABEL.exec(entry.text)?.slice(1).find(Boolean) ?? '').length > 0,
    'See [HL98]. || [HL98] … => stays'],
  'the text has its author with a page': [1, hasAuthorWithPage,
    'It is dark (Welk 12). || Welk, B. (2003). *Gulls*. Quay. => stays'],
  'the text has its title': [1, hasItsTitle,
    'See *Harbour Lights*. || … => stays'],
  'the text has its short name': [1, hasShortName,
    'See the DCW. || Ansel, K. (1998). *Dictionary of Coastal Words*. Pier Press. => stays'],
  'a citation nearly fits it': [1, nearlyCites,
    'So says Anzel (1989). || … => stays'],
  'the text has its first word and its year': [1, hasFirstWordAndYear,
    'See the charter of the coast, of 1988. || Charter of the Free Coast. (1988). *Rights*. Pier Press. => stays'],
  'the text names its author': [1, namesAuthor,
    'As Ansel puts it, it is dark. || … => stays'],
}); // prettier-ignore

/** Why an uncited entry must stay, if it must. */
export function reasonToStay(
  entry: OldEntry,
  record: Work | undefined,
  text: SearchedText,
): string | undefined {
  const work = record ?? entry.read();
  const [first] = work ? creators(work) : [];
  const name = first
    ? first.given
      ? (surname(first).split(' ').at(-1) ?? '')
      : surname(first)
    : (/^\W*([^\s,.]{3,}),/.exec(entry.text)?.[1] ?? '');
  return weigh(POINTERS, { entry, record, work, name, text }).fired[0]?.clue.name;
}
