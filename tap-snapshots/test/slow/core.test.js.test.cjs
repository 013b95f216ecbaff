/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/slow/core.test.js > TAP > the public names and types of every entry > ttytint-core 1`] = `

InitOptions:
  adapt?: boolean | undefined
  always? never?: string | undefined
Level: one of 0 1 2 3
MethodStyles:
  format? parameters?: Spec | undefined
  params?: Readonly<Record<number, Spec | ParamStyle<Spec>>> | undefined
Mode: one of "always" "auto" "never"
Parser:
  (modes: Modes, option: FlagNames, argv: string[]): Mode
Spec: one of "bgBlack" "bgBlackBright" "bgBlue" "bgBlueBright" "bgCyan" "bgCyanBright" "bgGray" "bgGreen" "bgGreenBright" "bgGrey" "bgMagenta" "bgMagentaBright" "bgNormal" "bgRed" "bgRedBright" "bgWhite" "bgWhiteBright" "bgYellow" "bgYellowBright" "black" "blackBright" "blink" "blink2" "blue" "blueBright" "bold" "bright" "conceal" "crossed" "cyan" "cyanBright" "dim" "doubleUnderline" "encircle" "faint" "frame" "gray" "green" "greenBright" "grey" "hidden" "inverse" "italic" "magenta" "magentaBright" "normal" "overline" "plain" "red" "redBright" "reset" "reverse" "strike" "strikethrough" "underline" "underlineBlack" "underlineBlackBright" "underlineBlue" "underlineBlueBright" "underlineCurly" "underlineCyan" "underlineCyanBright" "underlineDashed" "underlineDotted" "underlineDouble" "underlineGray" "underlineGreen" "underlineGreenBright" "underlineGrey" "underlineMagenta" "underlineMagentaBright" "underlineRed" "underlineRedBright" "underlineWhite" "underlineWhiteBright" "underlineYellow" "underlineYellowBright" "underscore" "white" "whiteBright" "yellow" "yellowBright" number readonly (number | (string & {}) | StyleName)[] string & {}
StyleTable:
  debug? error? info? log? warn?: MethodStyles<Spec> | undefined
Styled:
  ansi256 bgAnsi256 underlineAnsi256: (index: Amount) => Styled
  bg: Backgrounds<Styled>
  bgBlack bgBlackBright bgBlue bgBlueBright bgCyan bgCyanBright bgGray bgGreen bgGreenBright bgGrey bgMagenta bgMagentaBright bgNormal bgRed bgRedBright bgWhite bgWhiteBright bgYellow bgYellowBright black blackBright blink blink2 blue blueBright bold bright conceal crossed cyan cyanBright dim doubleUnderline encircle faint frame gray green greenBright grey hidden inverse italic magenta magentaBright normal overline plain red redBright reset reverse strike strikethrough underline underlineBlack underlineBlackBright underlineBlue underlineBlueBright underlineCurly underlineCyan underlineCyanBright underlineDashed underlineDotted underlineDouble underlineGray underlineGreen underlineGreenBright underlineGrey underlineMagenta underlineMagentaBright underlineRed underlineRedBright underlineWhite underlineWhiteBright underlineYellow underlineYellowBright underscore white whiteBright yellow yellowBright: Styled
  bgHex hex underlineHex: (hex: string) => Styled
  bgRgb rgb underlineRgb: (red: Amount, green: Amount, blue: Amount) => Styled
  color: (spec: Spec) => Styled
  toJSON: () => unknown
  toString: () => string
  valueOf: { (isColored: boolean): string; (): Styled; }
WriteOptions:
  callback?: ((text: string, error?: Error | undefined) => void) | undefined
  stream: Writable
ansi: (value: unknown, ...values: unknown[]) => Styled
default:
  (option?: InitOption | undefined, parser?: Parser | null | undefined, force?: boolean | undefined): Ttytint
  ansi: (value: unknown, ...values: unknown[]) => Styled
  defaults: Defaults<Optional<ByMethod<MethodStyles<Spec>>>>
  format: Format
  join: (values: Iterable<unknown>, separator?: unknown) => Styled
  levelOf: (stream?: object | undefined) => ColorLevel
  mode: Mode
  parser: ((_modes?: Modes | null | undefined, option?: FlagNames | null | undefined, argv?: readonly string[] | undefined) => Mode) & { modes: Modes; option: Required<FlagNames>; } & Modes
  render: (value: unknown, where?: ColorLevel | Writable | undefined) => string
  restore: () => void
  stderr: (redirect?: boolean | undefined) => boolean
  strip: (text: string | Styled) => string
  write: Write
