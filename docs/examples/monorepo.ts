/** Builds and tests each package in `packages/`, all at once, and sums up with the first problem of each. */
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import init, { ansi, strip } from 'ttytint';
import { table } from 'ttytint/blocks';
import { childEnv, createTasks, type Task } from 'ttytint/status';

init();

const ROLES: Record<string, string> = { done: 'success', failed: 'error' };

const tasks = createTasks();
const packages: Task[] = [];
const problems = new Map<string, string>();

function script(task: Task, name: string, folder: string): Promise<void> {
  const options = { cwd: `packages/${folder}`, env: childEnv() };
  const onLine = (line: string): void => {
    if (!problems.has(folder) && /\b(?:FAIL|error)\b/.test(strip(line))) problems.set(folder, line);
  };
  return task.run(name, (step) => step.follow(spawn(process.execPath, [`${name}.js`], options), { onLine }));
}

async function release(task: Task, folder: string): Promise<void> {
  packages.push(task);
  await script(task, 'build', folder);
  await task.run('check', (check) => Promise.all(['lint', 'test'].map((name) => script(check, name, folder))));
  task.add('publish').skip('not on main');
}

const results = await Promise.allSettled(
  readdirSync('packages').map((folder) => tasks.run(folder, (task) => release(task, folder))),
);
const failures = results.filter(({ status }) => status === 'rejected').length;

console.log(
  table(packages, {
    border: 'round',
    columns: [
      { key: 'label', title: 'package' },
      { key: 'state', format: (state) => ansi(state).color(ROLES[state] ?? 'muted') },
      { key: 'duration', title: 'seconds', format: (duration) => (duration / 1000).toFixed(1) },
    ],
    footer: [['all', `${failures} failed`]],
  }),
);
for (const [folder, line] of problems) console.log('%s: %s', ansi(folder).bold, line);
process.exitCode = failures > 0 ? 1 : 0;
