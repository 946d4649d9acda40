import type { Part } from '../package/part.js';
import { child, switchOf, valueOf, type XmlElement } from '../package/xml.js';
import { FORMATS, type Format } from '../../stretch.js';
import type { Styles } from './styles.js';

export interface RunFormat {
  formats: readonly Format[];
  isCode: boolean;
  /** Unless it says nothing of that, and leaves it to its paragraph's style. */
  isHidden?: boolean;
}

export const PLAIN: RunFormat = { formats: [], isCode: false };

type Says = (properties: XmlElement) => boolean | undefined;
const aligned =
  (where: string): Says =>
  (properties) =>
    child(properties, 'w:vertAlign') && valueOf(properties, 'w:vertAlign') === where;

const SIGNS: Record<Format, Says> = {
  Strong: (properties) => switchOf(properties, 'w:b'),
  Emph: (properties) => switchOf(properties, 'w:i'),
  Underline: (properties) => switchOf(properties, 'w:u'),
  Strikeout: (properties) => switchOf(properties, 'w:strike'),
  SmallCaps: (properties) => switchOf(properties, 'w:smallCaps'),
  Superscript: aligned('superscript'),
  Subscript: aligned('subscript'),
};

/** What the nearest of some run properties says of hiding. */
export const hides = (layers: readonly XmlElement[]): boolean | undefined =>
  layers.map((layer) => switchOf(layer, 'w:vanish')).find((says) => says !== undefined);

function formatOf(properties: XmlElement, styles: Styles): RunFormat {
  const style = valueOf(properties, 'w:rStyle');
  const layers = [properties, ...styles.propertiesOf(style, 'w:rPr')];
  const formats = FORMATS.filter((format) => layers.map(SIGNS[format]).find((says) => says !== undefined));
  return {
    formats: formats.length > 0 ? formats : PLAIN.formats,
    isCode: styles.nameOf(style) === 'verbatim char',
    isHidden: hides(layers),
  };
}

/** Tells how a run is formatted. Runs with the same properties get the very same answer. */
export function runFormatter(part: Part, styles: Styles): (run: XmlElement) => RunFormat {
  const known = new Map<string, RunFormat>();
  return (run) => {
    const properties = child(run, 'w:rPr');
    if (!properties) return PLAIN;
    const xml = part.xmlOf(properties);
    const format = known.get(xml) ?? formatOf(properties, styles);
    known.set(xml, format);
    return format;
  };
}
