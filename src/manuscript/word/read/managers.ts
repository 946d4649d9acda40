import { fromBytes } from '../../../encoding.js';
import type { Field } from './fields.js';

/** What a reference manager stores in a citation: the items cited, and but for Word's own, their records. */
export interface FieldPayload {
  format: 'csl' | 'endnote' | 'word';
  text: string;
}

/** A program that keeps citations and their list alive in a document. */
export interface Manager {
  name: string;
  /** How the instruction of its citations starts. */
  citation?: RegExp;
  list: RegExp;
  /** Where the links lead that it has in Google Docs, in place of fields. They name no work. */
  link?: RegExp;
  /** The command that makes its list anew. */
  listCommand?: string;
  /** Without this, its citations are read from their text, as typed ones are. */
  payload?: (field: Field) => FieldPayload;
}

/** As much as can be decoded, since a damaged field is reported where its records are read. */
function fromBase64(text: string): string {
  const digits = text
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/=.*|[^A-Za-z\d+/]/gs, '');
  return fromBytes(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}

const cslIn = (text: string): FieldPayload => ({
  format: 'csl',
  text: text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1),
});

function endNotePayload({ instruction, data = '' }: Field): FieldPayload {
  const text = instruction.includes('<EndNote>') ? instruction : fromBase64(data);
  return { format: 'endnote', text: text.slice(text.indexOf('<'), text.lastIndexOf('>') + 1) };
}

const MANAGERS: Manager[] = [
  {
    name: 'Zotero',
    citation: /^\s*(?:ADDIN\s+)?ZOTERO_ITEM/,
    list: /^\s*(?:ADDIN\s+)?ZOTERO_BIBL/,
    link: /^https?:\/\/www\.zotero\.org\/google-docs\//,
    listCommand: 'Add/Edit Bibliography',
    payload: ({ instruction }) => cslIn(instruction),
  },
  {
    name: 'Mendeley',
    citation: /^\s*(?:ADDIN\s+)?(?:CSL_CITATION|Mendeley Citation)/,
    list: /^\s*(?:ADDIN\s+)?(?:CSL_BIBLIOGRAPHY|Mendeley Bibliography)/,
    listCommand: 'Insert Bibliography',
    payload: ({ instruction }) => cslIn(instruction.replace(/^.*?CSL_CITATION/, '')),
  },
  {
    name: 'Mendeley Cite',
    citation: /^MENDELEY_CITATION/,
    list: /^MENDELEY_BIBLIOGRAPHY/,
    listCommand: 'Insert Bibliography',
    payload: ({ instruction }) => cslIn(fromBase64(instruction.replace(/^MENDELEY_CITATION(?:_v\d+_)?/, ''))),
  },
  {
    name: 'EndNote',
    citation: /^\s*ADDIN\s+EN\.(?:JS\.)?CITE(?!\.DATA)/,
    list: /^\s*ADDIN\s+EN\.(?:SECTION\.|JS\.)?REFLIST|^EndNote\.ReferenceList/,
    listCommand: 'Update Citations and Bibliography',
    payload: endNotePayload,
  },
  {
    name: 'Paperpile',
    citation: /^\s*ADDIN\s+paperpile_citation/,
    list: /^\s*ADDIN\s+paperpile_bibliography/,
    link: /^https?:\/\/paperpile\.com\/[bc]\//,
    listCommand: 'Update Citations and Bibliography',
  },
  {
    name: 'Citavi',
    citation: /^\s*(?:ADDIN\s+)?Citavi\.?Placeholder/i,
    list: /^\s*(?:ADDIN\s+)?Citavi\.?Bibliography/i,
    listCommand: 'Bibliography',
  },
  {
    name: 'Word',
    citation: /^\s*CITATION\s/,
    list: /^\s*BIBLIOGRAPHY\b/,
    listCommand: 'Insert Bibliography',
    payload: ({ instruction }) => ({ format: 'word', text: instruction }),
  },
];

/** Stands for all others. A list of theirs is known by a word in its instruction. */
const OTHER: Manager = { name: 'a reference manager', list: /^\s*ADDIN\s[^{]{0,40}(?:bib(?:l|\b)|reflist)/i };

export const managerOfCitation = ({ instruction }: Field): Manager | undefined =>
  MANAGERS.find(({ citation }) => citation?.test(instruction));

export function managerOfList(field: Field): Manager | undefined {
  const { instruction } = field;
  const known = MANAGERS.find(({ list }) => list.test(instruction));
  return known ?? (OTHER.list.test(instruction) && !managerOfCitation(field) ? OTHER : undefined);
}

/** For a field that is known to lie around entries, and so is a list, whatever its name. */
export const managerAroundEntries = (field: Field): Manager | undefined =>
  managerOfList(field) ?? (/^\s*ADDIN\s/.test(field.instruction) ? OTHER : undefined);

export const managerOfLink = (address: string | undefined): Manager | undefined =>
  address ? MANAGERS.find(({ link }) => link?.test(address)) : undefined;
