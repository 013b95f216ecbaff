/** The program in the README's picture. */
import { setTimeout } from 'node:timers/promises';
import init, { ansi } from 'ttytint';
import { table } from 'ttytint/blocks';
import { diagnostic } from 'ttytint/report';
import { createTasks } from 'ttytint/status';

init();
const marks = [{ line: 1, column: 19, length: 5, label: 'not items?' }];
const source = 'const count = sum(itmes);';
console.log(diagnostic({ severity: 'warning', message: 'unknown name', path: 'cart.js', source, marks }));

const files = [
  { file: ansi('app.js').color('path'), kB: 482, notes: ansi('over its budget since the last build').color('warning') },
  { file: ansi('app.css').color('path'), kB: 9, notes: ansi('unchanged').color('success') },
];
console.log(table(files, { border: 'round' }));

async function upload(task, total) {
  for (let step = 0; step < total; step++) {
    await setTimeout(150);
    task.advance();
  }
}

await createTasks().run('upload', (task) =>
  Promise.all(
    Object.entries({ styles: 4, scripts: 16, images: 32 }).map(([label, total]) =>
      task.run(label, (step) => upload(step, total), { total }),
    ),
  ),
);
