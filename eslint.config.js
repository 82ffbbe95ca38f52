import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { HEADLESS_LAYERS, importRule } from './src/tooling/import-rule.js';
import svelteConfig from './svelte.config.js';

const NO_BIGINT = 'Every answer comes from our own routines: BigInt is for tests only.';
const NO_DOM = 'Nothing below views knows of the DOM.';
const bigIntGlobals = ['BigInt', 'BigInt64Array', 'BigUint64Array'].map((name) => ({
  name,
  message: NO_BIGINT,
}));
const domGlobals = ['window', 'document'].map((name) => ({ name, message: NO_DOM }));

export default defineConfig(
  globalIgnores(['build/', 'dist/', '.svelte-kit/', 'test-results/']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser, svelteConfig } },
    // svelte-check finds undefined names, and unlike this rule it knows the DOM's types.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['src/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.{js,ts,svelte}'],
    plugins: { longhand: { rules: { imports: importRule } } },
    rules: {
      'longhand/imports': 'error',
      'no-restricted-globals': ['error', { globals: bigIntGlobals, checkGlobalObject: true }],
      'no-restricted-syntax': ['error', { selector: 'Literal[bigint]', message: NO_BIGINT }],
    },
  },
  {
    // Painters get typed steps. A cast that cannot be avoided turns its rule off, and says why.
    files: ['src/lib/views/**/*.ts'],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: HEADLESS_LAYERS.map((layer) => `src/lib/${layer}/**/*.{js,ts}`),
    rules: {
      // These options replace those above, so BigInt is named again.
      'no-restricted-globals': [
        'error',
        { globals: [...bigIntGlobals, ...domGlobals], checkGlobalObject: true },
      ],
    },
  },
);
