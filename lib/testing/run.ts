import { checkFunction, checkKeys, checkString, isObject, mismatch } from '../kernel/base/errors';
import type { CaptureOptions } from './capture';
import { Program } from './program';
import type { GivenStreams, Interaction, RunOptions, RunResult } from './run-types';
import { type Outputs, onAbort, outputsFor } from './stand-ins';

/** The status of a run that the test has ended. */
const EXIT_FAILED = 1;

function checkLaunch({ args = [], env = {}, interact, stdin = interact ? 'terminal' : '' }: RunOptions) {
  if (!Array.isArray(args)) throw new TypeError(mismatch('args', 'an array of strings', args));
  for (const argument of args) checkString('Each of args', argument);
  if (!isObject(env)) throw new TypeError(mismatch('env', 'an object', env));
  for (const [name, value] of Object.entries(env)) if (value !== undefined) checkString(`env.${name}`, value);
  if (typeof stdin !== 'string' && !ArrayBuffer.isView(stdin))
    throw new TypeError(mismatch('stdin', "a text, bytes or 'terminal'", stdin));
  if (interact !== undefined) checkFunction('interact', interact);
  return { args, env, stdin };
}

/** Plays the user until `interact` has ended and its keys have been pressed. */
async function play(program: Program, outputs: Outputs, interact: (user: Interaction) => unknown): Promise<void> {
  const { keyboard } = program;
  const type = (text: string): Promise<void> => {
    if (!keyboard) throw new Error("type needs a keyboard; pass stdin: 'terminal'");
    return keyboard.type(checkString('The text to type', text));
  };
  try {
    await interact({ ...outputs, type });
    await keyboard?.typed;
  } finally {
    program.dismissUser();
  }
}

/**
 * Runs `main` as if it were a process of its own, with arguments, variables, input and an exit, and with streams that
 * the test can read. It resolves however the program ends, and then everything is as it was. It rejects only for a
 * wrong option, or if another run or capture is open.
 * @example
 * const { run } = require('ttytint/testing');
 * const main = () => process.exit(process.argv.length - 2);
 * run(main, { args: ['a', 'b'] }).then(({ exitCode }) => console.log(exitCode));
 */
export async function run<
  Stdout extends CaptureOptions['stdout'] = 'pipe',
  Stderr extends CaptureOptions['stderr'] = 'pipe',
>(main: () => unknown, options: RunOptions<Stdout, Stderr> = {}): Promise<RunResult<GivenStreams<Stdout, Stderr>>> {
  checkFunction('main', main);
  const known = ['args', 'env', 'stdin', 'interact', 'stdout', 'stderr', 'signal'];
  const { signal, interact } = checkKeys('run', options as RunOptions, known);
  const launch = checkLaunch(options as RunOptions);
  const outputs = outputsFor('run', options);
  const resultOf = (exitCode: number, error: unknown) =>
    ({ ...outputs, exitCode, error }) as RunResult<GivenStreams<Stdout, Stderr>>;
  if (signal?.aborted) return resultOf(EXIT_FAILED, signal.reason);

  const program = new Program(outputs, { ...launch, caller: run });
  const { lifetime } = program;
  let failure: { error: unknown } | undefined;
  const fail = (error: unknown): void => {
    failure ??= { error };
    lifetime.kill(EXIT_FAILED);
  };
  await new Promise<unknown>((resolve) => {
    const stopListening = onAbort(signal, (reason) => {
      fail(reason);
      resolve(program.restore());
    });
    program.hasUser = interact !== undefined;
    const parts = [program.run(main), interact && play(program, outputs, interact).catch(fail)];
    Promise.all(parts).then(stopListening).then(resolve);
  });
  program.restore();
  // A crash is the cause of whatever the user then missed.
  return resultOf(lifetime.exitCode || (failure ? EXIT_FAILED : 0), lifetime.error ?? failure?.error);
}
