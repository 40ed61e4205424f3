import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Forbids a folder of `src/lib` to import code from others. Types may cross, since they are erased. */
const layer = (folder, forbidden) => ({
  files: [`src/lib/${folder}/**`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: forbidden.map((other) => ({
          regex: `^(\\$lib|\\.\\.(/\\.\\.)*)/${other}(/|$)`,
          allowTypeImports: folder === 'device' && other === 'server',
          message: `${folder} must not depend on ${other}.`
        }))
      }
    ]
  }
});

export default defineConfig(
  globalIgnores(['.svelte-kit', 'build', 'data', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      // The app is always served from the root of its host.
      'svelte/no-navigation-without-resolve': 'off'
    }
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } }
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }]
    }
  },
  layer('model', ['collections', 'device', 'server', 'transfer', 'ui']),
  layer('collections', ['device', 'server', 'transfer', 'ui']),
  layer('transfer', ['device', 'server', 'ui']),
  layer('device', ['collections', 'server', 'transfer', 'ui']),
  layer('server', ['collections', 'device', 'ui']),
  layer('ui', ['server'])
);
