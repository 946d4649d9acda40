import { HOST_TITLE_ENDS } from '../../../src/library/typed/fields/host-title-ends.ts';
import { CONTAINER_CLUES } from '../../../src/library/typed/fields/kind-of-source.ts';
import { YEAR_CLUES } from '../../../src/library/typed/fields/late-date.ts';
import { TITLE_ENDS } from '../../../src/library/typed/fields/title-ends.ts';
import { ENDING_CLUES, STEP_CLUES } from '../../../src/library/typed/head/names.ts';
import { BODY_CLUES } from '../../../src/library/typed/list.ts';
import { ENTRY_CLUES, SOURCE_CLUES } from '../../../src/library/typed/passages/entry-evidence.ts';
import { NEW_PASSAGE_CLUES } from '../../../src/library/typed/passages/line-breaks.ts';
import { PROSE_CLUES } from '../../../src/library/typed/passages/prose-evidence.ts';
import { testExamples } from '../../evidence/examples.js';
import { container, host, kinds, lengths, names, title, year } from './clue-results.js';

testExamples({ STEP_CLUES, ENDING_CLUES, BODY_CLUES }, names);
testExamples({ YEAR_CLUES }, year);
testExamples({ TITLE_ENDS }, title);
testExamples({ HOST_TITLE_ENDS: HOST_TITLE_ENDS.filter((clue) => !TITLE_ENDS.includes(clue)) }, host);
testExamples({ CONTAINER_CLUES }, container);
testExamples({ SOURCE_CLUES, ENTRY_CLUES, PROSE_CLUES }, kinds);
testExamples({ NEW_PASSAGE_CLUES }, lengths);
