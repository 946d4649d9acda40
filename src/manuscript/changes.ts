import { addTo, indicesBetween } from '../collections.js';
import { holdsNode, inlinesIn, type Block, type Inline } from '../pandoc/ast.js';
import type { Content, Edit, Insert, Rearrange, Replace, TextSpan, Unit } from './edits.js';

/** What stands in the place of a unit after the edits. */
export interface Slot {
  before: Content[];
  /** The unit itself or a part of it, unless it has gone or moved. */
  own?: { own: Unit } | { part: TextSpan };
  after: Content[];
}

export const contentOf = ({ before, own, after }: Slot): Content[] => [
  ...before,
  ...(own ? [own] : []),
  ...after,
];

interface Link {
  /** Its index in what is put, and in the old row. */
  at: number;
  place: number;
  weight: number;
  before?: Link;
}

/** The heaviest choice of links whose places rise. */
function heaviestChain(links: readonly Link[], places: number): Link[] {
  // A Fenwick tree of the best chain that ends before each place.
  const bestUpTo: (Link | undefined)[] = [];
  const heavier = (a?: Link, b?: Link): Link | undefined => (b && b.weight >= (a?.weight ?? 0) ? b : a);
  const bestBefore = (place: number): Link | undefined => {
    let best: Link | undefined;
    for (let at = place; at > 0; at -= at & -at) best = heavier(best, bestUpTo[at]);
    return best;
  };
  for (const link of links) {
    link.before = bestBefore(link.place);
    link.weight += link.before?.weight ?? 0;
    for (let at = link.place + 1; at <= places; at += at & -at) bestUpTo[at] = heavier(bestUpTo[at], link);
  }
  const chain: Link[] = [];
  for (let link = bestBefore(places); link; link = link.before) chain.push(link);
  return chain.reverse();
}

/** A tracked change cannot move a note, a picture or a table, so it is better that others move around them. */
const HARD_TO_MOVE = 1000;

/** Some edits, sorted by the places that they change. Every format carries them out from here. */
export class Changes {
  /** What follows the document is in the slot of no unit. */
  readonly slots = new Map<Unit | undefined, Slot>();
  readonly models = new Set<Unit>();
  private readonly replacements = new Map<Inline[], Replace[]>();

  /** `isNeedless` tells the replacements that would change nothing that the format can show. */
  constructor(edits: readonly Edit[], isNeedless: (edit: Replace) => boolean = () => false) {
    for (const edit of edits)
      if (edit.kind === 'replace' && !isNeedless(edit)) addTo(this.replacements, edit.span.inlines, edit);
    for (const own of this.replacements.values()) own.sort((a, b) => a.span.start - b.span.start);
    for (const edit of edits) if (edit.kind === 'rearrange') this.rearrange(edit);
    for (const edit of edits) if (edit.kind === 'insert') this.insert(edit);
  }

  get areNone(): boolean {
    const isAsItWas = (slot: Slot): boolean =>
      !!slot.own && 'own' in slot.own && contentOf(slot).length === 1;
    return this.replacements.size === 0 && [...this.slots.values()].every(isAsItWas);
  }

  /** The paragraphs in which something is replaced. */
  get rewritten(): Inline[][] {
    return [...this.replacements.keys()];
  }

  replacementsIn({ inlines, start, end }: TextSpan): Replace[] {
    return (this.replacements.get(inlines) ?? []).filter(
      ({ span }) => start <= span.start && span.end <= end,
    );
  }

  /** What a stretch becomes: the parts of it that stay, and new inlines between them. */
  piecesOf(whole: TextSpan): (TextSpan | Inline[])[] {
    const pieces: (TextSpan | Inline[])[] = [];
    let { start } = whole;
    for (const { span, inlines } of this.replacementsIn(whole)) {
      if (start < span.start) pieces.push({ ...whole, start, end: span.start });
      pieces.push(inlines);
      start = span.end;
    }
    return start < whole.end ? [...pieces, { ...whole, start }] : pieces;
  }

  private rearrange({ old, put, models = new Set() }: Rearrange): void {
    for (const model of models) this.models.add(model);
    const slots = old.map((): Slot => ({ before: [], after: [] }));
    const places = new Map<unknown, number>();
    old.forEach((unit, place) => {
      this.slots.set(unit, slots[place] as Slot);
      places.set(unit, place).set(inlinesIn(unit as Block) ?? unit, place);
    });
    const links = put.flatMap((content, at): Link[] => {
      const place = places.get(
        'own' in content ? content.own : 'part' in content ? content.part.inlines : undefined,
      );
      const unit = old[place ?? -1];
      if (place === undefined || !unit) return [];
      const isRewritten = this.replacements.has(inlinesIn(unit as Block) ?? []);
      return [
        { at, place, weight: holdsNode(unit, 'Note', 'Image', 'Table') ? HARD_TO_MOVE : isRewritten ? 1 : 2 },
      ];
    });

    let last = { at: -1, place: -1 };
    for (const next of [...heaviestChain(links, old.length), { at: put.length, place: old.length }]) {
      const [previous, following] = [slots[last.place], slots[next.place]];
      const vacated = indicesBetween(last.place + 1, next.place);
      const isModel = (place: number): boolean => models.has(old[place] as Unit);
      const home = slots[vacated.find(isModel) ?? vacated[0] ?? -1];
      const followsPrevious = isModel(last.place) || !isModel(next.place);
      const side = home?.before ?? (followsPrevious ? previous?.after : undefined) ?? following?.before;
      for (const content of put.slice(last.at + 1, next.at)) side?.push(content);
      if (following) following.own = put[next.at] as Slot['own'];
      last = next;
    }
  }

  private insert({ side, block, put }: Insert): void {
    const slot = this.slots.get(block) ?? { before: [], own: block && { own: block }, after: [] };
    slot[side] = side === 'before' ? [...put, ...slot.before] : [...slot.after, ...put];
    if (put.length > 0) this.slots.set(block, slot);
  }
}
