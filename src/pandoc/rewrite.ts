import { Str, type Inline, type Node } from './ast.js';
import { walkInlines, type Run } from './runs.js';

/** Replaces a stretch of a run's text. `slice` gives the inlines of any part of that stretch. */
export interface RunEdit {
  start: number;
  end: number;
  /** The offsets that `slice` will be asked to cut at. */
  cuts?: number[];
  build(slice: (start: number, end: number) => Inline[]): Inline[] | undefined;
}

/** A leaf with the nodes around it. A quotation mark has a place in the text, but no node. */
export interface Atom {
  node?: Inline;
  start: number;
  end: number;
  parents: Inline[];
}

/** The leaves of some inlines, or of a stretch of them, with their words cut at some offsets. */
function explode(inlines: readonly Inline[], cuts: ReadonlySet<number>, start = 0, end = Infinity): Atom[] {
  const atoms: Atom[] = [];
  let parents: Inline[] = [];
  walkInlines(inlines, {
    enter: (node) => (parents = [...parents, node]),
    leave: () => (parents = parents.slice(0, -1)),
    leaf(text, at, node) {
      if (at >= end || at + text.length <= start) return;
      for (let from = 0, to = 1; from < text.length; to++) {
        if (to < text.length && !cuts.has(at + to)) continue;
        atoms.push({
          node: node?.t === 'Str' ? Str(text.slice(from, to)) : node,
          start: at + from,
          end: at + to,
          parents,
        });
        from = to;
      }
    },
  });
  return atoms;
}

function withChildren(node: Inline, children: Inline[]): Inline {
  if (node.t === 'Quoted' || node.t === 'Span' || node.t === 'Link') {
    return { t: node.t, c: [node.c[0], children, ...node.c.slice(2)] } as Inline;
  }
  return { t: node.t, c: children } as Inline;
}

function assemble(atoms: readonly Atom[], depth: number): Inline[] {
  const inlines: Inline[] = [];
  for (let at = 0; at < atoms.length;) {
    const parent = atoms[at]?.parents[depth];
    const node = atoms[at]?.node;
    const last = inlines.at(-1);
    const from = at++;
    if (parent) {
      while (atoms[at]?.parents[depth] === parent) at++;
      inlines.push(withChildren(parent, assemble(atoms.slice(from, at), depth + 1)));
    } else if (node?.t === 'Str' && last?.t === 'Str') inlines[inlines.length - 1] = Str(last.c + node.c);
    else if (node) inlines.push(node);
  }
  return inlines;
}

/** An atom outside its quotations, whose marks become text. */
function unquoted(atom: Atom, opened: Set<Inline>): Atom {
  const { node, parents } = atom;
  const outside = parents.filter(({ t }) => t !== 'Quoted');
  if (node) return { ...atom, parents: outside };
  const quotation = parents.at(-1) as Node<'Quoted'>;
  const marks = quotation.c[0].t === 'SingleQuote' ? '‘’' : '“”';
  const mark = marks.charAt(opened.has(quotation) ? 1 : 0);
  opened.add(quotation);
  return { ...atom, node: Str(mark), parents: outside };
}

/** A run's inlines, cut at rising offsets into one piece more than there are offsets. The run stays as it is. */
export function cutInlines(inlines: readonly Inline[], offsets: readonly number[]): Inline[][] {
  const pieces = Array.from({ length: offsets.length + 1 }, (): Atom[] => []);
  const opened = new Set<Inline>();
  let at = 0;
  for (const atom of explode(inlines, new Set(offsets))) {
    while (atom.start >= (offsets[at] ?? Infinity)) at++;
    pieces[at]?.push(unquoted(atom, opened));
  }
  return pieces.map((atoms) => assemble(atoms, 0));
}

/** The nodes that hold all of `atoms[from..to)`; nothing if the stretch cuts into a link or a quotation. */
function commonParents(atoms: readonly Atom[], from: number, to: number): Inline[] | undefined {
  const first = atoms[from]?.parents ?? [];
  const last = atoms[to - 1]?.parents ?? [];
  const goesOn = (node: Inline): boolean =>
    [atoms[from - 1], atoms[to]].some((atom) => atom?.parents.includes(node));
  const parting = first.findIndex((node, depth) => node !== last[depth] || node.t === 'Link');
  const common = parting < 0 ? first : first.slice(0, parting);
  const inner = [...first.slice(common.length), ...last.slice(common.length)];
  return inner.some((node) => (node.t === 'Link' || node.t === 'Quoted') && goesOn(node))
    ? undefined
    : common;
}

/** Applies edits to a run's inlines, in place. One that overlaps an earlier edit is left out. */
export function rewrite(run: Run, edits: readonly RunEdit[]): void {
  if (edits.length === 0) return;
  const atoms = explode(
    run.inlines,
    new Set(edits.flatMap((edit) => [edit.start, edit.end, ...(edit.cuts ?? [])])),
  );
  const indexAt = new Map(atoms.map((atom, index) => [atom.start, index]));
  const index = (offset: number): number => indexAt.get(offset) ?? atoms.length;
  const pieces: Atom[][] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const from = index(edit.start);
    const to = index(edit.end);
    const parents = from >= done ? commonParents(atoms, from, to) : undefined;
    const built =
      parents && edit.build((start, end) => assemble(atoms.slice(index(start), index(end)), parents.length));
    if (!parents || !built) continue;
    pieces.push(
      atoms.slice(done, from),
      built.map((node) => ({ node, start: edit.start, end: edit.end, parents })),
    );
    done = to;
  }
  run.inlines.length = 0;
  for (const inline of assemble([...pieces.flat(), ...atoms.slice(done)], 0)) run.inlines.push(inline);
}

/** The leaves of a stretch of some inlines. */
export function atomsBetween(inlines: readonly Inline[], start: number, end: number): Atom[] {
  return explode(inlines, new Set([start, end]), start, end).filter(
    (atom) => start <= atom.start && atom.end <= end,
  );
}

/** A stretch of some inlines, within what is around it there. */
export function inlinesBetween(inlines: readonly Inline[], start: number, end: number): Inline[] {
  return assemble(atomsBetween(inlines, start, end), 0);
}
