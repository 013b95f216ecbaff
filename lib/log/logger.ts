import { StreamTarget } from '../core/target/target';
import { CANVASES, canvasOf } from '../core/text/canvas';
import { sanitize } from '../core/text/sanitize';
import { deferred } from '../core/text/styled';
import { checkCount, checkString, mismatch } from '../kernel/base/errors';
import { type ColorLevel, NO_COLOR } from '../kernel/sgr/level';
import { knownLevel } from '../kernel/target/levels';
import { inspectValue } from '../kernel/text/inspection';
import { styledError } from './errors/styled-error';
import { type Fields, withFields } from './fields';
import { GOES_TO_STDERR, kindOf, type LevelName, MASK_NAMES, Mask, type MaskName, readLevel } from './levels';
import { messageOf } from './message';
import { type LoggerOptions, type Settings, settle } from './settings';
import { type Coloring, INDENT, LEVEL_FOR, painterFor, TextTransformer } from './text';

const LEVEL_METHODS = MASK_NAMES.map((name) => name.toLowerCase() as Lowercase<MaskName>);

const FILE_CANVAS = canvasOf(CANVASES[NO_COLOR].target, sanitize);
/** For a transformer other than the text one, which does its own escaping. */
const DATA_CANVAS = { ...CANVASES[NO_COLOR], boundsJson: true };
const indentOfEntry = (): number => INDENT.length;

function checkGroup(group: string | null): string | null {
  return group === null ? null : checkString('group', group);
}

/**
 * A logger that writes entries as `[time] [group] [LEVEL] message`. The methods named after levels take the arguments
 * of `console.log`, and return the first.
 * @example
 * const { Logger } = require('ttytint/log');
 * new Logger({ group: 'server' }).info('listening on %d', 8080);
 */
export class Logger<Output = string> {
  /** One object for a logger and all its children. */
  private family: { settings: Settings };
  private group: string | null;
  private fields: Fields | undefined;

  constructor(options: LoggerOptions<Output> = {}) {
    this.family = { settings: settle(options) };
    this.group = checkGroup(options.group ?? null);
    this.bindMethods();
  }

  /**
   * Changes the options that are passed. Apart from `group`, they also change for the logger's parent and children. A
   * new level is announced in an entry, unless the logger has no time, group or labels.
   */
  setOptions(options: LoggerOptions<Output>): void {
    const before = this.family.settings;
    const group = checkGroup(options.group === undefined ? this.group : options.group);
    const { mask } = (this.family.settings = settle(options, before));
    this.group = group;
    if (mask === before.mask || this.isPlain()) return;
    this.info('Log levels enabled: %s', MASK_NAMES.filter((name) => mask & Mask[name]).join(', '));
  }

  /**
   * Returns a logger with the same destinations and level. Its group is added to this one's after a `:`, and its
   * entries also have `fields`.
   */
  child(group: string | null, fields?: Fields): Logger<Output> {
    if (fields !== undefined && (typeof fields !== 'object' || fields === null || Array.isArray(fields))) {
      throw new TypeError(mismatch('fields', 'an object', fields));
    }
    const child: Logger<Output> = Object.assign(Object.create(Object.getPrototypeOf(this)), this);
    child.group = [this.group, checkGroup(group)].filter(Boolean).join(':') || null;
    child.fields = fields ? { ...this.fields, ...fields } : this.fields;
    child.bindMethods();
    return child;
  }

