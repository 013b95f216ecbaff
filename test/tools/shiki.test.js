/** How far our highlighting agrees with Shiki's on which characters are a comment, a string or neither. */
const { readFileSync, readdirSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { scannerFor } = require('../../lib/core/highlight/languages.ts');

const MOST_LINES = 400;

/** What a token's scopes make it. Code inside a string or a Markdown fence may fairly be drawn as either, and so is left out. */
function kindOf(scopes) {
  if (scopes.some((scope) => scope.startsWith('meta.embedded.block') && scopes[0].includes('markdown')))
    return undefined;
  if (scopes.some((scope) => scope.startsWith('comment'))) return 'comment';
  // These are a shell's bare words, YAML's plain values and the like.
  const isBare = (scope) =>
    /^string\.(?:unquoted\.(?!heredoc|block)|regexp\.unquoted|other\.link|interpolated\.(?:dollar|backtick)|interpolated\.make)/.test(
      scope,
    );
  const start = scopes.findIndex((scope) => scope.startsWith('string') && !isBare(scope));
  if (start < 0) return 'neither';
  return scopes
    .slice(start)
    .some((scope) => /embedded|template\.expression|interpolation|substitution|subshell/.test(scope))
    ? undefined
    : 'string';
}

/** The share of the visible characters in the first lines of `files` on which the two agree, and the lines where they do not. */
async function agreementOn(files, language) {
  const shiki = await (await import('shiki')).getSingletonHighlighter({ langs: [language] });
  const grammar = shiki.getLanguage(language);
  const result = { agreed: 0, counted: 0, misses: [] };
  for (const file of files) {
    const scanner = scannerFor({ language });
    let state = null;
    for (const line of readFileSync(file, 'utf8').split(/\r?\n/, MOST_LINES)) {
      if (line.length > 1000) break;
      const runs = scanner.next(line);
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      const before = result.counted - result.agreed;
      for (const { startIndex, endIndex, scopes } of tokens) {
        const expected = kindOf(scopes);
        for (let index = startIndex; expected && index < Math.min(endIndex, line.length); index++) {
          if (/\s/.test(line[index])) continue;
          const role = runs.find(({ end }) => end > index)?.style.codes[0]?.role;
          result.counted++;
          // A quoted key is a string to Shiki.
          result.agreed += Number(
            role === expected ||
              (role !== 'comment' &&
                role !== 'string' &&
                (expected === 'neither' || (role === 'property' && expected === 'string'))),
          );
        }
      }
      if (result.counted - result.agreed > before) result.misses.push(`${file}: ${line}`);
      state = ruleStack;
    }
  }
  return { share: result.agreed / result.counted, misses: result.misses };
}

const MOST_FILES = 25;
/** The languages of which the installed packages have real files. */
const ENDINGS = {
  js: /(?<!min)\.js$/,
  ts: /\.ts$/,
  json: /\.json$/,
  python: /\.py$/,
  css: /(?<!min)\.css$/,
  html: /\.html$/,
  markdown: /\.md$/,
};
const folder = path.join(__dirname, 'node_modules');
const all = readdirSync(folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map(({ parentPath, name }) => path.join(parentPath, name))
  .sort();

for (const [language, ending] of Object.entries(ENDINGS))
  t.test(language, async (t) => {
    const files = all.filter((file) => ending.test(file));
    const step = Math.ceil(files.length / MOST_FILES);
    const { share, misses } = await agreementOn(
      files.filter((_, index) => index % step === 0),
      language,
    );
    t.ok(share >= 0.97, `${(100 * share).toFixed(1)}% agree`, { misses: misses.slice(0, 10) });
  });
