import { indicesBetween } from '../collections.js';
import {
  followsList,
  hasHeadWord,
  headingWords,
  isFurtherReading,
  isListHeading,
} from '../language/list-words.js';
import { CitingWords } from '../library/typed/setting.js';
import { plainWordCount } from '../library/typed/wording.js';
import type { Layout } from '../manuscript/manuscript.js';
import { textOf, type Block } from '../pandoc/ast.js';
import { foldWords } from '../record/fold.js';
import { lengthOfList } from './bounds.js';
import { isFixture, isRefsDiv, passagesOf, type OldPassage } from './passages.js';
import { speaks } from './remarks.js';
import { transcriptOf } from './transcript.js';

// A document's blocks as its lists of references divide them. Numbers are indices of blocks.

export const DEFAULT_TITLE = 'References';

/** The level of a line that only acts as a heading. */
const LINE_LEVEL = 5;
const LONGEST_TITLE = 40;
const LONGEST_WORDY_TITLE = 70;
const LONGEST_HEADING = 200;
/** How many blocks under a heading show whether it stands over entries. */
const FIRST_BLOCKS = 12;
/** A list's heading with less of the text before it is in a table of contents. */
const TEXT_BEFORE_LIST = 1 / 3;
/** With more of the text after it, a heading such as "Data sources" is a part of that text. */
const TEXT_AFTER_LIST = 1 / 5;
/** "Appendix A: ", "Acknowledgements. " */
const RUN_IN_HEADING = /^\S+(?: \S{1,4})?(?: ?[.:]| [–—-])/;

/** The list's heading, and those of its groups, which end no list whatever they say. */
export interface Titles {
  title: string;
  groups: readonly string[];
}

/** The passages under a heading: those that may be its list, and those after its end. */
export interface Under {
  passages: OldPassage[];
  beyond: OldPassage[];
}

const opensWithEntry = (block: Block | undefined): boolean =>
  !!block && passagesOf([block]).find(({ kind }) => kind !== 'label')?.kind === 'entry';

/** Pandoc's LaTeX reader wraps a heading in a Div of its own. */
const unwrapped = (block: Block): Block =>
  block.t === 'Div' && block.c[1].length === 1 && block.c[1][0]?.t === 'Header' && !isRefsDiv(block)
    ? block.c[1][0]
    : block;

/** The text of a paragraph that has at most so many characters. */
function shortText(block: Block | undefined, most: number): string | undefined {
  const text = block?.t === 'Para' && block.c.length <= most ? textOf(block).trim() : undefined;
  return text && text.length <= most ? text : undefined;
}

/** In words and spaces. */
const LONGEST_ENTRY = 150;
const isLongParagraph = (block: Block): boolean =>
  block.t === 'Para' && block.c.length > LONGEST_ENTRY && !block.c.some(({ t }) => t.endsWith('Break'));

/** "Little is cited here." has a head word too. */
const isSentence = (text: string): boolean =>
  /[.?!]$/.test(text) ? plainWordCount(text) > 1 : text.endsWith(':') && speaks(text);
/** "Last, Varga et al. (2011)." has no title, so it is no proof of a list. */
const ENDS_AT_YEAR = /^[^.]*(?: al\.)? \(\d{4}[a-z]?\)\W*$/;

export class Outline {
  /** The level of each heading. */
  readonly levels = new Map<number, number>();
  private readonly ours: string[];
  private readonly groups: string[];
  private readonly wordyTitles: number[];
  private readonly read = new Map<number, Under>();

  constructor(
    readonly blocks: readonly Block[],
    { title, groups }: Titles,
    private readonly layout?: Layout,
  ) {
    this.ours = [foldWords(title), foldWords(DEFAULT_TITLE)];
    this.groups = groups.map(foldWords);
    const late = layout && this.lateTitle();
    blocks.map(unwrapped).forEach((block, at) => {
      if (block.t === 'Header') this.levels.set(at, block.c[0]);
      // In a word processor, a heading is often just a bold line.
      else if (
        shortText(block, LONGEST_TITLE) &&
        this.isTitle(at) &&
        (at === late || opensWithEntry(blocks[at + 1]) || this.headsEntries(at))
      )
        this.levels.set(at, LINE_LEVEL);
    });
    this.wordyTitles = this.findWordyTitles();
    for (const at of this.wordyTitles) this.levels.set(at, this.levels.get(at) ?? LINE_LEVEL);
  }

