import { isTerminal } from '../../kernel/host/process';
import type { ColorLevel } from '../../kernel/sgr/level';
import { findColumns, findLinks, findUnicode } from './abilities';
import { reportedColumns } from './columns';
import type { Emulation } from './emulation';
import { emulationOf } from './emulation';
import { type Placement, placedIn, type Surroundings, surroundingsOf } from './surroundings';

/** Whether a screen is dark or light. */
export type Background = 'dark' | 'light';

/** What a stream can show. Styled values and blocks are drawn for the target of their stream. */
export interface Target {
  /** The colour level: 0 is no colour, 1 is 16 colours, 2 is 256 colours and 3 is truecolor. */
  readonly level: ColorLevel;
  /** The width of a line, which is `Infinity` for a pipe or file. */
  readonly columns: number;
  /** Whether links are written. */
  readonly links: boolean;
  /** Whether borders, bars and marks may go beyond ASCII. */
  readonly unicode: boolean;
  /** Whether rows may be redrawn, as a spinner needs. It does not affect how a value is drawn. */
  readonly live?: boolean;
  /** Whether the screen is dark or light, if that is known. The default is the background of the process's terminal. */
  readonly background?: Background | undefined;
}

/** A target as drawing sees it. */
export interface DrawingTarget extends Target, Placement {
  /** Links are written, but nothing says that the reader can follow them, so a fallback shows too. */
  readonly guessesLinks?: boolean;
  /** The styles may be taken out later, so whatever the plain text needs in their place is written too. */
  readonly mayLoseColor?: boolean;
  /** Missing where no stream is known. */
  readonly isTerminal?: boolean;
  /** The exact colour behind the text, in place of `background`. Version 0.3.0 reads it by this name. */
  readonly ground?: number;
}

/** The target of a stream for one write. Most lines need only the level, so the rest is found on demand. */
export class StreamTarget implements DrawingTarget {
  declare readonly level: ColorLevel;
  declare private readonly stream: object;
  declare private readonly indent: (() => number) | undefined;
  declare private readonly emulation: Emulation | undefined;
  declare private linking: { readonly value: boolean; readonly isGuess?: boolean } | undefined;

  /** `indent` gives the columns that the writer takes off each line. */
  constructor(stream: object, level: ColorLevel, indent?: () => number) {
    this.level = level;
    this.stream = stream;
    this.indent = indent;
    this.emulation = emulationOf(stream);
    this.linking = this.emulation && { value: this.emulation.links };
  }

  get columns(): number {
    const { value } = findColumns(this.surroundings.env, isTerminal(this.stream), reportedColumns(this.stream));
    return Math.max(1, value - (this.indent?.() ?? 0));
  }

  get links(): boolean {
    return (this.linking ??= findLinks(this.surroundings.env, this.level, isTerminal(this.stream))).value;
  }

  get guessesLinks(): boolean {
    return this.links && this.linking?.isGuess === true;
  }

  get unicode(): boolean {
    return this.emulation?.unicode ?? findUnicode(this.surroundings.env).value;
  }

  get background(): Background | undefined {
    return this.emulation?.background;
  }

  get isTerminal(): boolean {
    return isTerminal(this.stream);
  }

  get surroundings(): Surroundings {
    return surroundingsOf(this.stream);
  }

  get isEmulated(): boolean {
    return placedIn(this.surroundings).isEmulated;
  }
}

/** The target that is known by its level alone. */
export function bareTarget(level: ColorLevel): Target {
  return { level, columns: Infinity, links: level > 0, unicode: true };
}

/** A plain copy of a target, so that its fields are found once and not at each use. */
export function snapshotOf(target: DrawingTarget): DrawingTarget {
  const { level, columns, links, unicode, guessesLinks, mayLoseColor, background, ground } = target;
  const { isTerminal, surroundings, isEmulated } = target;
  return {
    level,
    columns,
    links,
    unicode,
    guessesLinks,
    mayLoseColor,
    background,
    ground,
    isTerminal,
    surroundings,
    isEmulated,
  };
}
