import type { TableCell, TableRow } from 'pandoc-filter';
import type { Block, Node } from '../../pandoc/ast.js';
import { element, type Content, type Html } from './html.js';

/** The types of `pandoc-filter` have a table's bodies and its foot wrong. */
type Parts = [
  head: [unknown, TableRow[]],
  bodies: [unknown, number, heads: TableRow[], rows: TableRow[]][],
  foot: [unknown, TableRow[]],
];

export function tableHtml({ c }: Node<'Table'>, blocksHtml: (blocks: Block[]) => Content): Html {
  const [[, head], bodies, [, foot]] = c.slice(3) as Parts;
  const cellHtml = (name: string, [, , rows, columns, blocks]: TableCell): Html =>
    element(name, { rowspan: rows > 1 && rows, colspan: columns > 1 && columns }, blocksHtml(blocks));
  const rowsHtml = (name: string, rows: readonly TableRow[]): Html[] =>
    rows.map(([, cells]) =>
      element(
        'tr',
        {},
        cells.map((cell) => cellHtml(name, cell)),
      ),
    );
  const table = element(
    'table',
    {},
    c[1][1].length > 0 && element('caption', {}, blocksHtml(c[1][1])),
    element('thead', {}, rowsHtml('th', head)),
    bodies.map(([, , heads, rows]) => element('tbody', {}, rowsHtml('th', heads), rowsHtml('td', rows))),
    element('tfoot', {}, rowsHtml('td', foot)),
  );
  return element('div', { class: 'table' }, table);
}
