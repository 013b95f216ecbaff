import { checkChoice, mismatch } from '../base/errors';
import {
  afterSnapshot,
  commandLine,
  environment,
  isTerminal,
  parentRequest,
  stdout,
  tellWorkers,
} from '../host/process';
import { shared } from '../host/shared';
import type { ColorLevel } from '../sgr/level';
import { decide, depthOf, type Explanation } from './decision';
import { EMULATED_REASON, emulatedLevel } from './emulation';
import { DEFAULT_FLAGS, MODES, type Mode, type Request, readFlags } from './flags';

interface Decision {
  flags: Request;
  /** The mode set in code, which outranks the flags. */
  chosen: Request | undefined;
  /** The level of a pipe and of a terminal. Reading the environment for each line would be slow. */
  levels: [pipe?: ColorLevel, terminal?: ColorLevel];
  /** Goes up whenever a level that was handed out may no longer hold. */
  epoch: number;
  hasToldWorkers: boolean;
}

/** The state of the colour decision, which all copies share. */
export const decision = shared('decision', (): Decision => {
  const flags = readFlags(commandLine(), DEFAULT_FLAGS);
  const hasToldWorkers = flags.source !== undefined;
  if (hasToldWorkers) tellWorkers(flags);
  afterSnapshot(() => setFlags(readFlags(commandLine(), DEFAULT_FLAGS)));
  return { flags, chosen: undefined, levels: [], epoch: 0, hasToldWorkers };
});

/** How often the program has asked for the environment to be read again. Themes then read their variables too. */
export const readings = { count: 0 };

/** What the flags, the program or the parent thread ask for. */
export function currentRequest(): Request {
  const { chosen, flags } = decision;
  return chosen ?? (flags.source ? flags : (parentRequest<Request>() ?? flags));
}

/** Has the levels worked out again when they are next needed. */
export function forgetLevels(): void {
  decision.levels = [];
  decision.epoch++;
}

function requestChanged(): void {
  forgetLevels();
  const request = decision.chosen ?? decision.flags;
  decision.hasToldWorkers ||= request.source !== undefined;
  if (decision.hasToldWorkers) tellWorkers(request);
}

/** Puts newly read flags in force. A mode set in code stands unless they ask for something. */
export function setFlags(flags: Request): void {
  decision.flags = flags;
  if (flags.source) decision.chosen = undefined;
  requestChanged();
}

/** The mode in force. */
export function getMode(): Mode {
  return currentRequest().mode;
}

/** Sets the mode in code, which outranks the flags. */
export function setMode(value: Mode): void {
  const mode = checkChoice('mode', value, Object.values(MODES));
  decision.chosen = { ...currentRequest(), mode, source: `mode is set to ${mode}` };
  requestChanged();
}

/** The level of a terminal, or of any other stream. */
export function levelWhen(onTerminal: boolean): ColorLevel {
  return (decision.levels[onTerminal ? 1 : 0] ??= decide(currentRequest(), onTerminal, environment).level);
}

/** The level of `stream` without reading the environment again, for the paths that run once per line. */
export function knownLevel(stream: object): ColorLevel {
  return emulatedLevel(stream) ?? levelWhen(isTerminal(stream));
}

/** The level that colour has when it is on. */
export function colorDepth(): ColorLevel {
  return depthOf(currentRequest(), environment);
}

/** The level of a stream and the reason for it, from the environment as it is now. */
export function explain(stream: object = stdout()): Explanation {
  if (Object(stream) !== stream) throw new TypeError(mismatch('stream', 'a stream', stream));
  readings.count++;
  const level = emulatedLevel(stream);
  if (level !== undefined) return { level, reason: EMULATED_REASON };
  const onTerminal = isTerminal(stream);
  const explanation = decide(currentRequest(), onTerminal, environment);
  if (explanation.level !== levelWhen(onTerminal)) forgetLevels();
  return explanation;
}

/** Returns the colour level of a stream, which is stdout by default. It reads the environment again. */
export function levelOf(stream?: object): ColorLevel {
  return explain(stream).level;
}
