import { indicesBetween } from '../collections.js';
import { followsList, headingWords, isListHeading } from '../language/list-words.js';
import type { OutlineItem } from '../pandoc/outline.js';
import { foldWords } from '../record/fold.js';
import { ownContentOf, type OwnContent } from './refs-div.js';

// A document's blocks as its lists of references divide them: which are headings of lists, entries, or the author's.

/**
 * What a paragraph under the list's heading is. A `scrap` has something of an entry, and a `label` stands over a part
 * of the list. `prose` is the author's, and so is what is `unknown`, unless comments mark it as part of the list.
 */
export type ParagraphKind = 'entry' | 'scrap' | 'label' | 'placeholder' | 'prose' | 'unknown';

/** Tells what each of a row of paragraphs is. */
export type Judge = (paragraphs: readonly string[]) => ParagraphKind[];

export const DEFAULT_TITLE = 'References';

const paragraphsIn = (item: OutlineItem): string[] => item.parts?.() ?? [item.text()];

/** The level of a line that only acts as a heading. */
const LINE_LEVEL = 5;
const LONGEST_HEADING = 200;
/** "Appendix A: ", "Acknowledgements. " */
const RUN_IN_HEADING = /^\S+(?: \S{1,4})?(?: ?[.:]| [–—-])/;
const isWordedAsHeading = (text: string): boolean =>
  text !== '' && text.length <= LONGEST_HEADING && (!/[.:][*_]*$/.test(text) || RUN_IN_HEADING.test(text));

export class Outline {
  readonly items: readonly OutlineItem[];
  private readonly ours: string[];
  private readonly kinds = new Map<number, ParagraphKind>();

  constructor(
    blocks: readonly OutlineItem[],
    title: string,
    private readonly judge: Judge,
  ) {
    this.ours = [foldWords(title), foldWords(DEFAULT_TITLE)];
    // In a word processor, a heading is often just a bold line.
    const actsAsHeading = (item: OutlineItem, next?: OutlineItem): boolean =>
      !!item.isShort &&
      this.isTitle(item) &&
      next?.kind === 'text' &&
      judge(paragraphsIn(next)).includes('entry');
    // A Div may be there only to style the entries.
    const holdsEntries = (text: string): boolean => {
      const paragraphs = text.split(text.includes('\n\n') ? '\n\n' : '\n');
      return [paragraphs.slice(0, 1), paragraphs].every((some) =>
        judge(some).every((kind) => kind === 'entry'),
      );
    };
    const mayHoldList = blocks.findIndex(
      (item) =>
        item.kind === 'start' ||
        item.kind === 'refs' ||
        ((item.kind === 'heading' || !!item.isShort) && this.isTitle(item)),
    );
    this.items = blocks.map((item, at) => {
      if (mayHoldList < 0 || at < mayHoldList) return item;
      if (actsAsHeading(item, blocks[at + 1])) return { ...item, kind: 'heading', level: LINE_LEVEL };
      return item.kind === 'fence' && holdsEntries(item.text()) ? { ...item, kind: 'text' } : item;
    });
  }

  private isOurs(item?: OutlineItem): boolean {
    return this.ours.includes(headingWords(item?.text() ?? ''));
  }

  isTitle(item?: OutlineItem): boolean {
    return this.isOurs(item) || isListHeading(item?.text() ?? '');
  }

  indices(kind: OutlineItem['kind'], from = 0, to = this.items.length): number[] {
    const found: number[] = [];
    for (let at = from; at < to; at++) if (this.items[at]?.kind === kind) found.push(at);
    return found;
  }

  /** A bold line of the author's, such as "Excluded Studies: Wrong Design", could pass for the rest of an entry. */
  private isOwnHeading(at: number): boolean {
    const item = this.items[at];
    if (item?.kind !== 'text' || !item.isBold || item.text().split(' ').length < 3) return false;
    return this.judge([item.text()]).every(
      (kind) => kind === 'scrap' || kind === 'unknown' || kind === 'prose',
    );
  }

  /** What a block of text is. It is judged with its neighbours, since an entry may go on in the next paragraph. */
  kindAt(at: number): ParagraphKind | undefined {
    if (this.isOwnHeading(at)) return 'prose';
    const isText = (one: number): boolean => this.items[one]?.kind === 'text' && !this.isOwnHeading(one);
    if (isText(at) && !this.kinds.has(at)) {
      let [from, to] = [at, at];
      while (isText(from - 1)) from--;
      while (isText(to)) to++;
      const blocks = this.items.slice(from, to).map(paragraphsIn);
      const kinds = this.judge(blocks.flat());
      let done = 0;
      blocks.forEach(({ length }, offset) => {
        const own = kinds.slice(done, (done += length));
        this.kinds.set(from + offset, own.includes('entry') ? 'entry' : (own[0] ?? 'unknown'));
      });
    }
    return this.kinds.get(at);
  }