defaults: Defaults<Optional<ByMethod<MethodStyles<Spec>>>>
format: Format
join: (values: Iterable<unknown>, separator?: unknown) => Styled
levelOf: (stream?: object | undefined) => ColorLevel
parser: ((_modes?: Modes | null | undefined, option?: FlagNames | null | undefined, argv?: readonly string[] | undefined) => Mode) & { modes: Modes; option: Required<FlagNames>; } & Modes
render: (value: unknown, where?: ColorLevel | Writable | undefined) => string
restore: () => void
stderr: (redirect?: boolean | undefined) => boolean
strip: (text: string | Styled) => string
write: Write
`

exports[`test/slow/core.test.js > TAP > the public names and types of every entry > ttytint-core/auto 1`] = `

auto: () => void
`

exports[`test/slow/core.test.js > TAP > the public names and types of every entry > ttytint-core/auto/stderr 1`] = `

auto: () => void
`

exports[`test/slow/core.test.js > TAP > the public names and types of every entry > ttytint-core/style 1`] = `

AnsiColors Color ColorName: one of "bgBlack" "bgBlackBright" "bgBlue" "bgBlueBright" "bgCyan" "bgCyanBright" "bgGray" "bgGreen" "bgGreenBright" "bgGrey" "bgMagenta" "bgMagentaBright" "bgRed" "bgRedBright" "bgWhite" "bgWhiteBright" "bgYellow" "bgYellowBright" "black" "blackBright" "blue" "blueBright" "cyan" "cyanBright" "gray" "green" "greenBright" "grey" "magenta" "magentaBright" "red" "redBright" "white" "whiteBright" "yellow" "yellowBright"
AnsiStyles: one of "bold" "dim" "hidden" "inverse" "italic" "overline" "reset" "strikethrough" "underline" "visible"
Ansis:
  (...text: unknown[]): string
  ansi ansi256 bg bgAnsi bgAnsi256 fg underlineAnsi256: (index: Amount) => Styler<never>
  bgBlack bgBlackBright bgBlue bgBlueBright bgCyan bgCyanBright bgGray bgGreen bgGreenBright bgGrey bgMagenta bgMagentaBright bgNormal bgRed bgRedBright bgWhite bgWhiteBright bgYellow bgYellowBright black blackBg blackBright blackBrightBg blink blink2 blue blueBg blueBright blueBrightBg bold bright conceal crossed cyan cyanBg cyanBright cyanBrightBg defaultBg dim doubleUnderline encircle faint frame gray grayBg green greenBg greenBright greenBrightBg grey greyBg hidden inverse italic magenta magentaBg magentaBright magentaBrightBg normal normalBg overline plain red redBg redBright redBrightBg reset reverse strike strikethrough underline underlineBlack underlineBlackBright underlineBlue underlineBlueBright underlineCurly underlineCyan underlineCyanBright underlineDashed underlineDotted underlineDouble underlineGray underlineGreen underlineGreenBright underlineGrey underlineMagenta underlineMagentaBright underlineRed underlineRedBright underlineWhite underlineWhiteBright underlineYellow underlineYellowBright underscore visible white whiteBg whiteBright whiteBrightBg yellow yellowBg yellowBright yellowBrightBg: Styler<never>
  bgHex hex underlineHex: (hex: string) => Styler<never>
  bgRgb rgb underlineRgb: (red: Amount, green: Amount, blue: Amount) => Styler<never>
  close open: string
  color: (spec: Spec) => Styler<never>
  extend: <Name extends string>(styles: Readonly<Record<Name, Spec | CodePair>>) => Styler<WithBackgrounds<Name>>
  isSupported: () => boolean
  level: ColorLevel
  link: (url: string, text?: string | undefined) => string
  strip: (text: string) => string
  style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
BackgroundColor BackgroundColorName: one of "bgBlack" "bgBlackBright" "bgBlue" "bgBlueBright" "bgCyan" "bgCyanBright" "bgGray" "bgGreen" "bgGreenBright" "bgGrey" "bgMagenta" "bgMagentaBright" "bgRed" "bgRedBright" "bgWhite" "bgWhiteBright" "bgYellow" "bgYellowBright"
Chalk: new (options?: Options | undefined) => Styler<never>
ChalkInstance:
  (...text: unknown[]): string
  (the 103 names above): Styler<never>
  ansi ansi256 bg bgAnsi bgAnsi256 fg underlineAnsi256: (index: Amount) => Styler<never>
  bgHex hex underlineHex: (hex: string) => Styler<never>
  bgRgb rgb underlineRgb: (red: Amount, green: Amount, blue: Amount) => Styler<never>
  close open: string
  color: (spec: Spec) => Styler<never>
  extend: <Name extends string>(styles: Readonly<Record<Name, Spec | CodePair>>) => Styler<WithBackgrounds<Name>>
  isSupported: () => boolean
  level: ColorLevel
  link: (url: string, text?: string | undefined) => string
  strip: (text: string) => string
  style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
