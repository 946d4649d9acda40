import type { Work } from '../../record/work.js';
import { fullDate, join, range } from './pieces.js';

/** A case, statute or treaty as lawyers cite it: "Roe v. Wade, 410 U.S. 113 (1973)". */
export function legalCitation(work: Work, letter: string): string {
  const { title, type, volume, number, section, 'container-title': reporter } = work;
  const year = work.issued?.year === undefined ? undefined : `${work.issued.year}${letter}`;
  const sections = section && (/^[§a-z]/i.test(section) ? section : `§ ${section}`);
  const source = join(
    ' ',
    volume,
    reporter,
    type === 'legal_case' ? work.page?.split('-')[0] : (sections ?? range(work.page)),
  );
  if (type === 'treaty') return join(', ', title, fullDate(work.issued) ?? year, source);
  // These reporters hold one court's decisions, so it goes without saying.
  const court =
    type === 'legal_case' && !/^(?:U\.? ?S\.?|S\.? ?Ct\.?)$/.test(reporter ?? '') && work.authority;
  const numbered = number && (/^\d/.test(number) ? `No. ${number}` : number);
  const aside = join(' ', court, year);
  return join(
    ' ',
    join(', ', title, !(type === 'legal_case' && reporter) && numbered, source),
    aside && `(${aside})`,
  );
}