  isEntry(at: number): boolean {
    return this.kindAt(at) === 'entry';
  }

  /** Whether a block heads what comes after a list, such as an appendix. A paragraph may do so, bold or not. */
  private headsEndMatter(item: OutlineItem): boolean {
    if (item.kind === 'heading' || item.isShort) return followsList(item.text());
    const text = item.kind === 'text' ? item.text() : '';
    return isWordedAsHeading(text) && followsList(text) && !this.judge([text]).includes('entry');
  }

  /** The first block from `from` on that lies outside a section of this level. */
  sectionEnd(level: number, from: number): number {
    const ends = (item: OutlineItem): boolean =>
      item.kind === 'fence' ||
      (item.kind === 'heading' && (item.level ?? 0) <= level) ||
      this.headsEndMatter(item);
    let at = from;
    while (at < this.items.length && !ends(this.items[at] as OutlineItem)) at++;
    return at;
  }

  endOf(heading: number): number {
    return this.sectionEnd(this.items[heading]?.level ?? 6, heading + 1);
  }

  /**
   * The old list between two blocks: its entries, the scraps among them, and the headings over them. Without any
   * entry, it is a placeholder or nothing. All else is the author's, and stays.
   */
  listIn(from: number, to: number): number[] {
    const paragraphs = this.indices('text', from, to);
    const entries = paragraphs.filter((at) => this.isEntry(at));
    const [first = to, last = from] = [entries[0], entries.at(-1)];
    const isOld = (at: number): boolean => {
      const kind = this.kindAt(at);
      if (kind === 'placeholder') return entries.length === 0 || at < last;
      return kind === 'entry' || (kind === 'scrap' && first < at && at < last);
    };
    const listed = new Set<number>();
    for (let at = to - 1; at >= from; at--) {
      const { kind } = this.items[at] as OutlineItem;
      const leadsIn = kind === 'heading' || kind === 'rule' || this.kindAt(at) === 'label';
      const isMarker = kind !== 'text' && kind !== 'fixture' && listed.size > 0;
      if (leadsIn ? listed.has(at + 1) : isMarker || isOld(at)) listed.add(at);
    }
    return [...listed].reverse();
  }

  ownContentOf(div: number | undefined): OwnContent<number> {
    const isOwnText = (item: OutlineItem): boolean =>
      this.judge(paragraphsIn(item)).every((kind) => kind === 'prose' || kind === 'unknown');
    return ownContentOf(this.items[div ?? -1]?.content?.() ?? [], isOwnText);
  }

  private looksLikeList(heading: number): boolean {
    const end = this.endOf(heading);
    const paragraphs = this.indices('text', heading + 1, end);
    const old = paragraphs.filter((at) => this.isEntry(at) || this.kindAt(at) === 'placeholder');
    if (paragraphs.length === 0)
      return this.indices('fixture', heading + 1, end).length === 0 || end === heading + 2;
    return old.length * 2 >= paragraphs.length || this.isEntry(heading + 1);
  }

  /** Whether a later list belongs to a lesser part than an earlier one: to an appendix, or to a lower heading. */
  private outranks(earlier: number, later: number): boolean {
    const end = this.endOf(earlier);
    if (later < end || !this.looksLikeList(earlier)) return false;
    const levelOf = (at: number): number => this.items[at]?.level ?? LINE_LEVEL;
    const isHeading = (at: number): boolean => this.items[at]?.kind === 'heading';
    const between = indicesBetween(end, later);
    const holdsLater = (part: number): boolean =>
      (levelOf(part) < levelOf(later) || [part, earlier].every((at) => levelOf(at) === levelOf(later))) &&
      !between.some((at) => at > part && isHeading(at) && levelOf(at) <= levelOf(part));
    const isInAppendix = between.some(
      (at) => this.headsEndMatter(this.items[at] as OutlineItem) && holdsLater(at),
    );
    // A bold line's level says nothing of its rank.
    const isLower = levelOf(earlier) < levelOf(later) && !this.items[later]?.isShort;
    return isInAppendix || (isLower && this.isOurs(this.items[earlier]));
  }

  /** Headings of reference lists, with the main one last. Under any title but ours, what follows must look the part. */
  listHeadings(): number[] {
    const titled = this.indices('heading').filter((at) => this.isTitle(this.items[at]));
    const isOurs = (at: number): boolean => this.isOurs(this.items[at]);
    const lists = [...titled.filter((at) => !isOurs(at) && this.looksLikeList(at)), ...titled.filter(isOurs)];
    const main = lists.findLast((later) => !lists.some((earlier) => this.outranks(earlier, later)));
    return [...lists.filter((at) => at !== main), ...lists.filter((at) => at === main)];
  }
}
