import { textOf, type Block } from '../pandoc/ast.js';
import { itemsOf } from '../pandoc/outline.js';
import type { Judge } from './section.js';

// What an author has put into a bulleted or numbered list of entries: bullets of their own, and notes under an entry.

/** A paragraph or a sub-item under an entry's bullet. */
export interface Nested {
  text: string;
  isItem: boolean;
}

/** Which of the blocks under an entry are the author's: all but the rest of that entry, and further entries. */
export function annotationsAmong(entry: string, nested: readonly Nested[], judge: Judge): boolean[] {
  if (nested.length === 0) return [];
  const texts = nested.map(({ text, isItem }) => (isItem ? `• ${text}` : text));
  return judge([entry, ...texts])
    .slice(1)
    .map((kind) => kind !== 'entry');
}

/** The items that go, and the author's blocks, which stay. */
interface Parted {
  old: Block[][];
  spared: Block[];
}

const wording = (part: unknown): string => textOf(part).trim();

function spareItem({ spared }: Parted, item: Block[], list: Block): void {
  const last = spared.at(-1);
  if (last?.t === list.t) itemsOf(last)?.push(item);
  else
    spared.push(
      list.t === 'OrderedList' ? { ...list, c: [list.c[0], [item]] } : { t: 'BulletList', c: [item] },
    );
}

function partItem(item: Block[], judge: Judge, parted: Parted): void {
  const own = item.slice(0, 1);
  parted.old.push(own);
  const nested = item
    .slice(1)
    .flatMap(
      (block): { block: Block; inner?: Block[] }[] =>
        itemsOf(block)?.map((inner) => ({ block, inner })) ?? [{ block }],
    );
  const stays = annotationsAmong(
    wording(own),
    nested.map(({ block, inner }) => ({ text: wording(inner ?? block), isItem: !!inner })),
    judge,
  );
  nested.forEach(({ block, inner }, at) => {
    if (inner && stays[at]) spareItem(parted, inner, block);
    else if (inner) partItem(inner, judge, parted);
    else if (stays[at]) parted.spared.push(block.t === 'Plain' ? { t: 'Para', c: block.c } : block);
    else own.push(block);
  });
}

/** A block of the old list as two: its entries, and what the author has put among and under them. */
export function withoutAnnotations(block: Block, judge: Judge): { old: Block; spared: Block[] } {
  const items = itemsOf(block) ?? [];
  const kinds = judge(items.map(wording));
  const parted: Parted = { old: [], spared: [] };
  items.forEach((item, at) => {
    if (kinds[at] === 'prose' || kinds[at] === 'unknown') spareItem(parted, item, { t: 'BulletList', c: [] });
    else partItem(item, judge, parted);
  });
  return {
    old: parted.spared.length > 0 ? { t: 'BulletList', c: parted.old } : block,
    spared: parted.spared,
  };
}
