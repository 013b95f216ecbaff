/** A reporter for Node's test runner: `node --test --test-reporter ./test-reporter.mjs`. */
import { relative } from 'node:path';
import type { TestEvent } from 'node:test/reporters';
import { ansi, join, render } from 'ttytint';
import { rule } from 'ttytint/blocks';
import { trace } from 'ttytint/report';
import { createStatus, createTasks, type Task } from 'ttytint/status';

const ROLES = { failed: 'error', passed: 'success', skipped: 'muted' } as const;

export default async function* report(events: AsyncIterable<TestEvent>): AsyncGenerator<string> {
  const tasks = createTasks({ stream: process.stdout });
  const status = createStatus({ stream: process.stdout });
  const counts = { failed: 0, passed: 0, skipped: 0 };
  const failures: { title: string; error: unknown }[] = [];
  /** The task of the current file, and below it those of the suites and the test that are open. */
  let open: Task[] = [];
  let fileTime = 0;

  function summary() {
    const found = (['failed', 'passed', 'skipped'] as const).filter((outcome) => counts[outcome] > 0);
    return join(
      found.map((outcome) => ansi`${counts[outcome]} ${outcome}`.color(ROLES[outcome]).bold),
      ', ',
    );
  }

  function endFile(): void {
    const [file] = open;
    file?.set({ duration: fileTime });
    if (file?.children.some(({ state }) => state === 'failed')) file.fail();
    else file?.done();
    open = [];
    fileTime = 0;
  }

  for await (const event of events) {
    if (event.type === 'test:stdout' || event.type === 'test:stderr') {
      process.stdout.write(event.data.message);
    } else if (event.type === 'test:dequeue') {
      status.update(ansi`running ${event.data.name}  ${summary()}`);
    } else if (event.type === 'test:start') {
      const { name, nesting, file = '' } = event.data;
      if (nesting === 0 && open[0]?.label !== relative('.', file)) endFile();
      // A file in which all went well leaves only its own line.
      open[0] ??= tasks.add(relative('.', file), { collapse: true });
      open[nesting + 1] = (open[nesting] as Task).add(name);
    } else if (event.type === 'test:pass' || event.type === 'test:fail') {
      const { nesting, details, skip, todo } = event.data;
      const path = open.slice(0, nesting + 2);
      const task = path.at(-1) as Task;
      const outcome = skip || todo ? 'skipped' : event.type === 'test:fail' ? 'failed' : 'passed';
      if (details.type !== 'suite') counts[outcome]++;
      if (nesting === 0) fileTime += details.duration_ms;
      task.set({ duration: details.duration_ms });
      if (outcome === 'skipped') task.skip(typeof skip === 'string' ? skip : '');
      else if (outcome === 'passed') task.done();
      else task.fail();

      // Node wraps each error, and gives a suite one of its own only to say that a test in it has failed.
      const error = 'error' in details ? (details.error as Error & { failureType?: string }) : undefined;
      if (outcome === 'failed' && error?.failureType !== 'subtestsFailed')
        failures.push({ title: path.map(({ label }) => label).join(' > '), error: error?.cause ?? error });
    }
  }
  endFile();
  status.clear();

  for (const { title, error } of failures)
    yield render(ansi`\n${rule(title, { borderStyle: 'error' })}\n${trace(error, { context: 1 })}\n`, process.stdout);
  yield render(ansi`\n${summary()}\n`, process.stdout);
}
