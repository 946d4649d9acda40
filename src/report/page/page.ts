import { firstLeafOf, type OldPassage } from '../../old-list/passages.js';
import type { Block, Inline, Meta } from '../../pandoc/ast.js';
import { metaText } from '../../pandoc/metadata.js';
import { fileName } from '../../problem.js';
import type { Analysis } from '../analysis.js';
import type { Finding } from '../findings.js';
import { element, Html, startTag, type Content } from './html.js';
import { CountedList } from './list.js';
import { marksOf, type Mark } from './marks.js';
import { kindName, noteHtml, Notes, type Note } from './notes.js';
import { byKind, summaryHtml } from './summary.js';
import { MarkedText } from './text.js';

const ALWAYS_SHOWN = new Set(['subtitle', 'abstract']);

/** The old list, which the page's own list stands for, and its heading if nothing else is under that. */
function oldListOf({ old: { section, entries }, checked = [] }: Analysis): Set<Block> {
  const shown = new Set([...entries, ...checked].map(({ passage }) => passage));
  const isListed = (one: OldPassage): boolean =>
    shown.has(one) || (!checked.length && one.kind === 'placeholder');
  const hidden = new Set(
    [...shown, ...section.passages.filter(isListed)].flatMap(({ lines }) =>
      lines.map(({ leaf }) => leaf.block),
    ),
  );
  const isBare = [...section.passages, ...section.beyond].every(
    (one) => isListed(one) || /heading|label|start|end/.test(one.kind),
  );
  const bare = [
    ...section.passages.map((one) => firstLeafOf(one).block),
    ...(section.heading ? [section.heading] : []),
  ];
  return isBare ? new Set([...hidden, ...bare]) : hidden;
}

/** The fields of the metadata that are part of the text, or hold a citation. */
function frontMatter(meta: Meta, text: MarkedText, marks: ReadonlyMap<Inline[], Mark[]>): Content {
  const isMarked = (part: unknown): boolean =>
    typeof part === 'object' &&
    part !== null &&
    (marks.has(part as Inline[]) || Object.values(part).some(isMarked));
  const title = meta.title && element('div', { class: 'title' }, text.field(meta.title));
  const fields = Object.entries(meta).filter(
    ([name, value]) => name !== 'title' && (ALWAYS_SHOWN.has(name) || isMarked(value)),
  );
  return [
    title,
    fields.map(([name, value]) => element('div', { class: 'field', 'data-name': name }, text.field(value))),
  ];
}

/** The controls, which the script shows. */
function stepper(notes: readonly Note[]): Html {
  const kinds = byKind(notes).map((own) => {
    const [{ problem }] = own as [Note];
    return element('option', { value: problem.code }, `${kindName(problem.code)} (${own.length})`);
  });
  const button = (id: string, label: string, key: string): Html =>
    element(
      'button',
      { id, type: 'button', 'aria-keyshortcuts': key },
      label,
      ' ',
      element('kbd', { 'aria-hidden': 'true' }, key),
    );
  return element(
    'div',
    { id: 'stepper', hidden: '' },
    element(
      'select',
      { id: 'kind', 'aria-label': 'Problems to step through' },
      element('option', { value: '' }, `All problems (${notes.length})`),
      kinds,
    ),
    element('output', { id: 'position' }),
    button('previous', 'Previous', 'p'),
    button('next', 'Next', 'n'),
  );
}

interface Part {
  id: string;
  name: string;
  content: Content;
  lang?: string;
}

/** The parts are written in reading order, which numbers the problems. The summary needs those numbers. */
function partsOf(analysis: Analysis, notes: Notes): Part[] {
  const document = analysis.manuscript.ast;
  const lang = metaText(document.meta.lang);
  const marks = marksOf(analysis.citations, notes.unshown());
  const list = new CountedList(analysis);
  const hidden = oldListOf(analysis);
  const text = new MarkedText({ marks, notes, hidden, entryIds: (citation) => list.entryIds(citation) });
  const body = [frontMatter(document.meta, text, marks), text.blocks(document.blocks)];
  const entries = list.html(text.markIds, notes);
  const others = notes.take(notes.unshown());
  return [
    { id: 'summary', name: 'Summary', content: summaryHtml(analysis, notes.shown) },
    { id: 'text', name: 'Text', content: body, lang },
    ...(analysis.parts.length > 0
      ? [{ id: 'list', name: analysis.old.section.title, content: entries, lang }]
      : []),
    ...(others.length > 0 ? [{ id: 'others', name: 'Other problems', content: others.map(noteHtml) }] : []),
  ];
}

function bodyOf(analysis: Analysis, title: string, notes: Notes): Content {
  const parts = partsOf(analysis, notes);
  const libraries = analysis.library.files
    .filter((file) => file !== analysis.manuscript.file)
    .map((file) => fileName(file));
  const links = parts.map(({ id, name }) => element('a', { href: `#${id}` }, name));
  const sections = parts.map(({ id, name, content, lang }) =>
    element('section', { id, lang }, element('h2', {}, name), content),
  );
  return [
    element(
      'nav',
      {},
      element('div', { class: 'parts' }, links),
      notes.shown.length > 0 && stepper(notes.shown),
    ),
    element(
      'main',
      {},
      element('h1', {}, title),
      element(
        'p',
        { class: 'source' },
        'Checked by gen-bib',
        ` against ${libraries.join(', ') || 'its own references'}`,
      ),
      sections,
    ),
  ];
}

/** A style or a script, with its SHA-256 in base64. */
export interface Asset {
  code: string;
  hash: string;
}

/** The report as one page. Its policy lets the browser run its own style and script, and load nothing. */
export function reportPage(
  analysis: Analysis,
  findings: readonly Finding[],
  style: Asset,
  script: Asset,
): string {
  const title = `Citations in ${fileName(analysis.manuscript.file ?? '')}`;
  const policy = `default-src 'none'; style-src 'sha256-${style.hash}'; script-src 'sha256-${script.hash}'`;
  const head = element(
    'head',
    {},
    startTag('meta', { charset: 'utf-8' }),
    startTag('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }),
    startTag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('title', {}, title),
    element('style', {}, new Html(style.code)),
  );
  const body = element(
    'body',
    {},
    bodyOf(analysis, title, new Notes(findings)),
    element('script', {}, new Html(script.code)),
  );
  return `<!doctype html>\n${element('html', { lang: 'en' }, head, body).markup}\n`;
}
