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
  { name: 'spec', test: /core.sgr.(?:spec|tags|roles|contrast)|core.text.theme|core.stream.background/ },
  { name: 'color-names', test: /color-name/ },
  // Only a terminal needs it.
  {
    name: 'region',
    test: modules('status/(?:cursor-tracker|frame|hold|output-watch|region|screen|sources|suspension|typing)'),
  },
  { name: 'columns', test: /core.columns|get-east-asian-width/ },
  { name: 'player', test: /lib.core.player/ },
  { name: 'block', test: /lib.core.block/ },
  { name: 'checks', test: /lib.core.base/ },
  { name: 'helpers', test: /lib.core.(?:stream|text)|lib.console.table/ },
  { name: 'escapes', test: /lib.core.escapes/ },
  { name: 'colors', test: /lib.core.sgr/ },
  // The command uses these. Left in their entries, they would be exported from those a second time.
  { name: 'detect', test: /lib.theme.(?:detect|ask)/ },
  { name: 'blocks', test: /lib.blocks.(?!index)/ },
];

/** These entries report errors, also that of having no file descriptor left to load a chunk with. */
const LOADED_WHOLE = ['log', 'report'];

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
      .replace(/^Object\.defineProperty\(exports, .(\w+)., \{[^}]*return ([\w$]+);\s*\}\s*\}\);/gm, 'exports.$1 = $2;'),
};

module.exports = { CHUNKS, chunksOnDemand };
