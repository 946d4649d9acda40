import { neighbours, unique } from '../collections.js';
import { unitsIn, type Content, type TextSpan, type Unit } from '../manuscript/edits.js';
import type { Block, Inline } from '../pandoc/ast.js';
import { firstLeafOf, idOf, isRefsDiv, spansOf, type OldLine, type OldPassage } from './passages.js';
import { isGeneratedId } from './transcript.js';

// Passages are what a reader sees, and units are what an edit can move. Each passage takes the largest that is its alone.

export const isCiteprocList = (unit: Unit): boolean =>
  !Array.isArray(unit) && unit.t === 'Div' && unit.c[0][1].includes('csl-bib-body');

export const topOf = (passage: OldPassage): Block => firstLeafOf(passage).path[0] as Block;

export class Units {
  /** The one bundle that each unit holds passages of, or `undefined` if it holds those of several. */
  private readonly owners = new Map<Unit, readonly OldPassage[] | undefined>();
  private readonly aroundEntries = new Set<Unit>();

  /**
   * `bundles` are the passages that stay together. If the list is `gathered` anew, as into groups, it leaves its bullets,
   * quotations and plain Divs. `isLinked` tells the anchors that the text needs.
   */
  constructor(
    bundles: readonly (readonly OldPassage[])[],
    entries: readonly OldPassage[],
    private readonly isGathered: boolean,
    private readonly isLinked: (id: string) => boolean,
  ) {
    const unitsOf = ({ lines }: OldPassage): Unit[] => lines.flatMap(({ leaf }) => leaf.path);
    for (const bundle of bundles)
      for (const unit of bundle.flatMap(unitsOf))
        this.owners.set(
          unit,
          !this.owners.has(unit) || this.owners.get(unit) === bundle ? bundle : undefined,
        );
    for (const unit of entries.flatMap(unitsOf)) this.aroundEntries.add(unit);
  }

  /** The places that some passages leave or keep. */
  slotsOf(passages: readonly OldPassage[]): Unit[] {
    const isLeft = (unit: Unit): boolean => this.isOpened(unit) || (this.isGathered && !idOf(unit));
    const slotOf = ({ leaf }: OldLine): Unit =>
      leaf.path.find((unit) => isLeft(unit) || this.isWhole(unit)) ?? leaf.block;
    return unique(passages.flatMap(({ lines }) => lines.map(slotOf)));
  }

  /** Some passages as what an edit can put somewhere. Lines that are `emptied` are left out, if they stand alone. */
  contentOf(passages: readonly OldPassage[], emptied?: (span: TextSpan) => boolean): Content[] {
    const unitOf = ({ leaf }: OldLine): Unit | Inline[] | undefined =>
      leaf.path.find((unit) => this.isWhole(unit)) ?? leaf.inlines;
    return neighbours(
      passages.flatMap(({ lines }) => lines),
      unitOf,
    ).flatMap(([unit, lines]): Content[] => {
      const [span, next] = spansOf(lines);
      if (!unit || (span && !next && lines.every((line) => line.span) && emptied?.(span))) return [];
      return unit === span?.inlines ? [{ part: span }] : [{ own: unit as Unit }];
    });
  }

  /** Citeproc's Divs, and blocks that have no room for a new entry, give up what they hold. */
  isOpened(unit: Unit): boolean {
    if (Array.isArray(unit)) return false;
    if (unit.t === 'LineBlock' || unit.t === 'DefinitionList')
      return this.aroundEntries.has(unit) || !this.owners.get(unit);
    const isCiteprocs = isGeneratedId(idOf(unit)) || isCiteprocList(unit);
    return isRefsDiv(unit) || (isCiteprocs && !this.isLinked(idOf(unit)));
  }

  /** A list or a Div that holds the only entry is yet the place for new ones. */
  private isWhole(unit: Unit): boolean {
    const isRow = !Array.isArray(unit) && !!unitsIn(unit) && !idOf(unit) && this.aroundEntries.has(unit);
    return !!this.owners.get(unit) && !isRow && !this.isOpened(unit);
  }
}
