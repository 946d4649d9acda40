import { warning, type Problem } from '../../problem.js';
import { MAX_NESTING } from '../limits.js';
import type { RawEntry } from './scan.js';

// What names or describes the parent itself, and would be false of its child.
const NOT_INHERITED =
  /^(?:ids|crossref|xdata|doi|shorttitle|abstract|note|keywords|year_suffix|entrysubtype)$/;
const DATES = /^(?:date|year)$/;

function inheritedName(name: string, parent: RawEntry, child: RawEntry): string | undefined {
  if (NOT_INHERITED.test(name)) return undefined;
  const isWhole = parent.type !== child.type;
  if (isWhole && (name === 'title' || name === 'subtitle')) {
    if (parent.fields.has('booktitle') && name === 'title') return undefined;
    return parent.type === 'periodical' ? `journal${name}` : `book${name}`;
  }
  return name;
}

/** Fills the missing fields of `heirs` from their `xdata`, then their `crossref`, among `entries`. A missing parent is a warning. */
export function inherit(heirs: readonly RawEntry[], entries: readonly RawEntry[], file: string): Problem[] {
  const children = heirs.filter(({ fields }) => fields.has('xdata') || fields.has('crossref'));
  if (children.length === 0) return [];
  const byKey = new Map(entries.toReversed().map((entry) => [entry.key.toLowerCase(), entry]));
  const done = new Set<RawEntry>();
  const open = new Set<RawEntry>();
  const problems: Problem[] = [];

  const inheritFrom = (child: RawEntry, link: string, key: string): boolean => {
    const parent = byKey.get(key.toLowerCase());
    if (!parent || open.has(parent) || open.size > MAX_NESTING) {
      const cause = parent ? 'leads back to it' : 'is not in this file';
      const message = `"${child.key}" inherits nothing from its ${link} "${key}", which ${cause}; correct the key`;
      problems.push(warning('repaired-record', message, { file, line: child.line }));
      return false;
    }
    resolve(parent);
    const dated = [...child.fields.keys()].some((name) => DATES.test(name));
    for (const [name, values] of parent.fields) {
      const target = link === 'xdata' ? name : inheritedName(name, parent, child);
      if (target && !child.fields.has(target) && !(dated && DATES.test(target)))
        child.fields.set(target, values);
    }
    return true;
  };

  const resolve = (entry: RawEntry): void => {
    if (done.has(entry)) return;
    open.add(entry);
    for (const link of ['xdata', 'crossref']) {
      const written = entry.fields.get(link)?.[0];
      const keys = link === 'xdata' ? written?.split(/\s*,\s*/) : written && [written];
      if (keys && keys.map((key) => inheritFrom(entry, link, key)).every(Boolean)) entry.fields.delete(link);
    }
    open.delete(entry);
    done.add(entry);
  };

  children.forEach(resolve);
  return problems;
}
