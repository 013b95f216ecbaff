import { lazy, memoize } from '../base/cache';
import {
  ATTRIBUTES,
  attributeCode,
  BACKGROUND,
  type Code,
  colorCode,
  DEFAULT_FONT,
  EVERY_SGR,
  groupClosedBy,
  type Layer,
  LINK,
  LINK_END,
  openCode,
  RARE_ATTRIBUTES,
  sgr,
  TEXT,
  UNDERLINE,
  UNKNOWN,
} from '../sgr/codes';
import { BRIGHT, type Color } from '../sgr/color';
import type { ColorLevel } from '../sgr/level';
import { paletteColor, rgbColor } from '../sgr/make-color';
import { NO_PEN, type Pen, withCodes, withoutGroups } from '../sgr/pen';

/** Terminals ignore far shorter links, and reopening a longer one on every line could take quadratic time. */
const LONGEST_LINK = 8192;
const LONGEST_UNKNOWN = 32;

/** One instruction of an SGR sequence: a parameter, with those that belong to it. */
interface Step {
  readonly parameters: string;
  readonly starts?: Code;
  readonly ends?: number;
  /** Terminals may read more into it than `starts` and `ends` say. */
  readonly isUnknown?: boolean;
}

/** What a style or link sequence does to the pen. */
export class Effect {
  readonly isLink: boolean;
  /** The groups that it closes. */
  readonly ends: number = 0;
  /** The codes that it leaves open. */
  readonly starts: Pen = NO_PEN;
  private readonly sequence: string;
  private readonly steps: readonly Step[];
  private readonly lowered: (string | undefined)[] = [''];

  constructor(sequence: string, steps: readonly Step[], isLink: boolean) {
    this.sequence = sequence;
    this.steps = steps;
    this.isLink = isLink;
    for (const { parameters, starts, ends = 0, isUnknown } of steps) {
      this.ends |= ends;
      this.starts = starts ? withCodes(this.starts, [starts]) : withoutGroups(this.starts, ends);
      if (isUnknown) this.starts = withCodes(this.starts, [unknownCode(starts ? '' : parameters)]);
    }
  }

  applyTo(pen: Pen): Pen {
    return withCodes(this.ends ? withoutGroups(pen, this.ends) : pen, this.starts);
  }

  /** The sequence with its colours lowered; the very same text if none needs it. */
  at(level: ColorLevel): string {
    return (this.lowered[level] ??= this.lower(level));
  }

  /** The sequence without any part that conceals text. */
  get revealed(): string {
    const kept = this.steps.map(({ parameters }) => parameters).filter((step) => !/^0*8(?::|$)/.test(step));
    return kept.length === this.steps.length ? this.sequence : kept.length === 0 ? '' : sgr(kept.join(';'));
  }

  private lower(level: ColorLevel): string {
    let isChanged = false;
    const kept: string[] = [];
    for (const { parameters, starts } of this.steps) {
      const open = starts && openCode(starts, level, this.starts);
      if (open === undefined || open === starts?.open) {
        kept.push(parameters);
      } else {
        isChanged = true;
        if (open) kept.push(open.slice(2, -1));
      }
    }
    if (!isChanged) return this.sequence;
    return kept.length === 0 ? '' : sgr(kept.join(';'));
  }
}

/** The effect of one finished sequence, or null if it is neither a style nor a link. */
export const effectOf: (sequence: string) => Effect | null = memoize((sequence: string) => {
  const parameters = /^(?:\x1b\[|\x9b)([\d:;]*)m$/.exec(sequence)?.[1];
  if (parameters !== undefined) return new Effect(sequence, readSteps(parameters.split(';')), false);

  const link = /^(?:\x1b\]|\x9d)8;[^;]*;([^\x07\x1b\x9c]?)/.exec(sequence);
  if (!link) return null;
  const starts = {
    open: sequence.length > LONGEST_LINK ? '' : sequence,
    close: LINK_END,
    group: LINK,
    color: undefined,
  };
  return new Effect(sequence, [link[1] ? { parameters: '', starts } : { parameters: '', ends: LINK }], true);
});

const closerOf = lazy(() => {
  const closers = new Map<number, number>(Object.values({ ...ATTRIBUTES, ...RARE_ATTRIBUTES }));
  for (let font = 1; font <= 9; font++) closers.set(DEFAULT_FONT + font, DEFAULT_FONT);
  return closers;
});

/** Of superscript, proportional spacing and the ideogram marks, whose openers are unknown codes. */
const OTHER_CLOSERS = [50, 65, 75];

function unknownCode(parameters: string): Code {
  const open = parameters === '' || parameters.length > LONGEST_UNKNOWN ? '' : sgr(parameters);
  return { open, close: sgr(0), group: UNKNOWN, color: undefined };
}

function readSteps(parameters: readonly string[]): Step[] {
  const steps: Step[] = [];
  for (let index = 0; index < parameters.length; ) {
    let step = parameters[index++];
    if (isColorIntroducer(Number(step))) {
      const length = Number.parseInt(parameters[index], 10) === 2 ? 5 : 3;
      while (index < parameters.length && step.split(/[:;]/, length).length < length) step += `;${parameters[index++]}`;
    }
    steps.push(readStep(step));
  }
  return steps;
}

function isColorIntroducer(parameter: number): boolean {
  return parameter === TEXT + 8 || parameter === BACKGROUND + 8 || parameter === UNDERLINE + 8;
}

function readStep(parameters: string): Step {
  const [first, ...rest] = parameters.split(/[:;]/).map(Number);
  if (isColorIntroducer(first)) {
    const color = readColor(rest);
    if (color === undefined) return { parameters, isUnknown: true };
    const isMixed = parameters.includes(':') && parameters.includes(';');
    return { parameters, starts: colorCode(color, (first - 8) as Layer), isUnknown: isMixed };
  }
  // Only underline has kinds, as in `4:3`.
  if (/^0*4:\d$/.test(parameters)) {
    const closer = ATTRIBUTES.underline[1];
    return rest[0] === 0
      ? { parameters, ends: groupClosedBy(closer) }
      : { parameters, starts: attributeCode(`4:${rest[0]}`, closer) };
  }
  return rest.length > 0 ? { parameters, isUnknown: true } : { parameters, ...readParameter(first) };
}

function readParameter(parameter: number): Omit<Step, 'parameters'> {
  if (parameter === 0) return { ends: EVERY_SGR };
  for (const layer of [TEXT, BACKGROUND] as const) {
    const offset = parameter - layer;
    if (offset >= 0 && offset < 8) return { starts: colorCode(offset, layer) };
    if (offset >= 60 && offset < 68) return { starts: colorCode(offset - 60 + BRIGHT, layer) };
  }
  const closer = closerOf().get(parameter);
  if (closer !== undefined) return { starts: attributeCode(parameter, closer) };
  const ends = groupClosedBy(parameter);
  return { ends, isUnknown: ends === 0 && !OTHER_CLOSERS.includes(parameter) };
}

function readColor([form, ...values]: number[]): Color | undefined {
  if (values.some((value) => value > 255)) return undefined;
  if (form === 5 && values.length > 0) return paletteColor(values[0]);
  if (form !== 2 || values.length < 3) return undefined;
  // The colon form may name a colour space first.
  const [red, green, blue] = values.length > 3 ? values.slice(1) : values;
  return rgbColor(red, green, blue);
}
