/** How the CommonJS files are split, so that a program parses only what it uses. */

const modules = (...names) => new RegExp(`lib.(?:${names.join('|').replaceAll('/', '.')})\\.ts$`);

const FIRST_LINE = modules(
  'core/base/(?:cache|runtime|shared|text)',
  'core/sgr/(?:codes|color|level|make-color|pen|style)',
  'core/stream/(?:flags|decision|terminals|host|levels|target|where|broken-pipe)',
  'core/text/(?:error-views|mark|span|canvas|styled|render|printf|format-parts|convert|inspection|template)',
  'console/(?!apply-defaults|table)[\\w-]+',
  'style/(?!extend)[\\w-]+',
  'browser/\\w+',
  'members',
  'ttytint',
);

/** A module joins the first chunk that takes it. Each file costs half a millisecond, so a first line needs only one. */
const CHUNKS = [
  { name: 'first-line', test: FIRST_LINE },
  // What nearly every entry needs: the checks of options, the roles and the findings about a stream.
  {
    name: 'basics',
    test: modules(
      'core/base/\\w+',
      'core/sgr/roles',
      'core/text/(?:sanitize|theme)',
      'core/stream/(?:abilities|background|ci|held|live|writable)',
    ),
  },
  { name: 'spec', test: modules('core/sgr/(?:spec|tags)') },
  { name: 'color-names', test: /color-name/ },
  // Only a terminal needs it.
  {
    name: 'region',
    test: modules('status/(?:cursor-tracker|frame|hold|output-watch|region|screen|sources|suspension|throttle|typing)'),
  },
  { name: 'columns', test: /core.columns|get-east-asian-width/ },
  { name: 'player', test: /lib.core.player/ },
  { name: 'task-output', test: modules('status/(?:folding|follow|kept-lines|output-log)') },
  { name: 'block', test: /lib.core.block|lib.blocks.(?:borders|style-option|title)/ },
  { name: 'helpers', test: /lib.core.(?:stream|text)|lib.console.table/ },
  { name: 'escapes', test: /lib.core.escapes/ },
  { name: 'colors', test: /lib.core.sgr/ },
  // The command uses these. Left in their entries, they would be exported from those a second time.
  { name: 'detect', test: /lib.theme.(?:detect|ask)/ },
  { name: 'table', test: /lib.blocks.(?:table(?!-records)|cell)/ },
  { name: 'blocks', test: /lib.blocks.(?!index)/ },
];

/** These entries report errors, also that of having no file descriptor left to load a chunk with. */
const LOADED_WHOLE = ['log', 'report'];
/** What they reach only through other chunks, when a role is drawn. */
const INDIRECT = '\nrequire("./chunks/spec.js");\nrequire("./chunks/colors.js");';

/** An export that loads its chunk when it is called. */
const FORWARDER = 'exports.$1 = function $1(...args) { return $2(...args); };';

/**
 * Has each chunk load when it is first used, as the `lazy` option of Babel and SWC does. Its exports
 * become plain properties, since none is ever assigned again and V8 is slow to call Rolldown's getters.
 */
const chunksOnDemand = {
  name: 'chunks-on-demand',
  renderChunk: (code, { name }) =>
    code
      .replace(
        /^const (\w+) = (require\("\.[^"]*"\));$/gm,
        LOADED_WHOLE.includes(name) ? '$&' : 'let $1 = new Proxy({}, { get: (_, name) => ($1 = $2)[name] });',
      )
      .replace(/^Object\.defineProperty\(exports, .(\w+)., \{[^}]*return ([\w$]+);\s*\}\s*\}\);/gm, 'exports.$1 = $2;')
      // The entry of blocks has only functions, and most programs call those of just one chunk.
      .replace(/^exports\.(\w+) = (require_\w+\.\w+);$/gm, name === 'blocks' ? FORWARDER : '$&')
      .concat(LOADED_WHOLE.includes(name) ? INDIRECT : ''),
};

const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Escapes all characters beyond ASCII. A single one has Node decode, and V8 scan, the whole file as UTF-16. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, files) {
    for (const file of Object.values(files)) file.code = file.code.replace(/[^\t\n -~]/g, escaped);
  },
};

module.exports = { CHUNKS, asciiOnly, chunksOnDemand };
