import { linkToEntries } from '../citations/rewrite/link-to-entries.js';
import { renderKeyGroup, spellOutTex, type InTextLabel } from '../citations/rewrite/render-keys.js';
import { groupBy } from '../collections.js';
import { markdownSection, structuredSection, typedParagraphs } from '../old-list/blocks.js';
import { replaceSection } from '../old-list/place.js';
import { attr, Div, type Meta, type PandocDocument } from '../pandoc/ast.js';
import {
  dropsRawTex,
  dropsRefsDiv,
  isLatexFormat,
  isMarkdownFormat,
  isTypstFormat,
} from '../pandoc/formats.js';
import { warning, type Problem } from '../problem.js';
import { EDITIONS } from '../references/chicago/editions.js';
import { inTextLabels } from '../references/chicago/in-text.js';
import { anchorOf } from '../references/entry.js';
import type { Analysis } from '../report/analysis.js';
import { LISTED_KEY, metaSwitch, type Inputs, type Options } from './options.js';

const TYPST_LIST_KEYS = ['bibliography', 'nocite', 'csl'];

function renderKeys(
  { citations, selection }: Analysis,
  options: Options,
  format: string,
  linked: boolean,
): void {
  const keyed = citations.filter(({ group }) => group && !group.fixed);
  if (keyed.length === 0) return;
  const labels = inTextLabels(selection.entries, EDITIONS[options.style ?? 'chicago-17']);
  for (const [group, own] of groupBy(keyed, ({ group }) => group)) {
    const labelsOf = (key: string): InTextLabel[] =>
      (own.find((citation) => citation.key === key)?.works ?? []).flatMap((work) => {
        const entry = selection.entryOf.get(work);
        const label = entry && labels.get(entry);
        return label ? [{ ...label, anchor: linked ? anchorOf(entry) : undefined }] : [];
      });
    // Unknown keys stay as written, unless the format would drop them or fail on them.
    const survives = group?.node.t === 'Cite' ? !isTypstFormat(format) : isLatexFormat(format);
    if (group && (own.some(({ works }) => works.length > 0) || !survives)) renderKeyGroup(group, labelsOf);
  }
}

/** Writes what `analyse` found into the document, in the way that suits the target format. */
export async function applyAnalysis(
  document: PandocDocument,
  analysis: Analysis,
  inputs: Inputs,
  format: string,
): Promise<void> {
  const { meta } = document;
  const { citations, selection, section, parts, title, writesList } = analysis;
  if (inputs.options.cite) {
    (await import('./citeproc.js')).handOverCitations(meta, citations, selection, inputs, format);
    if (writesList && section.removed.length > 0)
      replaceSection(section, [Div(attr('refs'), []), ...typedParagraphs(parts)]);
    if (meta[LISTED_KEY])
      for (const key of [LISTED_KEY, 'suppress-bibliography']) Reflect.deleteProperty(meta, key);
    return;
  }
  const inMarkdown = isMarkdownFormat(format);
  const isPlain = inMarkdown || dropsRefsDiv(format);
  if (!inMarkdown) {
    const linked = writesList && !isPlain && !!metaSwitch(meta, 'link-citations');
    if (linked) linkToEntries(citations, (work) => anchorOf(selection.entryOf.get(work) ?? { key: work.id }));
    renderKeys(analysis, inputs.options, format, linked);
  }
  if (dropsRawTex(format)) spellOutTex(citations);
  if (isTypstFormat(format)) for (const key of TYPST_LIST_KEYS) Reflect.deleteProperty(meta, key);
  if (!writesList) return;
  replaceSection(
    section,
    isPlain
      ? markdownSection(parts, section, title)
      : structuredSection(parts, section, title, isLatexFormat(format)),
  );
  // A later --citeproc would list these works again.
  if (meta.nocite ?? citations.some(({ group, works }) => group?.node.t === 'Cite' && works.length > 0)) {
    meta['suppress-bibliography'] = meta[LISTED_KEY] = { t: 'MetaBool', c: true };
  }
}

/** For a list that is written into a source, whose metadata stays as it is: would a later citeproc add another? */
export function doubledList(meta: Meta, { citations, writesList }: Analysis, file: string): Problem[] {
  const hasKeys = citations.some(({ group, works }) => group?.node.t === 'Cite' && works.length > 0);
  const hasNocite = !!meta.nocite && !!(meta.bibliography ?? meta.references);
  if (!writesList || meta[LISTED_KEY] || !(hasKeys || hasNocite)) return [];
  const message = `citeproc, which Quarto and R Markdown also run, would list the works cited by key a second time; add "suppress-bibliography: true" and "${LISTED_KEY}: true" to the metadata`;
  return [warning('doubled-list', message, { file })];
}
