import { fold } from './fold.js';

// A code, then its ISO 639-2 codes and the names that babel and vendors use.
const LANGUAGES = `
  ar ara arabic; cs cze ces czech; da dan danish; de ger deu german ngerman austrian deutsch; el gre ell greek;
  en eng english american british canadian australian usenglish ukenglish; es spa spanish espanol;
  fa per fas persian; fi fin finnish; fr fre fra french francais; he heb hebrew; hi hin hindi;
  hr hrv croatian; hu hun hungarian magyar; id ind indonesian; it ita italian italiano; ja jpn japanese;
  ko kor korean; la lat latin; nl dut nld dutch; no nor nb nn norwegian norsk; pl pol polish;
  pt por portuguese portuges portugues brazilian; ro rum ron romanian; ru rus russian; sk slo slk slovak;
  sr srp serbian; sv swe swedish; th tha thai; tr tur turkish; uk ukr ukrainian;
  vi vie vietnamese tiengviet; zh chi zho chinese`;

let codes: Map<string, string> | undefined;

/** "vi" for "vi-VN", "vie" or "Vietnamese"; an unknown language's folded name. */
export function languageCode(language: string): string {
  codes ??= new Map(
    LANGUAGES.split(';').flatMap((row) => {
      const names = row.trim().split(/\s+/);
      return names.map((name) => [name, names[0] ?? name] as const);
    }),
  );
  const name = fold(language.split(/[-_;,]/, 1)[0] ?? '');
  return codes.get(name) ?? name;
}
