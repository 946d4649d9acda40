import { describe, expect, test } from 'vitest';

/** Runs the example of each clue of some tables, with the clue and without. `resultOf` gives an input's result as text. */
export function testExamples(tables, resultOf) {
  const seen = new Set();
  describe.each(Object.entries(tables))('%s', (_, clues) => {
    // One table may take in another.
    const own = clues.filter((clue) => !seen.has(clue) && seen.add(clue));
    test.each(own.map((clue) => [clue.name, clue]))('%s', async (_, clue) => {
      const [input, result] = clue.example.split(/ =>(?: |$)/);
      expect(await resultOf(input)).toBe(result);
      const { holds } = clue;
      try {
        clue.holds = () => false;
        expect(await resultOf(input), 'without the clue').not.toBe(result);
      } finally {
        clue.holds = holds;
      }
    });
  });
}
