import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The folders of src/ that each may import, beside its own and problem.ts. */
const LAYERS = {
  record: [],
  pandoc: [],
  library: ['record'],
  citations: ['record', 'pandoc'],
  references: ['record', 'pandoc'],
};

const forbid = (files, regex, message) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    'no-restricted-syntax': [
      'error',
      { selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`, message },
    ],
  },
});

const layerRules = Object.entries(LAYERS).flatMap(([folder, allowed]) =>
  [1, 2].map((depth) =>
    forbid(
      [`src/${folder}/${'*/'.repeat(depth - 1)}*.ts`],
      `^(\\.\\./){${depth}}(?!${['problem\\.js', ...allowed.map((name) => `${name}/`)].join('|')})`,
      `${folder}/ may import only ${['problem.ts', ...allowed].join(', ')}.`,
    ),
  ),
);

export default defineConfig(
  { ignores: ['dist/', 'out/'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        ['Buffer', 'URL', 'console', 'performance', 'process', 'setTimeout', 'structuredClone'].map(
          (name) => [name, 'readonly'],
        ),
      ),
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'max-lines': ['error', 300],
      'no-console': 'error',
      // Readers name control characters and combining marks in order to remove them.
      'no-control-regex': 'off',
      'no-misleading-character-class': 'off',
    },
  },
  ...layerRules,
  { ...forbid(['src/*.ts'], '^\\./cli/', 'Only bin.ts may import cli/.'), ignores: ['src/bin.ts'] },
);