  /** Whether most of what stands first under a block is entries. */
  private headsEntries(heading: number): boolean {
    const first = this.blocks.slice(heading + 1, heading + 1 + FIRST_BLOCKS);
    const level = this.levels.get(heading) ?? LINE_LEVEL;
    const end = first.findIndex((block, at) => block.t === 'Header' && at > 0 && block.c[0] <= level);
    const texts = passagesOf(end < 0 ? first : first.slice(0, end)).filter(
      ({ kind, lines }) => lines[0]?.span && kind !== 'label',
    );
    const isEntry = ({ kind, plain }: OldPassage): boolean => kind === 'entry' && !ENDS_AT_YEAR.test(plain);
    return texts.slice(0, 2).some(isEntry) && texts.filter(isEntry).length * 2 >= texts.length;
  }

  /** Whether little but end matter and further lists follows the section of a heading. */
  private endsText(heading: number): boolean {
    const end = this.endOf(heading);
    const last = indicesBetween(end, this.blocks.length).find(
      (at) => this.headsEndMatter(at) || this.mayTitleList(at),
    );
    const length = (from: number, to?: number): number => textOf(this.blocks.slice(from, to)).length;
    return length(end, last) <= length(0, heading) * TEXT_AFTER_LIST;
  }

  /** This spares most headings the slower tests. */
  private headsProse(heading: number): boolean {
    const next = this.blocks.slice(heading + 1, heading + 1 + FIRST_BLOCKS);
    return next
      .filter(({ t }) => t !== 'Header')
      .slice(0, 2)
      .every(isLongParagraph);
  }

  private mayTitleList(at: number): boolean {
    const text = this.levels.has(at) ? this.textAt(at) : shortText(this.blocks[at], LONGEST_WORDY_TITLE);
    const isShort = !!text && text.length <= LONGEST_WORDY_TITLE && !/\d{4}/.test(text);
    if (!isShort || this.headsProse(at)) return false;
    return (
      hasHeadWord(text) &&
      (this.levels.has(at) || !isSentence(text)) &&
      !followsList(text) &&
      !this.isGroup(at)
    );
  }

  /** The headings that only a head word and their entries show: "Works consulted". Within a list, such a line is a label. */
  private findWordyTitles(): number[] {
    const found: number[] = [];
    for (let at = 0; at < this.blocks.length; at++) {
      const isPlain = this.levels.has(at) && this.isTitle(at);
      const isWordy = !isPlain && this.mayTitleList(at) && this.endsText(at) && this.headsEntries(at);
      if (isWordy) found.push(at);
      if (isPlain || isWordy) at = this.endOf(at) - 1;
    }
    return found;
  }

  textAt(at: number): string {
    return textOf(this.blocks[at]).trim();
  }

  isOurs(at: number): boolean {
    return this.ours.includes(headingWords(this.textAt(at)));
  }

  private isGroup(at: number): boolean {
    return this.groups.includes(foldWords(this.textAt(at)));
  }

  isTitle(at: number): boolean {
    return this.isOurs(at) || isListHeading(this.textAt(at));
  }

  /** The one line such as "References" that is late in the text, though no entry need follow it at once. */
  private lateTitle(): number | undefined {
    const { blocks } = this;
    const titles = [...blocks.keys()].filter(
      (at) => (blocks[at]?.t === 'Header' || shortText(blocks[at], LONGEST_TITLE)) && this.isTitle(at),
    );
    const least = titles.length > 0 ? textOf(blocks).length * TEXT_BEFORE_LIST : 0;
    const first = titles.find((at) => textOf(blocks.slice(0, at)).length >= least);
    return first === titles.at(-1) ? first : undefined;
  }

  /** Whether a block heads what comes after a list, such as an appendix. A paragraph may do so, bold or not. */
  private headsEndMatter(at: number): boolean {
    if (this.levels.has(at)) return followsList(this.textAt(at)) && !this.isGroup(at);
    const text = shortText(this.blocks[at], LONGEST_HEADING);
    const isWordedSo =
      !!text && (text.length < LONGEST_TITLE || !/[.:]$/.test(text) || RUN_IN_HEADING.test(text));
    return isWordedSo && followsList(text) && !opensWithEntry(this.blocks[at]);
  }

