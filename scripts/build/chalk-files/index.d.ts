type BaseColor = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white';

declare namespace chalk {
  /** 0 is plain, 1 sixteen colours, 2 the 256 palette, 3 truecolor. */
  type Level = 0 | 1 | 2 | 3;
  /** The name of a text colour. */
  type ForegroundColor = BaseColor | `${BaseColor}Bright` | 'gray' | 'grey';
  /** The name of a background. */
  type BackgroundColor = `bg${Capitalize<ForegroundColor>}`;
  /** The name of a colour for the underline. */
  type UnderlineColor = `underline${Capitalize<ForegroundColor>}`;
  /** The name of a kind of underline. */
  type UnderlineKind = `underline${'Double' | 'Curly' | 'Dotted' | 'Dashed'}`;
  /** The name of a text colour or a background. */
  type Color = ForegroundColor | BackgroundColor;
  /** The name of an attribute. */
  type Modifiers =
    | 'reset'
    | 'bold'
    | 'dim'
    | 'italic'
    | 'underline'
    | 'overline'
    | 'inverse'
    | 'hidden'
    | 'strikethrough'
    | UnderlineKind;
  /** Makes an instance with a level of its own. */
  type Instance = new (options?: Options) => Chalk;

  /** The options of an instance. */
  interface Options {
    /** Without it, the instance follows the colour decision for stdout. */
    level?: Level;
  }

  /** What a stream can show. */
  interface ColorSupport {
    /** Its level. */
    level: Level;
    /** Whether it has sixteen colours. */
    hasBasic: boolean;
    /** Whether it has the palette. */
    has256: boolean;
    /** Whether it has truecolor. */
    has16m: boolean;
  }

  /** Styles its arguments, joined by spaces, or a template. */
  type ChalkFunction = (...text: unknown[]) => string;

