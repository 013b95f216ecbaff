/** The arguments and variables of a run, and the colour decision that follows from them. */

import { errorViews } from '../core/text/error-views';
import { attempt } from '../kernel/base/attempt';
import { state } from '../kernel/console/state';
import type { Variables } from '../kernel/host/process';
import { DEFAULT_FLAGS, readFlags } from '../kernel/target/flags';
import { decision, setFlags } from '../kernel/target/levels';
import { processes, type Undo, undoing } from './replace';

/** The variables that set colour. They are removed for a run, since they were meant for the test runner. */
const COLOR_VARIABLES = ['FORCE_COLOR', 'NO_COLOR', 'NODE_DISABLE_COLORS', 'CLICOLOR', 'CLICOLOR_FORCE'];

/** Changes `env` in place, since modules hold on to the object. A variable that is undefined is removed. */
function assign(env: NodeJS.ProcessEnv, changes: Variables): void {
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) delete env[name];
    else if (env[name] !== value) env[name] = value;
  }
}

const unset = (names: readonly string[]): Variables => Object.fromEntries(names.map((name) => [name, undefined]));

/**
 * Sets the variables of a run, and returns all that it then has. Listing `process.env` is slow, so it is listed only
 * here and when restoring.
 */
function setVariables(owner: NodeJS.Process, given: Variables): { variables: Variables; undo: Undo } {
  const { env } = owner;
  const before = { ...env };
  // readline does not edit its line on a dumb terminal, and the test's terminal is not one.
  const changes = { ...unset(COLOR_VARIABLES), ...(env.TERM === 'dumb' && { TERM: 'xterm' }), ...given };
  assign(env, changes);
  const undo = (): void => {
    owner.env = env;
    assign(env, unset(Object.getOwnPropertyNames(env).filter((name) => !Object.hasOwn(before, name))));
    assign(env, before);
  };
  return { variables: { ...before, ...changes }, undo };
}

function setArguments(args: readonly string[]): Undo {
  const { argv } = process;
  const before = argv.splice(0, Infinity, argv[0], argv[1] ?? 'program', ...args);
  return () => (process.argv = argv).splice(0, Infinity, ...before);
}

function keepDirectory(): Undo {
  const directory = process.cwd();
  // The program may have removed the folder that it went to, and a worker thread cannot change its own.
  return () => attempt(() => process.chdir(directory));
}

/** What `stderr`, `defaults` and `showErrors` have set. */
function keepConsoleSettings(): Undo {
  const { toStderr, adaptsEverything, overrides, table } = state;
  const views = [...errorViews];
  state.overrides = [...overrides];
  return () => {
    Object.assign(state, { toStderr, adaptsEverything, overrides, table });
    errorViews.splice(0, Infinity, ...views);
  };
}

function setDecision(args: readonly string[]): Undo {
  const { flags, chosen } = decision;
  decision.chosen = undefined;
  setFlags(readFlags(args, DEFAULT_FLAGS));
  return () => {
    // Workers are told what `setFlags` finds, and a flag there would undo the chosen mode.
    decision.chosen = undefined;
    setFlags(chosen ?? flags);
    Object.assign(decision, { flags, chosen });
  };
}

/**
 * Starts the process anew with `args` and `given`. It returns the variables that count for the program's streams:
 * those that were given and those that the program sets, so that its output is the same on a laptop and in CI.
 */
export function invoke(args: readonly string[], given: Variables): { env: Variables; undo: Undo } {
  const changed = processes().map((owner) => setVariables(owner, given));
  const steps = [keepDirectory(), keepConsoleSettings(), setDecision(args)];
  const undo = undoing([...steps, ...changed.map(({ undo }) => undo), setArguments(args)]);
  const [{ variables: inherited }] = changed;
  const get = (_: object, name: string): string | undefined =>
    name in given || process.env[name] !== inherited[name] ? process.env[name] : undefined;
  return { env: new Proxy({}, { get }), undo };
}