ColorInfo: one of ColorSupport false
ColorSupport:
  has16m has256 hasBasic: boolean
  level: ColorLevel
ColorSupportLevel: one of 0 1 2 3
ForegroundColor ForegroundColorName: one of "black" "blackBright" "blue" "blueBright" "cyan" "cyanBright" "gray" "green" "greenBright" "grey" "magenta" "magentaBright" "red" "redBright" "white" "whiteBright" "yellow" "yellowBright"
ModifierName Modifiers: one of "bold" "dim" "hidden" "inverse" "italic" "overline" "reset" "strikethrough" "underline"
Options:
  level?: ColorLevel | undefined
Styler:
  (...text: unknown[]): string
  (the 103 names above): Styler<Added>
  ansi ansi256 bg bgAnsi bgAnsi256 fg underlineAnsi256: (index: Amount) => Styler<Added>
  bgHex hex underlineHex: (hex: string) => Styler<Added>
  bgRgb rgb underlineRgb: (red: Amount, green: Amount, blue: Amount) => Styler<Added>
  close open: string
  color: (spec: Spec) => Styler<Added>
  extend: <Name extends string>(styles: Readonly<Record<Name, Spec | CodePair>>) => Styler<Added | WithBackgrounds<Name>>
  isSupported: () => boolean
  level: ColorLevel
  link: (url: string, text?: string | undefined) => string
  strip: (text: string) => string
  style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