  /** A styler. Each name gives another, with that style added. */
  interface Chalk extends ChalkFunction, Readonly<Record<UnderlineKind | UnderlineColor, Chalk>> {
    /** Makes an instance with a level of its own. */
    Instance: Instance;
    /** Follows the colour decision until it is set. */
    level: Level;
    /** Gives no text at all when colour is off. */
    readonly visible: this;
    /** Makes the text free of other styles. */
    readonly reset: this;
    /** Makes the text bold. */
    readonly bold: this;
    /** Makes the text dim. */
    readonly dim: this;
    /** Makes the text italic. */
    readonly italic: this;
    /** Makes the text underlined. */
    readonly underline: this;
    /** Makes the text overlined. */
    readonly overline: this;
    /** Makes the text inverse. */
    readonly inverse: this;
    /** Makes the text hidden. */
    readonly hidden: this;
    /** Makes the text struck through. */
    readonly strikethrough: this;
    /** Makes the text black. */
    readonly black: this;
    /** Makes the background black. */
    readonly bgBlack: this;
    /** Makes the text red. */
    readonly red: this;
    /** Makes the background red. */
    readonly bgRed: this;
    /** Makes the text green. */
    readonly green: this;
    /** Makes the background green. */
    readonly bgGreen: this;
    /** Makes the text yellow. */
    readonly yellow: this;
    /** Makes the background yellow. */
    readonly bgYellow: this;
    /** Makes the text blue. */
    readonly blue: this;
    /** Makes the background blue. */
    readonly bgBlue: this;
    /** Makes the text magenta. */
    readonly magenta: this;
    /** Makes the background magenta. */
    readonly bgMagenta: this;
    /** Makes the text cyan. */
    readonly cyan: this;
    /** Makes the background cyan. */
    readonly bgCyan: this;
    /** Makes the text white. */
    readonly white: this;
    /** Makes the background white. */
    readonly bgWhite: this;
    /** Makes the text gray. */
    readonly gray: this;
    /** Makes the background gray. */
    readonly bgGray: this;
    /** Makes the text grey. */
    readonly grey: this;
    /** Makes the background grey. */
    readonly bgGrey: this;
    /** Makes the text bright black. */
    readonly blackBright: this;
    /** Makes the background bright black. */
    readonly bgBlackBright: this;
    /** Makes the text bright red. */
    readonly redBright: this;
    /** Makes the background bright red. */
    readonly bgRedBright: this;
    /** Makes the text bright green. */
    readonly greenBright: this;
    /** Makes the background bright green. */
    readonly bgGreenBright: this;
    /** Makes the text bright yellow. */
    readonly yellowBright: this;
    /** Makes the background bright yellow. */
    readonly bgYellowBright: this;
    /** Makes the text bright blue. */
    readonly blueBright: this;
    /** Makes the background bright blue. */
    readonly bgBlueBright: this;
    /** Makes the text bright magenta. */
    readonly magentaBright: this;
    /** Makes the background bright magenta. */
    readonly bgMagentaBright: this;
    /** Makes the text bright cyan. */
    readonly cyanBright: this;
    /** Makes the background bright cyan. */
    readonly bgCyanBright: this;
    /** Makes the text bright white. */
    readonly whiteBright: this;
    /** Makes the background bright white. */
    readonly bgWhiteBright: this;
    /** A text colour, by hex digits. */
    hex(color: string): this;
    /** A background, by hex digits. */
    bgHex(color: string): this;
    /** A text colour, by its CSS name. */
    keyword(color: string): this;
    /** A background, by its CSS name. */
    bgKeyword(color: string): this;
    /** A text colour, by channels from 0 to 255. */
    rgb(red: number, green: number, blue: number): this;
    /** A background, by channels from 0 to 255. */
    bgRgb(red: number, green: number, blue: number): this;
    /** A text colour, by degrees and percentages. */
    hsl(hue: number, saturation: number, lightness: number): this;
    /** A background, by degrees and percentages. */
    bgHsl(hue: number, saturation: number, lightness: number): this;
    /** A text colour, by degrees and percentages. */
    hsv(hue: number, saturation: number, value: number): this;
    /** A background, by degrees and percentages. */
    bgHsv(hue: number, saturation: number, value: number): this;
    /** A text colour, by degrees and percentages. */
    hwb(hue: number, whiteness: number, blackness: number): this;
    /** A background, by degrees and percentages. */
    bgHwb(hue: number, whiteness: number, blackness: number): this;
    /** A text colour, by its SGR parameter, such as 31 for red. */
    ansi(code: number): this;
    /** A background, by its SGR parameter, such as 31 for red. */
    bgAnsi(code: number): this;
    /** A text colour, by its place in the palette. */
    ansi256(index: number): this;
    /** A background, by its place in the palette. */
    bgAnsi256(index: number): this;
    /** A colour for the underline, by hex digits. */
    underlineHex(color: string): this;
    /** A colour for the underline, by channels from 0 to 255. */
    underlineRgb(red: number, green: number, blue: number): this;
    /** A colour for the underline, by its place in the palette. */
    underlineAnsi256(index: number): this;
  }
}

/** The styler for stdout. */
declare const chalk: chalk.Chalk & {
  /** What stdout can show, or `false` where colour is off. */
  supportsColor: chalk.ColorSupport | false;
  /** The styler for stderr. */
  stderr: chalk.Chalk & { supportsColor: chalk.ColorSupport | false };
  /** Only a type, for `typeof chalk.Level`. */
  Level: chalk.Level;
  /** Only a type, for `typeof chalk.Color`. */
  Color: chalk.Color;
  /** Only a type, for `typeof chalk.ForegroundColor`. */
  ForegroundColor: chalk.ForegroundColor;
  /** Only a type, for `typeof chalk.BackgroundColor`. */
  BackgroundColor: chalk.BackgroundColor;
  /** Only a type, for `typeof chalk.Modifiers`. */
  Modifiers: chalk.Modifiers;
};

export = chalk;
