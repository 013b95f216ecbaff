/** Lints the files that it is given, and reports to a person, a program or a CI service. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import init, { ansi } from 'ttytint';
import { rule, table } from 'ttytint/blocks';
import { annotate, type Diagnostic, diagnostic, type Severity } from 'ttytint/report';
import { detectBackground, theme } from 'ttytint/theme';

init();
theme({ brand: '#ffd75f', title: 'brand.bold', tableHead: 'brand' });
await detectBackground({ timeout: 200 });

interface Rule {
  code: string;
  severity: Severity;
  pattern: RegExp;
  message: string;
  fix: string;
}

const RULES: Rule[] = [
  { code: 'eqeqeq', severity: 'error', pattern: /(?<![=!])==(?!=)/g, message: '== converts its operands', fix: '===' },
  { code: 'no-var', severity: 'warning', pattern: /\bvar\b/g, message: 'var ignores blocks', fix: 'let' },
];

function lint(path: string): Diagnostic[] {
  const source = readFileSync(path, 'utf8');
  return RULES.flatMap(({ code, severity, pattern, message, fix }) =>
    [...source.matchAll(pattern)].map(({ 0: found, index: start }) => {
      const end = start + found.length;
      const marks = [{ start, end, label: `use ${fix}` }];
      return diagnostic({ severity, code, message, path, source, marks, fix: { edits: [{ start, end, text: fix }] } });
    }),
  );
}

// It is not strict, since ttytint reads the colour flags.
const { values, positionals } = parseArgs({ options: { json: { type: 'boolean' } }, strict: false });
const files = positionals.map((path) => ({ path, found: lint(path) }));
const all = files.flatMap(({ found }) => found);

const count = (found: Diagnostic[], severity: Severity): number =>
  found.filter((problem) => problem.toJSON().severity === severity).length;
const totals = (found: Diagnostic[]) => ({ errors: count(found, 'error'), warnings: count(found, 'warning') });

if (values.json) {
  console.log(JSON.stringify(all));
} else {
  for (const problem of all) {
    console.log('%s\n', problem);
    annotate(problem);
  }
  const rows = files.map(({ path, found }) => ({ file: ansi(path).color('path'), ...totals(found) }));
  console.log(rule('shoplint'));
  console.log(table(rows, { footer: [{ file: 'total', ...totals(all) }] }));
}
process.exitCode = count(all, 'error') > 0 ? 1 : 0;
