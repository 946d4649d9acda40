import type { Part } from '../package/part.js';
import { named, tag, type XmlElement } from '../package/xml.js';

/** The children of a `w:pPr` or a `w:rPr` as XML, by their names. */
export type Properties = Readonly<Record<string, string | undefined>>;

const names = (list: string): string[] => list.split(/\s+/).map((name) => `w:${name}`);

// The order that the schema demands. Tracked changes and section breaks are left out, since no copy may repeat them.
const ORDER = {
  'w:pPr':
    names(`pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr
    shd tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi
    adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection
    textAlignment textboxTightWrap outlineLvl divId rPr`),
  'w:rPr': names(`ins rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint
    noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText
    vertAlign rtl cs em lang eastAsianLayout`),
};

const isSetting = named('w:ilvl', 'w:numId');

export function propertiesOf(part: Part, element: XmlElement | undefined): Properties {
  // A paragraph's numbering holds tracked changes of its own.
  const xmlOf = (one: XmlElement): string =>
    one.name === 'w:numPr' && !one.children.every(isSetting)
      ? part.refilled(
          one,
          one.children
            .filter(isSetting)
            .map((own) => part.xmlOf(own))
            .join(''),
        )
      : part.xmlOf(one);
  return Object.fromEntries(element?.children.map((one) => [one.name, xmlOf(one)]) ?? []);
}

export function only(properties: Properties, list: string): Properties {
  return Object.fromEntries(names(list).map((name) => [name, properties[name]]));
}

export function without(properties: Properties, list: string): Properties {
  return { ...properties, ...only({}, list) };
}

export function propertiesXml(kind: keyof typeof ORDER, properties: Properties): string {
  const content = ORDER[kind].map((name) => properties[name] ?? '').join('');
  return content && tag(kind, {}, content);
}
