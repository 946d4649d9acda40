import { decodeHTMLStrict } from 'entities';
import { isAscii } from '../record/fold.js';
import { CLOSE, opening, plain, type TextStyle } from '../record/rich-text.js';
import { repairMojibake } from '../encoding.js';

const TAG_STYLES = new Map<string, TextStyle>([
  ['i', 'italic'],
  ['em', 'italic'],
  ['italic', 'italic'],
  ['b', 'bold'],
  ['strong', 'bold'],
  ['bold', 'bold'],
  ['sub', 'sub'],
  ['inf', 'sub'],
  ['sup', 'sup'],
  ['sc', 'smallCaps'],
  ['scp', 'smallCaps'],
]);
const TAG =
  /<(\/?)((?:jats|mml):[\w-]+|i|em|italic|b|strong|bold|su[bp]|inf|scp?|span|a|p|br|u|code)(\s+[\w:-]+=[^<>]{0,300}| ?\/)?>/gi;
const ENTITY = /&(?:amp;)*(#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,30});/gi;

/** Few libraries hold any other, and the command loads the table of all only for them. */
const USUAL_ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#39': "'", nbsp: ' ' }),
);

function decodeEntity(entity: string, name: string): string {
  const usual = USUAL_ENTITIES.get(name);
  if (usual) return usual;
  const decoded = decodeHTMLStrict(`&${name};`);
  return decoded === `&${name};` ? entity.replace(/^&(?:amp;)+/, '&') : safeCharacters(decoded);
}

function styleOf(tag: string, attributes: string): TextStyle | undefined {
  if (tag !== 'span') return TAG_STYLES.get(tag.replace('jats:', ''));
  return attributes.includes('nocase')
    ? 'keepCase'
    : attributes.includes('small-caps')
      ? 'smallCaps'
      : undefined;
}

/** Turns the HTML that vendors leave in fields into marks. Any other "<" stays text. */
export function decodeHtml(text: string): string {
  const decoded = text.includes('&') ? text.replace(ENTITY, decodeEntity) : text;
  if (!decoded.includes('<')) return decoded;
  const open: boolean[] = [];
  const marked = decoded.replace(TAG, (_, closing: string, name: string, attributes = '') => {
    const tag = name.toLowerCase();
    if (/^(?:jats:)?(?:p|br|title)$/.test(tag)) return ' ';
    if (closing) return open.pop() ? CLOSE : '';
    const style = styleOf(tag, String(attributes));
    open.push(style !== undefined);
    return style ? opening(style) : '';
  });
  return marked + CLOSE.repeat(open.filter(Boolean).length);
}

/** Without control characters, which would break a DOCX or a terminal, and without our own marks. */
export function safeCharacters(text: string): string {
  if (isAscii(text)) return text;
  return plain(repairMojibake(text))
    .replace(/[\0-\x08\x0e-\x1f\x7f-\x9f\u00ad\u200b\uFEFF\uFFFE\uFFFF]/g, '')
    .normalize('NFC');
}

/** Reads the "\u00e1" that a program left where it meant "á". */
export function decodeJsonEscapes(text: string): string {
  if (!text.includes('\\u')) return text;
  return text.replace(/(?:\\u[\da-fA-F]{4})+/g, (escapes) =>
    safeCharacters(JSON.parse(`"${escapes}"`) as string),
  );
}

export function collapseSpace(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

/** A value from any format but BibTeX, as marked text. */
export function cleanText(raw: string): string {
  return decodeHtml(decodeJsonEscapes(safeCharacters(raw)));
}
