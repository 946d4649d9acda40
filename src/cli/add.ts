import { encodeText } from '../encoding.js';
import { exportReview } from '../host/export.js';
import { isWordFile, readBytes } from '../host/files.js';
import { isSameFile, refuseIfOpen, refuseToOverwrite, writeOutput } from '../host/output.js';
import { isForReading, parsePandocArguments } from '../host/pandoc/arguments.js';
import { withScratchFolder } from '../host/pandoc/scratch.js';
import { formatOf, readReview, type Review } from '../host/review.js';
import { writeBibtex } from '../library/bibtex/write.js';
import { doubledList } from '../pipeline/filter.js';
import { spliceSection } from '../old-list/markdown-list.js';
import { GenBibError, usageError } from '../problem.js';
import type { Invocation } from './flags.js';
import { printBrief, say } from './terminal.js';

/** The markdown file with its list renewed, in its own encoding. */
function markdownWithList({ file, bytes, markdown, analysis }: Review): Uint8Array {
  if (!markdown || !analysis.writesList) return bytes;
  const { text, encoding } = markdown;
  if (encoding === 'mixed' || !bytes.equals(encodeText(text, encoding))) {
    throw new GenBibError(
      'unreadable-input',
      'it mixes encodings, so it cannot be written back safely; save it as UTF-8',
      { file },
    );
  }
  return encodeText(spliceSection(text, analysis.parts, analysis.section, analysis.title, file), encoding);
}

/** The review in its own format, with nothing changed but its list. */
async function withList(review: Review, track: boolean): Promise<Uint8Array> {
  if (!review.word) {
    review.analysis.report.problems.push(...doubledList(review.document.meta, review.analysis, review.file));
    return markdownWithList(review);
  }
  const { withWordList } = await import('../pipeline/word-list.js');
  const { bytes, problems } = await withWordList(review.word.document, review.analysis, track);
  review.analysis.report.problems.push(...problems);
  return bytes;
}

function refuseInPlace({ files: [file = ''], pandocWords }: Invocation): void {
  if (formatOf(file) !== 'markdown' && !isWordFile(file)) {
    readBytes(file);
    throw usageError(
      `${file} is not markdown or a DOCX, so it cannot be changed in place; export a copy with -o FILE`,
    );
  }
  const stray = parsePandocArguments(pandocWords).find((one) => isWordFile(file) || !isForReading(one));
  if (stray) throw usageError(`pandoc's --${stray.name} has no effect in place; export a copy with -o FILE`);
}

/** `gen-bib REVIEW`: writes the list into the review, or exports the review with it. */
export async function run(invocation: Invocation): Promise<number> {
  const {
    files: [file = ''],
    flags,
    pandocWords,
  } = invocation;
  const inPlace = flags.output === undefined || isSameFile(flags.output, file);
  const output = flags.output ?? file;
  if (inPlace) refuseInPlace(invocation);
  if (inPlace && isWordFile(file)) refuseIfOpen(output);
  const isPlainCopy = formatOf(output) === 'docx' && !invocation.options.cite && pandocWords.length === 0;
  const staysWord = isWordFile(file) && (inPlace || isPlainCopy);
  if (flags.track && !staysWord)
    throw usageError("--track works from a DOCX to a DOCX, without --cite or pandoc's arguments");
  return withScratchFolder(async (folder) => {
    const review = await readReview(invocation, { folder, needsPandoc: !staysWord });
    const { analysis, inputs } = review;
    const libraries = inputs.library.files.filter((one) => one !== file);
    refuseToOverwrite(output, libraries);
    refuseToOverwrite(flags['cited-bib'], [...libraries, file, output]);
    if (inPlace && inputs.options.cite)
      throw usageError('--cite rewrites the citations, so it cannot work in place; add -o with another file');

    const fails = analysis.report.problems.some(({ severity }) => severity === 'error');
    const staysMarkdown =
      review.markdown &&
      (output === '-' || formatOf(output) === 'markdown') &&
      !inputs.options.cite &&
      pandocWords.length === 0;
    if (!fails) {
      const content =
        inPlace || staysMarkdown || staysWord
          ? await withList(review, !!flags.track)
          : await exportReview(review, output, pandocWords, folder);
      if (inPlace && !readBytes(file).equals(review.bytes))
        throw new GenBibError(
          'unwritable-output',
          'it changed while gen-bib ran, so it is left alone; run again',
          { file },
        );
      const cited = analysis.parts.flatMap(({ entries }) =>
        entries.flatMap(({ entry }) => (entry.typed ? [] : { ...entry.work, id: entry.key })),
      );
      if (flags['cited-bib']) writeOutput(flags['cited-bib'], writeBibtex(cited));
      if (!inPlace || !review.bytes.equals(content)) writeOutput(output, content);
    }
    const status = printBrief(analysis.report, inputs.options, file);
    if (fails) say('nothing was written; settle these citations, or run without --strict');
    return status;
  });
}
