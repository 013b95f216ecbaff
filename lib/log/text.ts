import { disarm } from '../core/escapes/disarm';
import { parseSpec, type Spec } from '../core/sgr/spec';
import { defuse } from '../core/target/ci';
import { CANVASES, canvasOf } from '../core/text/canvas';
import { draw, styleText } from '../core/text/render';
import { checkChoice } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import { stderr, stdout } from '../kernel/host/process';
import type { ColorLevel } from '../kernel/sgr/level';
import { colorDepth, knownLevel } from '../kernel/target/levels';
import type { Destination, LogEntry, Transformer } from './entry';
import { fieldsAsText } from './fields';
import { GOES_TO_STDERR, kindOf, MASK_NAMES, type Mask } from './levels';

/** A spec, or a function from text to a string or styled value. */
export type Coloring = Spec | ((text: string) => unknown);

/** The colour of each kind of entry, and of the parts before a message. */
export type ColorMap = { -readonly [Name in keyof typeof Mask]?: Coloring | undefined } & {
  /** The colour of the group. */
  GROUP?: Coloring | undefined;
  /** The colour of the time. */
  TIME?: Coloring | undefined;
};

/** The colours of text entries. */
export interface TextOptions {
  /** A spec or a function for each kind of entry, and for `GROUP` and `TIME`. */
  colorMap?: ColorMap | undefined;
  /** `false` for no colours on any stream. A map is read as `colorMap`. */
  colors?: boolean | ColorMap | undefined;
  /** Colours on every stream. */
  forceColors?: boolean | undefined;
}

type Painter = (text: string, level: ColorLevel) => string;
type Painters = Record<keyof ColorMap, Painter>;

const DEFAULT_COLORS: Required<ColorMap> = {
  ERROR: 'logError',
  WARN: 'logWarn',
  SUCCESS: 'logSuccess',
  LOG: 'logLog',
  INFO: 'logInfo',
  DEBUG: 'logDebug',
  VERBOSE: 'logVerbose',
  GROUP: 'logGroup',
  TIME: 'logTime',
};

export const INDENT = '  ';

/** A message comes with only those links that its place shows. */
const KEEPING_LINKS = CANVASES.map(({ target }) => canvasOf({ ...target, links: true }));

export function painterFor(coloring: Coloring): Painter {
  if (typeof coloring === 'function') return (text, level) => draw(coloring(text), KEEPING_LINKS[level]);
  const style = parseSpec(coloring);
  return (text, level) => styleText(text, style, KEEPING_LINKS[level]);
}

function paintersFor(colorMap: ColorMap): Partial<Painters> {
  const entries = Object.entries(colorMap).filter(([, coloring]) => coloring !== undefined);
  const names = Object.keys(DEFAULT_COLORS);
  return Object.fromEntries(
    entries.map(([name, coloring]) => [checkChoice('A colorMap key', name, names), painterFor(coloring)]),
  );
}

/** The key of the method by which a logger learns the level to draw messages at. */
export const LEVEL_FOR = Symbol('levelFor');

/** Writes each entry as `[time] [group] [LEVEL] message`. */
export class TextTransformer implements Transformer {
  private painters = paintersFor(DEFAULT_COLORS) as Painters;
  private colors = true;
  private forceColors = false;

  constructor(options: TextOptions = {}) {
    this.setOptions(options);
  }

  /** Changes the options that are given. */
  setOptions(options: TextOptions): void {
    warnOfTypos('TextTransformer', options, ['colorMap', 'colors', 'forceColors']);
    const { colorMap, colors = this.colors, forceColors = this.forceColors } = options;
    this.painters = { ...this.painters, ...paintersFor({ ...(typeof colors === 'object' && colors), ...colorMap }) };
    this.colors = Boolean(colors);
    this.forceColors = forceColors;
  }

  [LEVEL_FOR](streamLevel: ColorLevel): ColorLevel {
    if (this.forceColors) return streamLevel || colorDepth();
    return this.colors ? streamLevel : 0;
  }

  /** With no destination, it draws for the standard stream that the entry would go to. */
  format(entry: LogEntry, destination?: Destination): string {
    const { timestamp, group, levelText, levelNumeric, message } = entry;
    const level = this[LEVEL_FOR](
      destination?.level ?? knownLevel(levelNumeric & GOES_TO_STDERR ? stderr() : stdout()),
    );
    const { TIME, GROUP } = this.painters;
    // A caller may bring a label of its own, which takes the colour of its level.
    const kind = MASK_NAMES.includes(levelText) ? levelText : (MASK_NAMES[kindOf(levelNumeric)] ?? 'LOG');
    const paint = this.painters[kind];

    let text = '';
    if (timestamp) text += `[${TIME(disarm(timestamp, 'none'), level)}] `;
    if (group) text += `[${GROUP(disarm(group, 'none'), level)}] `;
    if (levelText !== 'LOG' && destination?.labels !== false)
      text += `[${paint(kind === levelText ? kind : disarm(String(levelText), 'none'), level)}] `;
    const indent = timestamp || group || destination?.labels !== false ? INDENT : '';
    // The links that are left by now came from styled values.
    const safe = disarm(String(message), 'all');
    text += destination?.isStyled ? safe : paint(safe, level);
    const fields = destination?.fields;
    if (fields) text = text.replace(/\n|$/, (end) => painterFor('muted')(fieldsAsText(fields), level) + end);
    return `${defuse(indent && text.includes('\n') ? text.replaceAll('\n', `\n${indent}`) : text, {})}\n`;
  }
}
