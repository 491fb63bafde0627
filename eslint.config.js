import { builtinModules } from 'node:module';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Folders of core/, lowest first. Each may import only from its own line or the lines before it. */
const CORE_LAYERS = [['numeric'], ['curve'], ['bound'], ['intersect', 'offset', 'bisect', 'channel', 'surface']];
/** The operations of the last line, ordered so that they cannot form a cycle. */
const CORE_ORDER = CORE_LAYERS.flat();
const CORE_PACKAGES = ['svgpath', 'yalps', 'jsep'];
/** What the command shares with the panel: each tool's computation and settings, and helpers that need no DOM. */
const HEADLESS_UI = [
  '\\w+/(compute|settings)',
  'tool/(contour-item|outcome|sources|tool)',
  'controls/numbers',
  'bisector/sites',
  'intersections/(export|findings|layers|precision)',
  'plot/(formulas|presets)',
];

const restrict = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})(/|\\.js$)`, message });
const corePatterns = [
  { regex: `^(?!\\.|(${CORE_PACKAGES.join('|')})$)`, message: 'core is geometry only: no figma, DOM, paper or Node.' },
  folders(['src', 'ui', 'cli', 'test', 'bench'], 'core imports nothing from the folders that use it.'),
];

export default typescript.config(
  { ignores: ['dist', 'scratch'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['*.{js,mjs}', 'test/**', 'bench/**'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['{core,src,ui,cli}/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': ['error', { property: 'innerHTML', message: "Users' text stays text." }],
    },
  },
  restrict(['core/*.ts'], ...corePatterns),
  ...CORE_ORDER.map((folder, i) =>
    restrict(
      [`core/${folder}/**`],
      ...corePatterns,
      folders([...CORE_ORDER.slice(i + 1), 'index'], `core/${folder} imports only from the folders below it.`),
    ),
  ),
  restrict(
    ['src/**'],
    { regex: '^(?!\\.)', message: "Figma's main thread takes no packages." },
    folders(['core', 'ui', 'cli', 'test'], "Figma's main thread does no geometry and has no DOM."),
  ),
  restrict(
    ['ui/**'],
    { regex: '^node:', message: 'The panel runs in a browser frame.' },
    folders(['cli', 'test'], 'The panel imports only core and the message types.'),
    { regex: '^(\\.\\./)+src/(?!messages)', message: 'The panel knows the main thread only by its messages.' },
  ),
  restrict(
    ['cli/**'],
    folders(['test', 'bench'], 'The command imports nothing from its tests.'),
    { regex: '^(\\.\\./)+src/(?!messages)', message: 'The command knows nothing of Figma.' },
    { regex: `^(\\.\\./)+ui/(?!(${HEADLESS_UI.join('|')})\\.js$)`, message: 'The command has no DOM.' },
  ),
  restrict(
    ['cli/svg/**'],
    { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'The playground reads SVG too, in a browser.' },
    { regex: '^\\.\\./(?!\\.\\./core/)', message: 'Reading and writing SVG needs only core.' },
  ),
  { files: ['cli/svg/**'], rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] } },
);