UnderlineColorName: one of "underlineBlack" "underlineBlackBright" "underlineBlue" "underlineBlueBright" "underlineCyan" "underlineCyanBright" "underlineGray" "underlineGreen" "underlineGreenBright" "underlineGrey" "underlineMagenta" "underlineMagentaBright" "underlineRed" "underlineRedBright" "underlineWhite" "underlineWhiteBright" "underlineYellow" "underlineYellowBright"
ansi ansi256 bg bgAnsi bgAnsi256 fg underlineAnsi256: (index: Amount) => Styler<never>
backgroundColorNames backgroundColors: readonly ("bgBlack" | "bgRed" | "bgGreen" | "bgYellow" | "bgBlue" | "bgMagenta" | "bgCyan" | "bgWhite" | "bgBlackBright" | "bgRedBright" | "bgGreenBright" | "bgYellowBright" | "bgBlueBright" | "bgMagentaBright" | "bgCyanBright" | "bgWhiteBright" | "bgGray" | "bgGrey")[]
bgBlack bgBlackBright bgBlue bgBlueBright bgCyan bgCyanBright bgGray bgGreen bgGreenBright bgGrey bgMagenta bgMagentaBright bgNormal bgRed bgRedBright bgWhite bgWhiteBright bgYellow bgYellowBright black blackBg blackBright blackBrightBg blink blink2 blue blueBg blueBright blueBrightBg bold bright chalkStderr conceal crossed cyan cyanBg cyanBright cyanBrightBg defaultBg dim doubleUnderline encircle faint frame gray grayBg green greenBg greenBright greenBrightBg grey greyBg hidden inverse italic magenta magentaBg magentaBright magentaBrightBg normal normalBg overline plain red redBg redBright redBrightBg reset reverse strike strikethrough underline underlineBlack underlineBlackBright underlineBlue underlineBlueBright underlineCurly underlineCyan underlineCyanBright underlineDashed underlineDotted underlineDouble underlineGray underlineGreen underlineGreenBright underlineGrey underlineMagenta underlineMagentaBright underlineRed underlineRedBright underlineWhite underlineWhiteBright underlineYellow underlineYellowBright underscore visible white whiteBg whiteBright whiteBrightBg yellow yellowBg yellowBright yellowBrightBg: Styler<never>
bgHex hex underlineHex: (hex: string) => Styler<never>
bgRgb rgb underlineRgb: (red: Amount, green: Amount, blue: Amount) => Styler<never>
color: (spec: Spec) => Styler<never>
colorNames colors: readonly ColorName[]
default:
  (...text: unknown[]): string
  Ansis: new (level?: number | AnsisOptions | undefined) => Styler<never>
  Chalk: new (options?: Options | undefined) => Styler<never>
  ansi ansi256 bg bgAnsi bgAnsi256 fg underlineAnsi256: (index: Amount) => Styler<never>
  backgroundColorNames backgroundColors: readonly ("bgBlack" | "bgRed" | "bgGreen" | "bgYellow" | "bgBlue" | "bgMagenta" | "bgCyan" | "bgWhite" | "bgBlackBright" | "bgRedBright" | "bgGreenBright" | "bgYellowBright" | "bgBlueBright" | "bgMagentaBright" | "bgCyanBright" | "bgWhiteBright" | "bgGray" | "bgGrey")[]
  bgBlack bgBlackBright bgBlue bgBlueBright bgCyan bgCyanBright bgGray bgGreen bgGreenBright bgGrey bgMagenta bgMagentaBright bgNormal bgRed bgRedBright bgWhite bgWhiteBright bgYellow bgYellowBright black blackBg blackBright blackBrightBg blink blink2 blue blueBg blueBright blueBrightBg bold bright chalkStderr conceal crossed cyan cyanBg cyanBright cyanBrightBg default defaultBg dim doubleUnderline encircle faint frame gray grayBg green greenBg greenBright greenBrightBg grey greyBg hidden inverse italic magenta magentaBg magentaBright magentaBrightBg normal normalBg overline plain red redBg redBright redBrightBg reset reverse strike strikethrough underline underlineBlack underlineBlackBright underlineBlue underlineBlueBright underlineCurly underlineCyan underlineCyanBright underlineDashed underlineDotted underlineDouble underlineGray underlineGreen underlineGreenBright underlineGrey underlineMagenta underlineMagentaBright underlineRed underlineRedBright underlineWhite underlineWhiteBright underlineYellow underlineYellowBright underscore visible white whiteBg whiteBright whiteBrightBg yellow yellowBg yellowBright yellowBrightBg: Styler<never>
  bgHex hex underlineHex: (hex: string) => Styler<never>
  bgRgb rgb underlineRgb: (red: Amount, green: Amount, blue: Amount) => Styler<never>
  close open: string
  color: (spec: Spec) => Styler<never>
  colorNames colors: readonly ColorName[]
  extend: <Name extends string>(styles: Readonly<Record<Name, Spec | CodePair>>) => Styler<WithBackgrounds<Name>>
  foregroundColorNames foregroundColors: readonly ForegroundColorName[]
  isSupported: () => boolean
  level: ColorLevel
  link: (url: string, text?: string | undefined) => string
  modifierNames modifiers: readonly ("reset" | "bold" | "dim" | "italic" | "underline" | "overline" | "inverse" | "hidden" | "strikethrough")[]
  strip: (text: string) => string
  style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
  supportsColor supportsColorStderr: false | ColorSupport
  underlineColorNames: readonly ("underlineBlack" | "underlineRed" | "underlineGreen" | "underlineYellow" | "underlineBlue" | "underlineMagenta" | "underlineCyan" | "underlineWhite" | "underlineBlackBright" | "underlineRedBright" | "underlineGreenBright" | "underlineYellowBright" | "underlineBlueBright" | "underlineMagentaBright" | "underlineCyanBright" | "underlineWhiteBright" | "underlineGray" | "underlineGrey")[]
extend: <Name extends string>(styles: Readonly<Record<Name, Spec | CodePair>>) => Styler<WithBackgrounds<Name>>
foregroundColorNames foregroundColors: readonly ForegroundColorName[]
isSupported: () => boolean
link: (url: string, text?: string | undefined) => string
modifierNames modifiers: readonly ("reset" | "bold" | "dim" | "italic" | "underline" | "overline" | "inverse" | "hidden" | "strikethrough")[]
strip: (text: string) => string
style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
supportsColor supportsColorStderr: false | ColorSupport
underlineColorNames: readonly ("underlineBlack" | "underlineRed" | "underlineGreen" | "underlineYellow" | "underlineBlue" | "underlineMagenta" | "underlineCyan" | "underlineWhite" | "underlineBlackBright" | "underlineRedBright" | "underlineGreenBright" | "underlineYellowBright" | "underlineBlueBright" | "underlineMagentaBright" | "underlineCyanBright" | "underlineWhiteBright" | "underlineGray" | "underlineGrey")[]
`
