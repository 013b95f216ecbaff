/** Lets a program give its standard streams to a child process, although in a run they have no descriptors. */
import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { CHILD_SPAWN } from '../core/host/internals';
import { children } from '../kernel/host/runtime';
import { replace, type Undo, undoing } from './replace';

interface Options {
  readonly stdio?: unknown;
  readonly input?: unknown;
}

/** What a synchronous call gives or throws. */
interface Outputs {
  stdout?: unknown;
  stderr?: unknown;
}

const NAMES = ['stdin', 'stdout', 'stderr'] as const;

/** By descriptor, the streams of the run that `options` give to the child. */
function givenStreams(options: Options | undefined): unknown[] {
  const stdio: unknown[] = Array.isArray(options?.stdio) ? options.stdio : [];
  const isOfRun = (stream: unknown): boolean =>
    NAMES.some((name) => stream === process[name] && !('fd' in process[name]));
  return NAMES.map((_, index) => (isOfRun(stdio[index]) ? stdio[index] : undefined));
}

const withPipes = (options: Options, given: readonly unknown[]): Options => ({
  ...options,
  stdio: (options.stdio as unknown[]).map((entry, index) => (given[index] ? 'pipe' : entry)),
});

function connect(child: ChildProcess, given: readonly unknown[]): void {
  // A child that ends early leaves the rest of its input unread.
  if (given[0]) (given[0] as Readable).pipe((child.stdin as Writable).on('error', () => {}));
  for (const [index, name] of NAMES.entries()) {
    if (!given[index]) continue;
    if (name !== 'stdin') child[name]?.on('data', (chunk) => (given[index] as Writable).write(chunk));
    child[name] = null;
  }
}

/**
 * Wraps a synchronous spawn function. The wrapper looks the streams up at each call, because a module may keep it from
 * one run to the next.
 */
function wrapSync(call: (...args: unknown[]) => unknown, givesStdout: boolean): typeof call {
  return (...args) => {
    const index = args.findIndex((argument) => givenStreams(argument as Options).some(Boolean));
    if (index < 0) return call(...args);
    const given = givenStreams(args[index] as Options);
    const passOn = (outputs: Outputs): Outputs => {
      for (const [fd, name] of [
        [1, 'stdout'],
        [2, 'stderr'],
      ] as const) {
        if (!given[fd]) continue;
        (given[fd] as Writable).write(outputs[name] ?? '');
        outputs[name] = null;
      }
      return outputs;
    };
    const options = {
      maxBuffer: Infinity,
      input: (given[0] as Readable | undefined)?.read(),
      ...withPipes(args[index] as Options, given),
    };
    try {
      const result = call(...args.with(index, options));
      return givesStdout ? passOn({ stdout: result }).stdout : passOn(result as Outputs);
    } catch (error) {
      throw passOn(error as Outputs);
    }
  };
}

/** Connects such a child through pipes, until the result is called. */
export function pipeToChildren(): Undo {
  const module = children();
  const { prototype } = module.ChildProcess;
  const spawn = Reflect.get(prototype, CHILD_SPAWN);
  return undoing([
    replace(prototype, CHILD_SPAWN, function (this: ChildProcess, options: Options) {
      const given = givenStreams(options);
      const result = spawn.call(this, given.some(Boolean) ? withPipes(options, given) : options);
      connect(this, given);
      return result;
    }),
    ...(['spawnSync', 'execSync', 'execFileSync'] as const).map((name) =>
      replace(module, name, wrapSync(module[name] as () => unknown, name !== 'spawnSync')),
    ),
  ]);
}