  /** A Div ends a section, unless it is there to hold entries. */
  private isFence(at: number): boolean {
    const block = this.blocks[at];
    return (
      block?.t === 'Div' &&
      !this.levels.has(at) &&
      !isRefsDiv(block) &&
      !isFixture(block) &&
      !opensWithEntry(block)
    );
  }

  /** The first block from `from` on that lies outside a section of this level. */
  private sectionEnd(level: number, from: number): number {
    let at = from;
    while (
      at < this.blocks.length &&
      (this.levels.get(at) ?? Infinity) > level &&
      !this.isFence(at) &&
      !this.headsEndMatter(at)
    )
      at++;
    return at;
  }

  endOf(heading: number): number {
    return this.sectionEnd(this.levels.get(heading) ?? LINE_LEVEL, heading + 1);
  }

  /** What stands from a block on, to the end of the section of a heading. */
  under(heading: number | undefined, from = (heading ?? -1) + 1): Under {
    let under = this.read.get(from);
    if (!under) {
      const end = this.sectionEnd(this.levels.get(heading ?? -1) ?? 6, from);
      const citing = new CitingWords(() => transcriptOf(this.blocks.slice(0, from)));
      const passages = passagesOf(this.blocks.slice(from, end), this.layout, this.blocks[from - 1], citing);
      under = {
        beyond: passages.splice(lengthOfList(passages, this.blocks.slice(0, from), this.layout)),
        passages,
      };
      this.read.set(from, under);
    }
    return under;
  }

  private looksLikeList(heading: number): boolean {
    const { passages, beyond } = this.under(heading);
    const texts = passages.filter(({ lines }) => lines[0]?.span);
    const old = texts.filter(({ kind }) => kind === 'entry' || kind === 'placeholder');
    const rest = [...passages, ...beyond].filter(({ kind }) => kind !== 'heading');
    if (texts.length === 0) return rest.length === 0 || (rest.length === 1 && !rest[0]?.lines[0]?.span);
    return old.length * 2 >= texts.length || passages[0]?.kind === 'entry';
  }

  /** Whether a heading inside a list's section stands over only some of its entries: "Literature", beside "Websites". */
  private headsPartOf(list: number, heading: number): boolean {
    const count = (at: number): number =>
      this.under(at).passages.filter(({ kind }) => kind === 'entry').length;
    return count(heading) > 0 && count(list) > count(heading);
  }

  /** Whether a later list belongs to a lesser part than an earlier one: to an appendix, or to a lower heading. */
  private outranks(earlier: number, later: number): boolean {
    if (later <= earlier) return false;
    const end = this.endOf(earlier);
    if (!this.looksLikeList(earlier)) return false;
    if (later < end) return this.headsPartOf(earlier, later);
    const levelOf = (at: number): number => this.levels.get(at) ?? LINE_LEVEL;
    const between = indicesBetween(end, later);
    const holdsLater = (part: number): boolean =>
      (levelOf(part) < levelOf(later) || [part, earlier].every((at) => levelOf(at) === levelOf(later))) &&
      !between.some((at) => at > part && this.levels.has(at) && levelOf(at) <= levelOf(part));
    const isInAppendix = between.some((at) => this.headsEndMatter(at) && holdsLater(at));
    // A bold line's level says nothing of its rank.
    const isLower = levelOf(earlier) < levelOf(later) && this.blocks[later]?.t !== 'Para';
    return isInAppendix || (isLower && this.isOurs(earlier));
  }

  /** Headings of reference lists, with the main one last. Under any title but ours, what follows must look the part. */
  listHeadings(): number[] {
    const titled = [...this.levels.keys()].filter((at) => this.isTitle(at) && !this.wordyTitles.includes(at));
    const lists = [
      ...this.wordyTitles,
      ...titled.filter((at) => !this.isOurs(at) && this.looksLikeList(at)),
      ...titled.filter((at) => this.isOurs(at)),
    ];
    const main = lists.findLast((later) => !lists.some((earlier) => this.outranks(earlier, later)));
    return [...lists.filter((at) => at !== main), ...lists.filter((at) => at === main)];
  }

  /** The headings over entries that are only advice. */
  furtherReading(): number[] {
    const mayHead = (at: number): boolean =>
      this.levels.has(at) || !!shortText(this.blocks[at], LONGEST_TITLE);
    return [...this.blocks.keys()].filter(
      (at) => mayHead(at) && isFurtherReading(this.textAt(at)) && !this.isGroup(at),
    );
  }
}
