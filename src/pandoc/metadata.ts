import { textOf, type MetaValue } from './ast.js';

export function metaText(value: MetaValue | undefined): string | undefined {
  if (!value) return undefined;
  return value.t === 'MetaString' || value.t === 'MetaBool' ? String(value.c) : textOf(value.c).trim();
}

export function metaList(value: MetaValue | undefined): string[] {
  const items = value?.t === 'MetaList' ? value.c : value ? [value] : [];
  return items.flatMap((item) => metaText(item) || []);
}

/** Undoes the smart punctuation that pandoc applies to YAML, for a value that is a path or a pattern. */
export function asTyped(text: string): string {
  const typed: Record<string, string> = {
    '–': '--',
    '—': '---',
    '…': '...',
    '\u00a0': ' ',
    '“': '"',
    '”': '"',
  };
  return text.replace(/[–—…\u00a0“”‘’]/g, (character) => typed[character] ?? "'");
}

const TAGS: Record<string, string> = {
  Emph: 'i',
  Strong: 'b',
  Subscript: 'sub',
  Superscript: 'sup',
  SmallCaps: 'sc',
};

/** Text with its formatting as the tags that CSL uses. */
function taggedText(part: unknown): string {
  if (Array.isArray(part)) return part.map(taggedText).join('');
  const { t = '', c } = (part ?? {}) as { t?: string; c?: unknown };
  if (t === 'Span' && JSON.stringify(c).startsWith('[["",["nocase"]'))
    return `<span class="nocase">${taggedText(c)}</span>`;
  if (t === 'Para' || t === 'Plain') return taggedText(c);
  return TAGS[t] ? `<${TAGS[t]}>${taggedText(c)}</${TAGS[t]}>` : textOf(part);
}

/** Metadata as plain data. */
export function metaData(value: MetaValue, withTags = false): unknown {
  if (value.t === 'MetaList') return value.c.map((item) => metaData(item, withTags));
  if (value.t === 'MetaBool' || value.t === 'MetaString') return value.c;
  if (value.t !== 'MetaMap') return withTags ? taggedText(value.c) : metaText(value);
  return Object.fromEntries(
    Object.entries(value.c).map(([key, item]) => {
      const isVerbatim = /^(?:id|doi|url|pattern)$/i.test(key) && item.t === 'MetaInlines';
      return [key, isVerbatim ? asTyped(textOf(item.c)) : metaData(item, withTags)];
    }),
  );
}

/** Plain data as metadata. `text` says how a string becomes a value. */
export function toMeta(
  data: unknown,
  text: (value: string) => MetaValue = (c) => ({ t: 'MetaString', c }),
): MetaValue {
  if (Array.isArray(data)) return { t: 'MetaList', c: data.map((item) => toMeta(item, text)) };
  if (typeof data === 'boolean') return { t: 'MetaBool', c: data };
  if (typeof data !== 'object' || data === null) return text(String(data));
  const entries = Object.entries(data).filter(([, item]) => item !== undefined);
  return { t: 'MetaMap', c: Object.fromEntries(entries.map(([key, item]) => [key, toMeta(item, text)])) };
}
