/** A tour of the package, which fits any width from 40 columns up. */
import { setTimeout } from 'node:timers/promises';
import { box, indent, rule, sideBySide, table } from '../../lib/blocks/index';
import { findLive } from '../../lib/core/target/live';
import { ansi } from '../../lib/core/text/styled';
import { json } from '../../lib/highlight/index';
import { explain } from '../../lib/kernel/target/levels';
import { markdown } from '../../lib/markdown/markdown';
import { diagnostic, diff } from '../../lib/report/index';
import { createTasks } from '../../lib/status/index';

const UPLOAD_STEPS = 20;
const STEP_MS = 40;

const NOTES = `> [!TIP]
> Try this in a **narrow** window, or piped through \`cat\`. Also, $x^2 \\ge 0$.

- \`ttytint demo colors\` has every colour
- \`ttytint --help\` lists the commands`;

/** Prints a text that wraps at its words. */
export function say(text: unknown): void {
  console.log(indent(text, 0));
}

/** Prints the title of a part, after a blank line. */
export function heading(title: string): void {
  console.log();
  console.log(rule(title));
}

function showTable(): void {
  const files = [
    {
      file: ansi('app.js').color('path'),
      kB: 482,
      hash: '9f8b6c5d7e2a41c0',
      notes: ansi('over its budget since the last build').color('warning'),
    },
    { file: ansi('日本語.css').color('path'), kB: 9, hash: '5c6d7f9b4e01a3d8', notes: 'unchanged' },
  ];
  heading('tables');
  // A narrow window drops the hashes.
  console.log(table(files, { border: 'round', columns: ['file', 'kB', { key: 'hash', priority: 1 }, 'notes'] }));
}

function showPanels(): void {
  const change = diff('let port = 80;\n', 'const port = 443;\n', { language: 'js' });
  heading('panels, JSON and diffs');
  console.log(
    sideBySide([
      box(json({ host: 'api', tls: true }, { indent: 0 }), { title: 'json' }),
      box(change, { title: 'diff' }),
    ]),
  );
}

async function showTasks(): Promise<void> {
  heading('tasks');
  const release = createTasks({ stream: process.stdout }).add('release');
  const [upload, announce] = ['upload', 'announce'].map((label) => release.add(label, { pending: true }));
  await upload.start(async () => {
    upload.set({ total: UPLOAD_STEPS });
    for (let step = 0; step < UPLOAD_STEPS; step++) {
      // Only a reader who can see the bar move is made to wait for it.
      if (findLive(process.stdout).value) await setTimeout(STEP_MS);
      upload.advance();
    }
  });
  announce.skip('only a demo');
  release.done();
}

function showDiagnostic(): void {
  const source = 'const items = load();\nshow(sum(itmes));';
  const place = { line: 2, column: 10, length: 5 };
  const marks = [
    { line: 1, column: 7, length: 5, label: 'a similar name', secondary: true },
    { ...place, label: 'not defined' },
  ];
  heading('diagnostics');
  console.log(
    diagnostic({
      message: 'unknown name',
      path: 'cart.js',
      source,
      marks,
      fix: { edits: [{ ...place, text: 'items' }] },
    }),
  );
}

/** Shows the tour. The console must be patched. */
export async function demo(): Promise<void> {
  const { level, reason } = explain();
  say(ansi`${ansi('ttytint').bold} draws stdout at colour level ${ansi(level).cyan}: ${reason}\n`);
  console.log('%s built %s in %d ms', ansi('✔').color('success'), ansi('dist/app.js').cyan, ansi(412).bold);
  console.error('%s cannot open %s (stderr)', ansi('✖').red, ansi('config.json').red.bold);
  showTable();
  showPanels();
  await showTasks();
  showDiagnostic();
  heading('Markdown');
  console.log(markdown(NOTES));
}
