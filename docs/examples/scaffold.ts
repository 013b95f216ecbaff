/** Makes a new project. It fetches the template while it asks for a name. */
import { cp, readdir, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { isCancel, text } from '@clack/prompts';
import init, { ansi } from 'ttytint';
import { box, indent, list, pairs, tree } from 'ttytint/blocks';
import { markup } from 'ttytint/markup';
import { showErrors } from 'ttytint/report';
import { createTasks } from 'ttytint/status';

init();
showErrors();

const { values, positionals } = parseArgs({
  options: { help: { type: 'boolean' }, template: { type: 'string', default: 'template' } },
  allowPositionals: true,
  // ttytint reads the colour flags.
  strict: false,
});

if (values.help) {
  console.log(markup`{heading Usage:} create-shop {accent [name]} [options]\n`);
  const options = {
    '--template DIR': 'the folder to start from, which is copied with all that is in it',
    '--no-color': 'write no colours',
    '--help': 'show this help',
  };
  console.log(indent(pairs(options)));
  process.exit(0);
}

const tasks = createTasks();
const template = String(values.template);
const reading = tasks.run('read the template', () => readdir(template));

const name = positionals[0] ?? (await tasks.pause(() => text({ message: 'Project name?' }), { hold: true }));
if (isCancel(name)) process.exit(130);

const files = await reading;
await tasks.run(ansi`create ${ansi(name).color('path')}`, async (task) => {
  for await (const file of task.track(files, 'copy files')) {
    await cp(`${template}/${file}`, `${name}/${file}`, { recursive: true });
  }
  await task.run('write package.json', () => writeFile(`${name}/package.json`, JSON.stringify({ name })));
  task.add('install').skip('left to you');
});

const steps = [
  markup`{code cd ${name}}`,
  markup`{code npm install}, which fetches what the template depends on`,
  markup`{code npm start}`,
];
console.log();
console.log(tree({ label: ansi(name).color('path'), children: [...files, 'package.json'] }));
console.log();
console.log(box(list(steps, { marker: 'number' }), { title: 'Next steps', borderStyle: 'success' }));
