import { linkToEntries } from '../citations/rewrite/link-to-entries.js';
import { renderKeyGroup, spellOutTex, type InTextLabel } from '../citations/rewrite/render-keys.js';
import { groupBy } from '../collections.js';
import { treeManuscript } from '../manuscript/tree.js';
import type { ListForm } from '../old-list/edits.js';
import {
  dropsRawTex,
  dropsRefsDiv,
  isLatexFormat,
  isMarkdownFormat,
  isTypstFormat,
} from '../pandoc/formats.js';
import { EDITIONS } from '../references/chicago/editions.js';
import { inTextLabels } from '../references/chicago/in-text.js';
import { anchorOf } from '../references/entry.js';
import type { Analysis } from '../report/analysis.js';
import { LISTED_KEY, metaSwitch, type Inputs, type Options } from './options.js';
import { writeList } from './write-list.js';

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
export async function applyAnalysis(analysis: Analysis, inputs: Inputs, format: string): Promise<void> {
  const {
    manuscript: { ast, file },
    citations,
    selection,
    plan,
  } = analysis;
  const { meta } = ast;
  const write = async (form: ListForm): Promise<void> => {
    // Whatever the document was read from, it is its AST that goes on.
    const tree = { ...analysis, manuscript: treeManuscript(ast, file) };
    if (plan) ast.blocks = (await writeList(tree, plan, form)).read().blocks;
  };
  if (inputs.options.cite) {
    (await import('./citeproc.js')).handOverCitations(meta, citations, selection, inputs, format);
    await write('left to citeproc');
    if (meta[LISTED_KEY])
      for (const key of [LISTED_KEY, 'suppress-bibliography']) Reflect.deleteProperty(meta, key);
    return;
  }
  const inMarkdown = isMarkdownFormat(format);
  const isPlain = inMarkdown || dropsRefsDiv(format);
  if (!inMarkdown) {
    const linked = !!plan && !isPlain && !!metaSwitch(meta, 'link-citations');
    if (linked) linkToEntries(citations, (work) => anchorOf(selection.entryOf.get(work) ?? { key: work.id }));
    renderKeys(analysis, inputs.options, format, linked);
  }
  if (dropsRawTex(format)) spellOutTex(citations);
  if (isTypstFormat(format)) for (const key of TYPST_LIST_KEYS) Reflect.deleteProperty(meta, key);
  if (!plan) return;
  await write(isPlain ? 'plain' : isLatexFormat(format) ? 'structured for LaTeX' : 'structured');
  // A later --citeproc would list these works again.
  if (meta.nocite ?? citations.some(({ group, works }) => group?.node.t === 'Cite' && works.length > 0)) {
    meta['suppress-bibliography'] = meta[LISTED_KEY] = { t: 'MetaBool', c: true };
  }
}