  /** Writes an ERROR entry to stderr, and returns the first argument. */
  error<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.family.settings.enabled & Mask.ERROR) this.write(Mask.ERROR, ...args);
    return args[0];
  }

  /** Writes a WARN entry to stderr, and returns the first argument. */
  warn<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.family.settings.enabled & Mask.WARN) this.write(Mask.WARN, ...args);
    return args[0];
  }

  /** Writes a SUCCESS entry, and returns the first argument. */
  success<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.family.settings.enabled & Mask.SUCCESS) this.write(Mask.SUCCESS, ...args);
    return args[0];
  }

  /** Writes a LOG entry, which has no label, and returns the first argument. */
  log<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.family.settings.enabled & Mask.LOG) this.write(Mask.LOG, ...args);
    return args[0];
  }

  /** Writes an INFO entry, and returns the first argument. */
  info<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.family.settings.enabled & Mask.INFO) this.write(Mask.INFO, ...args);
    return args[0];
  }

  /** Writes a DEBUG entry, and returns the first argument. */
  debug<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.family.settings.enabled & Mask.DEBUG) this.write(Mask.DEBUG, ...args);
    return args[0];
  }

  /** Writes a VERBOSE entry, and returns the first argument. */
  verbose<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.family.settings.enabled & Mask.VERBOSE) this.write(Mask.VERBOSE, ...args);
    return args[0];
  }

  /** Writes one value at the given level, in a colour and a style of its own. */
  print(
    message: unknown,
    logLevel: number | LevelName = Mask.LOG,
    color?: Coloring | null,
    style?: Coloring | null,
  ): void {
    const level = readLevel(logLevel);
    const mask = level && 1 << kindOf(level);
    const [inner, outer] = [color, style].map((coloring) => painterFor(coloring ?? []));
    if (!(this.family.settings.enabled & mask)) return;
    const painted = deferred((show, at) => outer(inner(show(message), at), at));
    this.send(mask, [painted], color !== undefined && color !== null);
  }

  /** Returns a value as text, nested down to `depth`, with `padding` spaces before each line. */
  formatTypes(value: unknown, padding = 0, depth = 3): string {
    const text = typeof value === 'string' ? value : inspectValue(value, { depth });
    return text.replace(/^/gm, ' '.repeat(checkCount('padding', padding)));
  }

  /** Writes an error at the ERROR level, with its stack, properties and causes. */
  formatError(error: unknown): void {
    if (this.family.settings.enabled & Mask.ERROR) this.send(Mask.ERROR, [styledError(error)], true);
  }

  /** So that `promise.catch(log.error)` works, as it does with the console. */
  private bindMethods(): void {
    for (const name of LEVEL_METHODS) this[name] = Object.getPrototypeOf(this)[name].bind(this);
  }

  /** With no time, group or labels there is no entry to forge, and the output is the program's own. */
  private isPlain(): boolean {
    const { hasTime, labels } = this.family.settings;
    return !hasTime && !labels && !this.group;
  }

  /** The arguments are spread so that a call at a disabled level never has to make an array of them. */
  private write(mask: number, ...args: unknown[]): void {
    this.send(mask, args, false);
  }

  /** A place that throws costs the others nothing. Its error comes when they all have the entry. */
  private send(mask: number, args: readonly unknown[], isStyled: boolean): void {
    const { settings } = this.family;
    const { group, fields } = this;
    const timestamp = settings.clock();
    let failures: unknown[] | undefined;
    for (const route of settings.routes) {
      if (!((route.mask ?? settings.mask) & mask)) continue;
      try {
        const { stream, write } = mask & GOES_TO_STDERR ? route.err : route.out;
        const transformer = route.transformer ?? settings.transformer;
        const level = stream ? knownLevel(stream) : 0;
        const message =
          transformer instanceof TextTransformer
            ? this.textOf(args, stream, transformer[LEVEL_FOR](level))
            : messageOf(args, DATA_CANVAS, false);
        const entry = { group, levelNumeric: mask, levelText: MASK_NAMES[kindOf(mask)], message, timestamp };
        write(
          transformer.format(fields ? withFields(entry, fields) : entry, {
            level,
            labels: settings.labels,
            fields,
            isStyled,
          }) as never,
        );
      } catch (error) {
        failures ??= [error];
      }
    }
    if (failures) throw failures[0];
  }

  private textOf(args: readonly unknown[], stream: object | undefined, level: ColorLevel): string {
    const isPlain = this.isPlain();
    const canvas = stream
      ? canvasOf(new StreamTarget(stream, level, isPlain ? undefined : indentOfEntry), sanitize)
      : FILE_CANVAS;
    return messageOf(args, canvas, !isPlain);
  }
}
