import js from '@eslint/js';
import baseline from 'eslint-plugin-baseline-js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { BASELINE_YEAR, LATER_FEATURES, MISSING_MEMBERS } from './scripts/browser-features.js';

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

/** SvelteKit leaves it out of the TypeScript project, so it is linted without types. */
const UNTYPED = ['src/service-worker.ts'];

/** A dropped promise is a lost error. `void` marks one that cannot reject, or handles its failure. */
const promises = {
  files: ['src/**/*.{ts,svelte}'],
  ignores: UNTYPED,
  languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
  rules: {
    '@typescript-eslint/no-floating-promises': 'error',
    '@typescript-eslint/no-misused-promises': 'error'
  }
};

/** Refuses what one of the oldest browsers lacks. A use with a fallback says so in a comment. */
const oldestBrowsers = {
  files: ['src/**/*.{ts,svelte}'],
  ignores: ['src/cli/**', 'src/lib/server/**', 'src/**/*{.,+}server.ts'],
  plugins: { baseline },
  rules: {
    'baseline/use-baseline': [
      'error',
      {
        available: BASELINE_YEAR,
        // All have `isComposing`. Safari's fault is to clear it for the key that ends composing.
        ignoreFeatures: [...LATER_FEATURES, 'keyboard-events'],
        includeJsBuiltins: { preset: 'auto' },
        includeWebApis: { preset: 'auto' }
      }
    ]
  },
  extends: [
    {
      files: UNTYPED,
      rules: {
        'no-restricted-syntax': [
          'error',
          {
            selector: `CallExpression > .callee > Identifier.property[name=/^(${MISSING_MEMBERS.join('|')})$/]`,
            message: 'One of the oldest browsers lacks this method.'
          },
          {
            selector:
              'CallExpression > .callee[property.name=/^(map|filter|flatMap|forEach|find|some|every|reduce)$/] > ' +
              '.object[callee.property.name=/^(keys|values|entries|matchAll)$/][callee.object.name!="Object"]',
            message: 'The oldest browsers lack the methods of iterators. Spread it into an array.'
          }
        ]
      }
    }
  ]
};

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
  {
    files: ['tests/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.object.name="vi"][callee.property.name="waitFor"][arguments.length=1]',
          message: 'It gives up after a second, which a busy machine can take. Give it a timeout.'
        }
      ]
    }
  },
  promises,
  oldestBrowsers,
  layer('model', ['collections', 'device', 'server', 'transfer', 'ui']),
  layer('collections', ['device', 'server', 'transfer', 'ui']),
  layer('transfer', ['device', 'server', 'ui']),
  layer('device', ['collections', 'server', 'transfer', 'ui']),
  layer('server', ['collections', 'device', 'ui']),
  layer('ui', ['server'])
);
