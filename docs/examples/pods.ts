/** A tool like kubectl: `node pods.mjs get [--json | --watch]` and `node pods.mjs describe NAME`. */
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import init, { ansi, levelOf, render } from 'ttytint';
import { box, type Column, pairs, sideBySide, table } from 'ttytint/blocks';
import { json } from 'ttytint/highlight';
import { formatBytes, formatDuration } from 'ttytint/layout';
import { createTableStream } from 'ttytint/status';

const PODS = [
  { name: 'api-7d9f8b6c5-x2kqp', status: 'Running', restarts: 0, age: 5.4e6, memory: 182e6, ip: '10.244.1.17' },
  { name: 'worker-5c6d7f9b4-m8zrt', status: 'CrashLoopBackOff', restarts: 14, age: 3e5, memory: 9e6, ip: '10.244.2.9' },
  { name: 'cache-0', status: 'Pending', restarts: 0, age: 12e3, memory: 0, ip: undefined },
].map((pod, index) => ({ ...pod, node: `node-${index}.eu-west-1.internal` }));
type Pod = (typeof PODS)[number];

const ROLES: Record<string, string> = { Running: 'success', Pending: 'warning' };
const statusOf = (status: string) => ansi(status).color(ROLES[status] ?? 'error');

/** A narrow terminal drops the columns that have a priority, the lowest first. */
const columns: Column<Pod>[] = [
  { key: 'name', title: 'NAME', overflow: 'truncate-middle' },
  { key: 'status', title: 'STATUS', format: statusOf },
  { key: 'restarts', title: 'RESTARTS', priority: 3 },
  { key: 'age', title: 'AGE', format: formatDuration, priority: 3 },
  { key: 'memory', title: 'MEMORY', format: formatBytes, priority: 2 },
  { key: 'ip', title: 'IP', priority: 1, overflow: 'keep' },
  { key: 'node', title: 'NODE', priority: 1, overflow: 'keep' },
];

async function* changes(): AsyncGenerator<Pod> {
  yield* PODS;
  await setTimeout(300);
  yield { ...PODS[2], status: 'Running', ip: '10.244.3.4' };
}

async function get(options: { json?: boolean; watch?: boolean }): Promise<void> {
  if (options.json) console.log(json(PODS));
  else if (options.watch) await pipeline(changes, createTableStream<Pod>({ columns, pipe: 'tsv' }));
  else console.log(table(PODS, { columns, pipe: 'tsv' }));
}

function describe(name: string, _options: object, command: Command): void {
  const pod = PODS.find((one) => one.name.startsWith(name)) ?? command.error(`error: no pod is named ${name}`);
  const state = pairs({ status: statusOf(pod.status), restarts: pod.restarts, memory: formatBytes(pod.memory) });
  const place = pairs({ node: pod.node, ip: pod.ip ?? 'none' });
  console.log(sideBySide([box(state, { title: pod.name }), box(place, { title: 'network' })]));
}

export async function main(): Promise<void> {
  init();
  const styled = (role: string) => (text: string) => render(ansi(text).color(role), 1);
  const program = new Command('pods')
    .description('Lists the pods of a cluster, and follows them as they change.')
    .option('--color [when]', 'always, auto or never')
    .option('--no-color', 'the same as --color=never')
    .configureHelp({ styleTitle: styled('heading'), styleOptionTerm: styled('accent'), minWidthToWrap: 10 })
    .configureOutput({ getOutHasColors: () => levelOf() > 0, getErrHasColors: () => levelOf(process.stderr) > 0 });
  program
    .command('get')
    .description('list every pod, with as many columns as the terminal has room for')
    .option('--json', 'write JSON')
    .option('--watch', 'add a row for each change')
    .action(get);
  program.command('describe <name>').description('show the details of one pod').action(describe);
  await program.parseAsync();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await main();
