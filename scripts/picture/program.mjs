/** The program in the README's picture. */
import { setTimeout } from 'node:timers/promises';
import init, { ansi } from 'ttytint';
import { table } from 'ttytint/blocks';
import { createTasks } from 'ttytint/status';

init();
const files = [
  { file: ansi('app.js').cyan, kB: 482, notes: ansi('over its budget since the last build').yellow },
  { file: ansi('app.css').cyan, kB: 9, notes: ansi('unchanged').green },
];
console.log(table(files, { border: 'round' }));

const tasks = createTasks();

async function upload(label, total) {
  const task = tasks.add(label, { total });
  for (let step = 0; step < total; step++) {
    await setTimeout(150);
    task.advance();
  }
  task.done();
}

await Promise.all([upload('styles', 4), upload('scripts', 16), upload('images', 32)]);
