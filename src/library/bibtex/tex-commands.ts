import type { TextStyle } from '../../record/rich-text.js';

/** Reads "name value name value". */
function table(pairs: string): Map<string, string> {
  const words = pairs.trim().split(/\s+/);
  return new Map(words.flatMap((word, at) => (at % 2 ? [] : [[word, words[at + 1] ?? ''] as const])));
}

export const ACCENTS = table(`
  \` \u0300  ' \u0301  ^ \u0302  ~ \u0303  = \u0304  u \u0306  . \u0307  " \u0308  h \u0309  r \u030a
  H \u030b  v \u030c  d \u0323  c \u0327  k \u0328  b \u0331`);

export const SYMBOLS = new Map([
  ...table(`
    & &  % %  $ $  # #  _ _  { {  } }  o ø  O Ø  l ł  L Ł  ss ß  i ı  j ȷ  ae æ  AE Æ  oe œ  OE Œ  aa å  AA Å
    dj đ  DJ Đ  dh ð  DH Ð  th þ  TH Þ  S §  P ¶  dots …  ldots …  textellipsis …  textendash –  textemdash —
    textbackslash \\  textasciitilde ~  textasciicircum ^  textasciigrave \`  textbraceleft {  textbraceright }
    textless <  textgreater >  textbar |  textunderscore _  textdollar $  textquotesingle '  textquotedbl "
    textquoteleft ‘  textquoteright ’  textquotedblleft “  textquotedblright ”  pounds £  copyright ©
    textregistered ®  texttrademark ™  textdegree °  TeX TeX  LaTeX LaTeX  BibTeX BibTeX`),
  ...[' ', '\n', '\\', ',', ';'].map((name) => [name, ' '] as const),
  ...['-', '/', '@', '!', 'relax', 'protect'].map((name) => [name, ''] as const),
]);

/** Commands that style their argument; `undefined` where a reference list shows no difference. */
export const STYLE_COMMANDS = new Map<string, TextStyle | undefined>([
  ['emph', 'italic'],
  ['textit', 'italic'],
  ['textsl', 'italic'],
  ['mkbibemph', 'italic'],
  ['textbf', 'bold'],
  ['textsc', 'smallCaps'],
  ['textsubscript', 'sub'],
  ['textsuperscript', 'sup'],
  ...['textrm', 'texttt', 'textsf', 'textup', 'textnormal', 'mbox'].map((name) => [name, undefined] as const),
]);

/** Commands that style the rest of their group. */
export const STYLE_SWITCHES = new Map<string, TextStyle>([
  ['em', 'italic'],
  ['it', 'italic'],
  ['itshape', 'italic'],
  ['sl', 'italic'],
  ['bf', 'bold'],
  ['bfseries', 'bold'],
  ['sc', 'smallCaps'],
  ['scshape', 'smallCaps'],
]);

export const LIGATURES = table("--- — -- – `` “ '' ” ` ‘");
