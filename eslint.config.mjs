import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importFlow } from './build/import-flow.mjs';

const TESTS = ['**/*.test.ts', '**/testing/**', 'test/**'];
const NETWORK = ['fetch', 'XMLHttpRequest', 'WebSocket', 'EventSource'];
const PLATFORM = ['process', 'Buffer', 'require', '__dirname', 'window', 'document', 'navigator', 'localStorage'];

const restrict = (names, message) => names.map((name) => ({ name, message }));
const offline = restrict(NETWORK, 'Coilnest never uses the network.');

export default defineConfig(
  globalIgnores(['dist', 'out', 'release', '.runtime*', 'test-results', '**/*.generated.ts']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'prefer-const': ['error', { destructuring: 'all' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: {
      // These two do not see the template; the type check does.
      'no-undef': 'off',
      'prefer-const': 'off',
      // Users' text must stay text.
      'vue/no-v-html': 'error',
      'vue/block-lang': ['error', { script: { lang: 'ts' } }],
    },
  },
  {
    files: ['{app,main,renderer}/**/*.{ts,vue}'],
    ignores: TESTS,
    plugins: { coilnest: { rules: { 'import-flow': importFlow } } },
    rules: {
      'coilnest/import-flow': 'error',
      'no-restricted-globals': ['error', ...offline],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name=/^(Input|Infeasible|User)Error$/] > :matches(Literal, TemplateLiteral)',
          message: 'A user reads this error, so take its text from the catalogue with msg().',
        },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['app/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-console': 'error',
      'no-restricted-globals': ['error', ...offline, ...restrict(PLATFORM, 'app uses no Node or DOM API.')],
    },
  },
  // In AssemblyScript both operators mean the same.
  { files: ['app/nesting/kernel/assembly/**'], rules: { eqeqeq: 'off' } },
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
