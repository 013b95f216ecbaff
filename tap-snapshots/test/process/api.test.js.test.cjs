/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint 1`] = `

Explanation:
  level: Level
  reason: string
InitOptions:
  adapt?: boolean | undefined
  always? never?: string | undefined
Level: one of 0 1 2 3
LinkOptions:
  fallback?: boolean | undefined
MethodStyles:
  format? parameters?: Spec | undefined
  params?: Readonly<Record<number, Spec | ParamStyle>> | undefined
Mode: one of "always" "auto" "never"
Parser:
  (modes: Modes, option: FlagNames, argv: string[]): Mode
Spec: one of number readonly (string | number)[] string
StyleTable:
  debug? error? info? log? warn?: MethodStyles | undefined
Styled:
  ansi256 bgAnsi256: (index: number) => Styled
  bg: Backgrounds<Styled>
  bgBlack bgBlackBright bgBlue bgBlueBright bgCyan bgCyanBright bgGray bgGreen bgGreenBright bgGrey bgMagenta bgMagentaBright bgNormal bgRed bgRedBright bgWhite bgWhiteBright bgYellow bgYellowBright black blackBright blink blue blueBright bold bright conceal crossed cyan cyanBright dim doubleUnderline encircle faint frame gray green greenBright grey hidden inverse italic magenta magentaBright normal overline red redBright reset reverse safe strike strikethrough underline underscore white whiteBright yellow yellowBright: Styled
  bgHex hex: (hex: string) => Styled
  bgRgb rgb: (red: number, green: number, blue: number) => Styled
  color: (spec: Spec) => Styled
  link: (url: string | { readonly href: string; }, options?: LinkOptions | undefined) => Styled
  toJSON: () => unknown
  toString: () => string
Target:
  columns: number
  level: Level
  links unicode: boolean
Where: one of 0 1 2 3 Partial<Target> Writable
WriteOptions:
  callback?: ((text: string, error?: Error | undefined) => void) | undefined
  stream: Writable
adapt: (text: string | Styled, level: Level) => string
ansi: { (strings: TemplateStringsArray, ...values: unknown[]): Styled; (value: unknown): Styled; }
attributes: Record<"bright" | "dim" | "italic" | "underline" | "blink" | "reverse", number>
background foreground: Record<Name, number>
colors: Name[]
console: Readonly<Record<"log" | "info" | "warn" | "error" | "debug", ConsoleFunction>> & { keys: ("log" | "info" | "warn" | "error")[]; }
default:
  (option?: InitOption | undefined, parser?: Parser | null | undefined, force?: boolean | undefined): Ttytint
  adapt: (text: string | Styled, level: Level) => string
  ansi: { (strings: TemplateStringsArray, ...values: unknown[]): Styled; (value: unknown): Styled; }
  attributes: Record<"bright" | "dim" | "italic" | "underline" | "blink" | "reverse", number>
  background foreground: Record<Name, number>
  colors: Name[]
  console: Readonly<Record<"log" | "info" | "warn" | "error" | "debug", ConsoleFunction>> & { keys: ("log" | "info" | "warn" | "error")[]; }
  defaultStyles: DefaultTable
  defaults: (styles?: StyleTable | null | undefined, option?: InitOption | undefined, parse?: Parser | null | undefined, force?: boolean | undefined) => () => void
  explain: (stream?: object | undefined) => Explanation
  format: { (test: () => unknown, format?: unknown, ...args: unknown[]): string; (format?: unknown, ...args: unknown[]): string; }
  join: (values: Iterable<unknown>, separator?: unknown) => Styled
  keys: ("log" | "info" | "warn" | "error")[]
  levelOf: (stream?: object | undefined) => Level
  map: Record<Name, Name>
  mode: Mode
  modes: Modes
  parser: ((_modes?: Modes | null | undefined, option?: FlagNames | null | undefined, argv?: readonly string[] | undefined) => Mode) & { modes: Modes; option: { always: string; never: string; }; } & Modes
  render: (value: unknown, where?: Where | undefined) => string
  restore revert: () => void
  stderr: (redirect?: boolean | undefined) => boolean
  stringify: (value: unknown, code: string | number, attribute?: string | number | null | undefined, tag?: string | undefined) => string
  strip: (text: string | Styled) => string
  styles: ((table?: StyleTable | undefined) => StyleTable) & DefaultTable
  targetOf: (stream?: object | undefined) => Target
  toConsoleArgs: (...args: unknown[]) => unknown[]
  write: { (stream: Writable, format?: unknown, ...args: unknown[]): Promise<string>; (options: WriteOptions, format?: unknown, ...args: unknown[]): void; }
defaultStyles: DefaultTable
defaults: (styles?: StyleTable | null | undefined, option?: InitOption | undefined, parse?: Parser | null | undefined, force?: boolean | undefined) => () => void
explain: (stream?: object | undefined) => Explanation
format: { (test: () => unknown, format?: unknown, ...args: unknown[]): string; (format?: unknown, ...args: unknown[]): string; }
join: (values: Iterable<unknown>, separator?: unknown) => Styled
keys: ("log" | "info" | "warn" | "error")[]
levelOf: (stream?: object | undefined) => Level
map: Record<Name, Name>
modes: Modes
parser: ((_modes?: Modes | null | undefined, option?: FlagNames | null | undefined, argv?: readonly string[] | undefined) => Mode) & { modes: Modes; option: { always: string; never: string; }; } & Modes
render: (value: unknown, where?: Where | undefined) => string
restore revert: () => void
stderr: (redirect?: boolean | undefined) => boolean
stringify: (value: unknown, code: string | number, attribute?: string | number | null | undefined, tag?: string | undefined) => string
strip: (text: string | Styled) => string
styles: ((table?: StyleTable | undefined) => StyleTable) & DefaultTable
targetOf: (stream?: object | undefined) => Target
toConsoleArgs: (...args: unknown[]) => unknown[]
write: { (stream: Writable, format?: unknown, ...args: unknown[]): Promise<string>; (options: WriteOptions, format?: unknown, ...args: unknown[]): void; }
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/blocks 1`] = `

Align: one of "center" "left" "right"
BorderName: one of "ascii" "line" "none" "round"
BoxOptions:
  align?: Align | undefined
  border?: BorderName | undefined
  padding?: number | readonly [vertical: number, horizontal: number] | undefined
  style?: Spec | undefined
  title?: unknown
  width?: number | undefined
Column:
  align?: Align | undefined
  format?: ((value: any, row: Row) => unknown) | undefined
  key?: string | number | undefined
  max? min?: number | undefined
  overflow?: "wrap" | "truncate" | undefined
  style?: Spec | undefined
  title?: unknown
ListOptions:
  marker?: "number" | Styled | (string & {}) | ((index: number) => unknown) | undefined
TableOptions:
  border?: BorderName | "markdown" | undefined
  columns?: readonly (string | Column<Row>)[] | undefined
  head?: boolean | readonly unknown[] | undefined
  width?: number | undefined
TreeNode:
  children?: Iterable<string | number | Styled | TreeNode> | null | undefined
  label: unknown
box: (content: unknown, options?: BoxOptions | undefined) => Styled
list: (items: Iterable<unknown>, options?: ListOptions | undefined) => Styled
rule: (title?: unknown) => Styled
table: <Row extends object>(rows: Iterable<Row>, options?: TableOptions<Row> | undefined) => Styled
tree: (root: TreeNode) => Styled
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/build 1`] = `

ConstantOptions:
  prefix?: string | undefined
  strip?: boolean | undefined
defines: (options?: ConstantOptions | undefined) => Record<string, string>
globals: (options?: ConstantOptions | undefined) => Record<string, "readonly">
plugin: (constantOptions?: ConstantOptions | undefined) => Plugin
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/build/eslint 1`] = `

default:
  languageOptions: { globals: Record<string, "readonly">; }
languageOptions: { globals: Record<string, "readonly">; }
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/build/fallback 1`] = `

`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/build/fallback/strip 1`] = `

`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/build/types 1`] = `

`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/control 1`] = `

apply: (tags: readonly string[], content: string) => string
clear: { down: string; up: string; screen: string; toLineEnd: string; toLineStart: string; line: string; }
color: { background: LayerCodes; bg: LayerCodes; set: (foreground?: ColorValue | undefined, behind?: ColorValue | undefined) => string; bright: Readonly<Record<"black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white", string>>; setHex(hex: string): string; setRgb(rgb: Rgb): string; set256(index: number): string; black: string; red: string; green: string; yellow: string; blue: string; magenta: string; cyan: string; white: string; gray: string; grey: string; default: string; }
cursor: { up: (count?: number | undefined) => string; down: (count?: number | undefined) => string; right: (count?: number | undefined) => string; left: (count?: number | undefined) => string; nextLine: (count?: number | undefined) => string; prevLine: (count?: number | undefined) => string; toColumn: (column?: number | undefined) => string; to: (column?: number | undefined, row?: number | undefined) => string; move: (columns?: number | undefined, rows?: number | undefined) => string; position: string; save: string; restore: string; hide: string; show: string; home: string; default: string; block: string; underline: string; bar: string; blinking: { block: string; underline: string; bar: string; }; }
style: { no: { double: { underline: string; }; rapid: { blink: string; }; bold: string; dim: string; italic: string; underline: string; overline: string; inverse: string; blink: string; frame: string; encircle: string; conceal: string; strike: string; fraktur: string; }; reset: string; normal: string; reveal: string; font0: string; font2: string; font1: string; font3: string; font4: string; font7: string; font8: string; font9: string; font5: string; font6: string; double: { underline: string; }; rapid: { blink: string; }; bold: string; dim: string; italic: string; underline: string; overline: string; inverse: string; blink: string; frame: string; encircle: string; conceal: string; strike: string; fraktur: string; }
terminal: { scrollUp: (count?: number | undefined) => string; scrollDown: (count?: number | undefined) => string; reset: string; clear: string; beep: string; }
toAnsiCode: (rgb: { readonly red: number; readonly green: number; readonly blue: number; }) => string
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/gradient 1`] = `

Gradient:
  (text: unknown): string
  value: (text: unknown) => Styled
GradientMaker:
  (...stops: Stop[]): Gradient
  (stops: readonly Stop[], options?: GradientOptions | undefined): Gradient
GradientOptions:
  hsvSpin?: HueSpin | undefined
  interpolation?: "oklab" | "rgb" | "hsv" | undefined
Stop: one of number string
gradient multilineGradient: GradientMaker
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/inject 1`] = `

inject: () => () => void
remove: () => void
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/layout 1`] = `

Fragment:
  ansi256 bgAnsi256: (index: number) => Styled
  bg: Backgrounds<Styled>
  bgBlack bgBlackBright bgBlue bgBlueBright bgCyan bgCyanBright bgGray bgGreen bgGreenBright bgGrey bgMagenta bgMagentaBright bgNormal bgRed bgRedBright bgWhite bgWhiteBright bgYellow bgYellowBright black blackBright blink blue blueBright bold bright conceal crossed cyan cyanBright dim doubleUnderline encircle faint frame gray green greenBright grey hidden inverse italic magenta magentaBright normal overline red redBright reset reverse safe strike strikethrough underline underscore white whiteBright yellow yellowBright: Styled
  bgHex hex: (hex: string) => Styled
  bgRgb rgb: (red: number, green: number, blue: number) => Styled
  build: (level?: Level | undefined) => string
  color: (spec: Spec) => Styled
  link: (url: string | { readonly href: string; }, options?: LinkOptions | undefined) => Styled
  toJSON: () => unknown
  toString: () => string
Size:
  columns rows: number
Text: one of Styled number string
TruncateOptions:
  ellipsis?: Ellipsis | undefined
  position?: Position | undefined
WrapOptions:
  hard? trim?: boolean | undefined
color modifier: (spec: Spec, ...children: unknown[]) => Fragment
container: (...children: unknown[]) => Fragment
fixed: (columns: number, bias: "start" | "end", ...children: unknown[]) => Fragment
ifElse: (condition: unknown, ifTrue: unknown, ifFalse?: unknown) => Fragment
pad: (count: number, separator?: string | undefined) => Fragment
padLeft padRight: <Given extends Text[]>(columns: Columns, ...parts: Given) => Laid<Given>
provide: <Value>(value: Value, builder: (value: Value) => unknown) => Fragment
size: (text: Text) => Size
slice: <Given extends Text>(text: Given, start?: number | undefined, end?: number | undefined) => Laid<[Given]>
truncate: <Given extends Text, Ellipsis extends Text = string>(text: Given, columns?: Columns, options?: TruncateOptions<Ellipsis> | undefined) => Laid<[Given, Ellipsis]>
width: (text: Text) => number
wrap: <Given extends Text>(text: Given, columns?: Columns, options?: WrapOptions | undefined) => Laid<[Given]>
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/log 1`] = `

AnsiLogger Logger:
  child: (group: string | null, fields?: Readonly<Record<string, unknown>> | undefined) => Logger<Output>
  debug error info log success verbose warn: <Args extends unknown[]>(...args: Args) => Args[0]
  formatError: (error: unknown) => void
  formatTypes: (value: unknown, padding?: number | undefined, depth?: number | undefined) => string
  print: (message: unknown, logLevel?: number | LevelName | undefined, color?: Coloring | null | undefined, style?: Coloring | null | undefined) => void
  setOptions: (options: LoggerOptions<Output>) => void
ColorMap:
  DEBUG? ERROR? GROUP? INFO? LOG? SUCCESS? TIME? VERBOSE? WARN?: Coloring | undefined
Destination:
  fields?: Readonly<Record<string, unknown>> | undefined
  isStyled?: boolean | undefined
  labels: boolean
  level: Level
IdentityTransformer:
  format: (entry: LogEntry) => LogEntry
JSONTransformer:
  format: (entry: LogEntry) => string
Level: Readonly<{ SILENT: 0; ERROR: 1; WARN: 3; SUCCESS: 7; LOG: 15; INFO: 31; DEBUG: 63; VERBOSE: 127; }>
LevelName: one of "DEBUG" "ERROR" "INFO" "LOG" "SILENT" "SUCCESS" "VERBOSE" "WARN" "debug" "error" "info" "log" "silent" "success" "verbose" "warn"
LogEntry:
  group timestamp: string | null
  levelNumeric: number
  levelText: "ERROR" | "WARN" | "SUCCESS" | "LOG" | "INFO" | "DEBUG" | "VERBOSE"
  message: string
LogFile:
  close: () => void
  write: (entry: unknown) => void
LoggerOptions:
  also?: readonly (Writable | Place)[] | undefined
  group?: string | null | undefined
  labels?: boolean | undefined
  logLevel?: number | LevelName | undefined
  outputters?: { out?: Outputter<Output> | undefined; err?: Outputter<Output> | undefined; } | undefined
  timeformat?: TimeFormat | undefined
  transformer?: Transformer<Output> | undefined
Mask: Readonly<{ ERROR: 1; WARN: 2; SUCCESS: 4; LOG: 8; INFO: 16; DEBUG: 32; VERBOSE: 64; }>
Place:
  logLevel?: number | LevelName | undefined
  to: Outputter<any>
  transformer?: Transformer<unknown> | undefined
TextOptions:
  colorMap?: Partial<Record<"ERROR" | "WARN" | "SUCCESS" | "LOG" | "INFO" | "DEBUG" | "VERBOSE" | "GROUP" | "TIME", Coloring>> | undefined
  colors?: boolean | Partial<Record<"ERROR" | "WARN" | "SUCCESS" | "LOG" | "INFO" | "DEBUG" | "VERBOSE" | "GROUP" | "TIME", Coloring>> | undefined
  forceColors?: boolean | undefined
TextTransformer:
  format: (entry: LogEntry, destination?: Destination | undefined) => string
  setOptions: ({ colorMap, colors, forceColors }: TextOptions) => void
Transformer:
  format: (entry: LogEntry, destination?: Destination | undefined) => Output
file: (pathOrDescriptor: string | number | { readonly href: string; }) => LogFile
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/markup 1`] = `

Alias: one of Format number readonly (string | number)[] string
Format:
  backgroundColor? color?: string | number | undefined
  bold? italic? underline?: boolean | undefined
  padLeft? padRight?: number | undefined
Markup:
  (strings: TemplateStringsArray, ...values: unknown[]): Result
  (source: string): Result
MarkupOptions:
  aliases?: Readonly<Record<string, Alias>> | undefined
  delimiters?: Delimiters | undefined
  patternAliases?: PatternAliases | undefined
  post?: ((value: Styled) => Result) | undefined
  pre?: ((source: string) => string) | undefined
createMarkup: <Result = Styled>(options?: MarkupOptions<Result> | undefined) => Markup<Result>
markup: Markup<Styled>
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/named 1`] = `

Aqua AquaBg Aquamarine1 Aquamarine1Bg Aquamarine3 Aquamarine3Bg Black BlackBg Blue Blue1 Blue1Bg Blue3 Blue3Bg BlueBg BlueViolet BlueVioletBg CadetBlue CadetBlueBg Chartreuse1 Chartreuse1Bg Chartreuse2 Chartreuse2Bg Chartreuse3 Chartreuse3Bg Chartreuse4 Chartreuse4Bg CornflowerBlue CornflowerBlueBg Cornsilk1 Cornsilk1Bg Cyan1 Cyan1Bg Cyan2 Cyan2Bg Cyan3 Cyan3Bg DarkBlue DarkBlueBg DarkCyan DarkCyanBg DarkGoldenrod DarkGoldenrodBg DarkGreen DarkGreenBg DarkKhaki DarkKhakiBg DarkMagenta DarkMagentaBg DarkOliveGreen1 DarkOliveGreen1Bg DarkOliveGreen2 DarkOliveGreen2Bg DarkOliveGreen3 DarkOliveGreen3Bg DarkOrange DarkOrange3 DarkOrange3Bg DarkOrangeBg DarkRed DarkRedBg DarkSeaGreen DarkSeaGreen1 DarkSeaGreen1Bg DarkSeaGreen2 DarkSeaGreen2Bg DarkSeaGreen3 DarkSeaGreen3Bg DarkSeaGreen4 DarkSeaGreen4Bg DarkSeaGreenBg DarkSlateGray1 DarkSlateGray1Bg DarkSlateGray2 DarkSlateGray2Bg DarkSlateGray3 DarkSlateGray3Bg DarkTurquoise DarkTurquoiseBg DarkViolet DarkVioletBg DeepPink1 DeepPink1Bg DeepPink2 DeepPink2Bg DeepPink3 DeepPink3Bg DeepPink4 DeepPink4Bg DeepSkyBlue1 DeepSkyBlue1Bg DeepSkyBlue2 DeepSkyBlue2Bg DeepSkyBlue3 DeepSkyBlue3Bg DeepSkyBlue4 DeepSkyBlue4Bg DodgerBlue1 DodgerBlue1Bg DodgerBlue2 DodgerBlue2Bg DodgerBlue3 DodgerBlue3Bg Fuchsia FuchsiaBg Gold1 Gold1Bg Gold3 Gold3Bg Green Green1 Green1Bg Green3 Green3Bg Green4 Green4Bg GreenBg GreenYellow GreenYellowBg Grey Grey0 Grey0Bg Grey100 Grey100Bg Grey11 Grey11Bg Grey15 Grey15Bg Grey19 Grey19Bg Grey23 Grey23Bg Grey27 Grey27Bg Grey3 Grey30 Grey30Bg Grey35 Grey35Bg Grey37 Grey37Bg Grey39 Grey39Bg Grey3Bg Grey42 Grey42Bg Grey46 Grey46Bg Grey50 Grey50Bg Grey53 Grey53Bg Grey54 Grey54Bg Grey58 Grey58Bg Grey62 Grey62Bg Grey63 Grey63Bg Grey66 Grey66Bg Grey69 Grey69Bg Grey7 Grey70 Grey70Bg Grey74 Grey74Bg Grey78 Grey78Bg Grey7Bg Grey82 Grey82Bg Grey84 Grey84Bg Grey85 Grey85Bg Grey89 Grey89Bg Grey93 Grey93Bg GreyBg Honeydew2 Honeydew2Bg HotPink HotPink2 HotPink2Bg HotPink3 HotPink3Bg HotPinkBg IndianRed IndianRed1 IndianRed1Bg IndianRedBg Khaki1 Khaki1Bg Khaki3 Khaki3Bg LightCoral LightCoralBg LightCyan1 LightCyan1Bg LightCyan3 LightCyan3Bg LightGoldenrod1 LightGoldenrod1Bg LightGoldenrod2 LightGoldenrod2Bg LightGoldenrod3 LightGoldenrod3Bg LightGreen LightGreenBg LightPink1 LightPink1Bg LightPink3 LightPink3Bg LightPink4 LightPink4Bg LightSalmon1 LightSalmon1Bg LightSalmon3 LightSalmon3Bg LightSeaGreen LightSeaGreenBg LightSkyBlue1 LightSkyBlue1Bg LightSkyBlue3 LightSkyBlue3Bg LightSlateBlue LightSlateBlueBg LightSlateGrey LightSlateGreyBg LightSteelBlue LightSteelBlue1 LightSteelBlue1Bg LightSteelBlue3 LightSteelBlue3Bg LightSteelBlueBg LightYellow3 LightYellow3Bg Lime LimeBg Magenta1 Magenta1Bg Magenta2 Magenta2Bg Magenta3 Magenta3Bg Maroon MaroonBg MediumOrchid MediumOrchid1 MediumOrchid1Bg MediumOrchid3 MediumOrchid3Bg MediumOrchidBg MediumPurple MediumPurple1 MediumPurple1Bg MediumPurple2 MediumPurple2Bg MediumPurple3 MediumPurple3Bg MediumPurple4 MediumPurple4Bg MediumPurpleBg MediumSpringGreen MediumSpringGreenBg MediumTurquoise MediumTurquoiseBg MediumVioletRed MediumVioletRedBg MistyRose1 MistyRose1Bg MistyRose3 MistyRose3Bg NavajoWhite1 NavajoWhite1Bg NavajoWhite3 NavajoWhite3Bg Navy NavyBg NavyBlue NavyBlueBg Olive OliveBg Orange1 Orange1Bg Orange3 Orange3Bg Orange4 Orange4Bg OrangeRed1 OrangeRed1Bg Orchid Orchid1 Orchid1Bg Orchid2 Orchid2Bg OrchidBg PaleGreen1 PaleGreen1Bg PaleGreen3 PaleGreen3Bg PaleTurquoise1 PaleTurquoise1Bg PaleTurquoise4 PaleTurquoise4Bg PaleVioletRed1 PaleVioletRed1Bg Pink1 Pink1Bg Pink3 Pink3Bg Plum1 Plum1Bg Plum2 Plum2Bg Plum3 Plum3Bg Plum4 Plum4Bg Purple Purple3 Purple3Bg Purple4 Purple4Bg PurpleBg Red Red1 Red1Bg Red3 Red3Bg RedBg RosyBrown RosyBrownBg RoyalBlue1 RoyalBlue1Bg Salmon1 Salmon1Bg SandyBrown SandyBrownBg SeaGreen1 SeaGreen1Bg SeaGreen2 SeaGreen2Bg SeaGreen3 SeaGreen3Bg Silver SilverBg SkyBlue1 SkyBlue1Bg SkyBlue2 SkyBlue2Bg SkyBlue3 SkyBlue3Bg SlateBlue1 SlateBlue1Bg SlateBlue3 SlateBlue3Bg SpringGreen1 SpringGreen1Bg SpringGreen2 SpringGreen2Bg SpringGreen3 SpringGreen3Bg SpringGreen4 SpringGreen4Bg SteelBlue SteelBlue1 SteelBlue1Bg SteelBlue3 SteelBlue3Bg SteelBlueBg Tan TanBg Teal TealBg Thistle1 Thistle1Bg Thistle3 Thistle3Bg Turquoise2 Turquoise2Bg Turquoise4 Turquoise4Bg Violet VioletBg Wheat1 Wheat1Bg Wheat4 Wheat4Bg White WhiteBg Yellow Yellow1 Yellow1Bg Yellow2 Yellow2Bg Yellow3 Yellow3Bg Yellow4 Yellow4Bg YellowBg aliceblue aliceblueBg antiquewhite antiquewhiteBg aqua aquaBg aquamarine aquamarineBg azure azureBg beige beigeBg bgAliceblue bgAntiquewhite bgAqua bgAquamarine bgAquamarine1 bgAquamarine3 bgAzure bgBeige bgBisque bgBlack bgBlackBright bgBlanchedalmond bgBlue bgBlue1 bgBlue3 bgBlueBright bgBlueViolet bgBlueviolet bgBrown bgBurlywood bgCadetBlue bgCadetblue bgChartreuse bgChartreuse1 bgChartreuse2 bgChartreuse3 bgChartreuse4 bgChocolate bgCoral bgCornflowerBlue bgCornflowerblue bgCornsilk bgCornsilk1 bgCrimson bgCyan bgCyan1 bgCyan2 bgCyan3 bgCyanBright bgDarkBlue bgDarkCyan bgDarkGoldenrod bgDarkGreen bgDarkKhaki bgDarkMagenta bgDarkOliveGreen1 bgDarkOliveGreen2 bgDarkOliveGreen3 bgDarkOrange bgDarkOrange3 bgDarkRed bgDarkSeaGreen bgDarkSeaGreen1 bgDarkSeaGreen2 bgDarkSeaGreen3 bgDarkSeaGreen4 bgDarkSlateGray1 bgDarkSlateGray2 bgDarkSlateGray3 bgDarkTurquoise bgDarkViolet bgDarkblue bgDarkcyan bgDarkgoldenrod bgDarkgray bgDarkgreen bgDarkgrey bgDarkkhaki bgDarkmagenta bgDarkolivegreen bgDarkorange bgDarkorchid bgDarkred bgDarksalmon bgDarkseagreen bgDarkslateblue bgDarkslategray bgDarkslategrey bgDarkturquoise bgDarkviolet bgDeepPink1 bgDeepPink2 bgDeepPink3 bgDeepPink4 bgDeepSkyBlue1 bgDeepSkyBlue2 bgDeepSkyBlue3 bgDeepSkyBlue4 bgDeeppink bgDeepskyblue bgDimgray bgDimgrey bgDodgerBlue1 bgDodgerBlue2 bgDodgerBlue3 bgDodgerblue bgFirebrick bgFloralwhite bgForestgreen bgFuchsia bgGainsboro bgGhostwhite bgGold bgGold1 bgGold3 bgGoldenrod bgGray bgGreen bgGreen1 bgGreen3 bgGreen4 bgGreenBright bgGreenYellow bgGreenyellow bgGrey bgGrey0 bgGrey100 bgGrey11 bgGrey15 bgGrey19 bgGrey23 bgGrey27 bgGrey3 bgGrey30 bgGrey35 bgGrey37 bgGrey39 bgGrey42 bgGrey46 bgGrey50 bgGrey53 bgGrey54 bgGrey58 bgGrey62 bgGrey63 bgGrey66 bgGrey69 bgGrey7 bgGrey70 bgGrey74 bgGrey78 bgGrey82 bgGrey84 bgGrey85 bgGrey89 bgGrey93 bgHoneydew bgHoneydew2 bgHotPink bgHotPink2 bgHotPink3 bgHotpink bgIndianRed bgIndianRed1 bgIndianred bgIndigo bgIvory bgKhaki bgKhaki1 bgKhaki3 bgLavender bgLavenderblush bgLawngreen bgLemonchiffon bgLightCoral bgLightCyan1 bgLightCyan3 bgLightGoldenrod1 bgLightGoldenrod2 bgLightGoldenrod3 bgLightGreen bgLightPink1 bgLightPink3 bgLightPink4 bgLightSalmon1 bgLightSalmon3 bgLightSeaGreen bgLightSkyBlue1 bgLightSkyBlue3 bgLightSlateBlue bgLightSlateGrey bgLightSteelBlue bgLightSteelBlue1 bgLightSteelBlue3 bgLightYellow3 bgLightblue bgLightcoral bgLightcyan bgLightgoldenrodyellow bgLightgray bgLightgreen bgLightgrey bgLightpink bgLightsalmon bgLightseagreen bgLightskyblue bgLightslategray bgLightslategrey bgLightsteelblue bgLightyellow bgLime bgLimegreen bgLinen bgMagenta bgMagenta1 bgMagenta2 bgMagenta3 bgMagentaBright bgMaroon bgMediumOrchid bgMediumOrchid1 bgMediumOrchid3 bgMediumPurple bgMediumPurple1 bgMediumPurple2 bgMediumPurple3 bgMediumPurple4 bgMediumSpringGreen bgMediumTurquoise bgMediumVioletRed bgMediumaquamarine bgMediumblue bgMediumorchid bgMediumpurple bgMediumseagreen bgMediumslateblue bgMediumspringgreen bgMediumturquoise bgMediumvioletred bgMidnightblue bgMintcream bgMistyRose1 bgMistyRose3 bgMistyrose bgMoccasin bgNavajoWhite1 bgNavajoWhite3 bgNavajowhite bgNavy bgNavyBlue bgNormal bgOldlace bgOlive bgOlivedrab bgOrange bgOrange1 bgOrange3 bgOrange4 bgOrangeRed1 bgOrangered bgOrchid bgOrchid1 bgOrchid2 bgPaleGreen1 bgPaleGreen3 bgPaleTurquoise1 bgPaleTurquoise4 bgPaleVioletRed1 bgPalegoldenrod bgPalegreen bgPaleturquoise bgPalevioletred bgPapayawhip bgPeachpuff bgPeru bgPink bgPink1 bgPink3 bgPlum bgPlum1 bgPlum2 bgPlum3 bgPlum4 bgPowderblue bgPurple bgPurple3 bgPurple4 bgRebeccapurple bgRed bgRed1 bgRed3 bgRedBright bgRosyBrown bgRosybrown bgRoyalBlue1 bgRoyalblue bgSaddlebrown bgSalmon bgSalmon1 bgSandyBrown bgSandybrown bgSeaGreen1 bgSeaGreen2 bgSeaGreen3 bgSeagreen bgSeashell bgSienna bgSilver bgSkyBlue1 bgSkyBlue2 bgSkyBlue3 bgSkyblue bgSlateBlue1 bgSlateBlue3 bgSlateblue bgSlategray bgSlategrey bgSnow bgSpringGreen1 bgSpringGreen2 bgSpringGreen3 bgSpringGreen4 bgSpringgreen bgSteelBlue bgSteelBlue1 bgSteelBlue3 bgSteelblue bgTan bgTeal bgThistle bgThistle1 bgThistle3 bgTomato bgTurquoise bgTurquoise2 bgTurquoise4 bgViolet bgWheat bgWheat1 bgWheat4 bgWhite bgWhiteBright bgWhitesmoke bgYellow bgYellow1 bgYellow2 bgYellow3 bgYellow4 bgYellowBright bgYellowgreen bisque bisqueBg black blackBg blackBright blackBrightBg blanchedalmond blanchedalmondBg blink blue blueBg blueBright blueBrightBg blueviolet bluevioletBg bold bright brown brownBg burlywood burlywoodBg cadetblue cadetblueBg chalkStderr chartreuse chartreuseBg chocolate chocolateBg conceal coral coralBg cornflowerblue cornflowerblueBg cornsilk cornsilkBg crimson crimsonBg crossed cyan cyanBg cyanBright cyanBrightBg darkblue darkblueBg darkcyan darkcyanBg darkgoldenrod darkgoldenrodBg darkgray darkgrayBg darkgreen darkgreenBg darkgrey darkgreyBg darkkhaki darkkhakiBg darkmagenta darkmagentaBg darkolivegreen darkolivegreenBg darkorange darkorangeBg darkorchid darkorchidBg darkred darkredBg darksalmon darksalmonBg darkseagreen darkseagreenBg darkslateblue darkslateblueBg darkslategray darkslategrayBg darkslategrey darkslategreyBg darkturquoise darkturquoiseBg darkviolet darkvioletBg deeppink deeppinkBg deepskyblue deepskyblueBg defaultBg dim dimgray dimgrayBg dimgrey dimgreyBg dodgerblue dodgerblueBg doubleUnderline encircle faint firebrick firebrickBg floralwhite floralwhiteBg forestgreen forestgreenBg frame fuchsia fuchsiaBg gainsboro gainsboroBg ghostwhite ghostwhiteBg gold goldBg goldenrod goldenrodBg gray grayBg green greenBg greenBright greenBrightBg greenyellow greenyellowBg grey greyBg hidden honeydew honeydewBg hotpink hotpinkBg indianred indianredBg indigo indigoBg inverse italic ivory ivoryBg khaki khakiBg lavender lavenderBg lavenderblush lavenderblushBg lawngreen lawngreenBg lemonchiffon lemonchiffonBg lightblue lightblueBg lightcoral lightcoralBg lightcyan lightcyanBg lightgoldenrodyellow lightgoldenrodyellowBg lightgray lightgrayBg lightgreen lightgreenBg lightgrey lightgreyBg lightpink lightpinkBg lightsalmon lightsalmonBg lightseagreen lightseagreenBg lightskyblue lightskyblueBg lightslategray lightslategrayBg lightslategrey lightslategreyBg lightsteelblue lightsteelblueBg lightyellow lightyellowBg lime limeBg limegreen limegreenBg linen linenBg magenta magentaBg magentaBright magentaBrightBg maroon maroonBg mediumaquamarine mediumaquamarineBg mediumblue mediumblueBg mediumorchid mediumorchidBg mediumpurple mediumpurpleBg mediumseagreen mediumseagreenBg mediumslateblue mediumslateblueBg mediumspringgreen mediumspringgreenBg mediumturquoise mediumturquoiseBg mediumvioletred mediumvioletredBg midnightblue midnightblueBg mintcream mintcreamBg mistyrose mistyroseBg moccasin moccasinBg navajowhite navajowhiteBg navy navyBg normal normalBg oldlace oldlaceBg olive oliveBg olivedrab olivedrabBg orange orangeBg orangered orangeredBg orchid orchidBg overline palegoldenrod palegoldenrodBg palegreen palegreenBg paleturquoise paleturquoiseBg palevioletred palevioletredBg papayawhip papayawhipBg peachpuff peachpuffBg peru peruBg pink pinkBg plum plumBg powderblue powderblueBg purple purpleBg rebeccapurple rebeccapurpleBg red redBg redBright redBrightBg reset reverse rosybrown rosybrownBg royalblue royalblueBg saddlebrown saddlebrownBg salmon salmonBg sandybrown sandybrownBg seagreen seagreenBg seashell seashellBg sienna siennaBg silver silverBg skyblue skyblueBg slateblue slateblueBg slategray slategrayBg slategrey slategreyBg snow snowBg springgreen springgreenBg steelblue steelblueBg strike strikethrough tan tanBg teal tealBg thistle thistleBg tomato tomatoBg turquoise turquoiseBg underline underscore violet violetBg visible wheat wheatBg white whiteBg whiteBright whiteBrightBg whitesmoke whitesmokeBg yellow yellowBg yellowBright yellowBrightBg yellowgreen yellowgreenBg: Styler<Name>
Chalk: new (options?: Options | undefined) => Styler<Name>
Name: one of "Aqua" "AquaBg" "Aquamarine1" "Aquamarine1Bg" "Aquamarine3" "Aquamarine3Bg" "Black" "BlackBg" "Blue" "Blue1" "Blue1Bg" "Blue3" "Blue3Bg" "BlueBg" "BlueViolet" "BlueVioletBg" "CadetBlue" "CadetBlueBg" "Chartreuse1" "Chartreuse1Bg" "Chartreuse2" "Chartreuse2Bg" "Chartreuse3" "Chartreuse3Bg" "Chartreuse4" "Chartreuse4Bg" "CornflowerBlue" "CornflowerBlueBg" "Cornsilk1" "Cornsilk1Bg" "Cyan1" "Cyan1Bg" "Cyan2" "Cyan2Bg" "Cyan3" "Cyan3Bg" "DarkBlue" "DarkBlueBg" "DarkCyan" "DarkCyanBg" "DarkGoldenrod" "DarkGoldenrodBg" "DarkGreen" "DarkGreenBg" "DarkKhaki" "DarkKhakiBg" "DarkMagenta" "DarkMagentaBg" "DarkOliveGreen1" "DarkOliveGreen1Bg" "DarkOliveGreen2" "DarkOliveGreen2Bg" "DarkOliveGreen3" "DarkOliveGreen3Bg" "DarkOrange" "DarkOrange3" "DarkOrange3Bg" "DarkOrangeBg" "DarkRed" "DarkRedBg" "DarkSeaGreen" "DarkSeaGreen1" "DarkSeaGreen1Bg" "DarkSeaGreen2" "DarkSeaGreen2Bg" "DarkSeaGreen3" "DarkSeaGreen3Bg" "DarkSeaGreen4" "DarkSeaGreen4Bg" "DarkSeaGreenBg" "DarkSlateGray1" "DarkSlateGray1Bg" "DarkSlateGray2" "DarkSlateGray2Bg" "DarkSlateGray3" "DarkSlateGray3Bg" "DarkTurquoise" "DarkTurquoiseBg" "DarkViolet" "DarkVioletBg" "DeepPink1" "DeepPink1Bg" "DeepPink2" "DeepPink2Bg" "DeepPink3" "DeepPink3Bg" "DeepPink4" "DeepPink4Bg" "DeepSkyBlue1" "DeepSkyBlue1Bg" "DeepSkyBlue2" "DeepSkyBlue2Bg" "DeepSkyBlue3" "DeepSkyBlue3Bg" "DeepSkyBlue4" "DeepSkyBlue4Bg" "DodgerBlue1" "DodgerBlue1Bg" "DodgerBlue2" "DodgerBlue2Bg" "DodgerBlue3" "DodgerBlue3Bg" "Fuchsia" "FuchsiaBg" "Gold1" "Gold1Bg" "Gold3" "Gold3Bg" "Green" "Green1" "Green1Bg" "Green3" "Green3Bg" "Green4" "Green4Bg" "GreenBg" "GreenYellow" "GreenYellowBg" "Grey" "Grey0" "Grey0Bg" "Grey100" "Grey100Bg" "Grey11" "Grey11Bg" "Grey15" "Grey15Bg" "Grey19" "Grey19Bg" "Grey23" "Grey23Bg" "Grey27" "Grey27Bg" "Grey3" "Grey30" "Grey30Bg" "Grey35" "Grey35Bg" "Grey37" "Grey37Bg" "Grey39" "Grey39Bg" "Grey3Bg" "Grey42" "Grey42Bg" "Grey46" "Grey46Bg" "Grey50" "Grey50Bg" "Grey53" "Grey53Bg" "Grey54" "Grey54Bg" "Grey58" "Grey58Bg" "Grey62" "Grey62Bg" "Grey63" "Grey63Bg" "Grey66" "Grey66Bg" "Grey69" "Grey69Bg" "Grey7" "Grey70" "Grey70Bg" "Grey74" "Grey74Bg" "Grey78" "Grey78Bg" "Grey7Bg" "Grey82" "Grey82Bg" "Grey84" "Grey84Bg" "Grey85" "Grey85Bg" "Grey89" "Grey89Bg" "Grey93" "Grey93Bg" "GreyBg" "Honeydew2" "Honeydew2Bg" "HotPink" "HotPink2" "HotPink2Bg" "HotPink3" "HotPink3Bg" "HotPinkBg" "IndianRed" "IndianRed1" "IndianRed1Bg" "IndianRedBg" "Khaki1" "Khaki1Bg" "Khaki3" "Khaki3Bg" "LightCoral" "LightCoralBg" "LightCyan1" "LightCyan1Bg" "LightCyan3" "LightCyan3Bg" "LightGoldenrod1" "LightGoldenrod1Bg" "LightGoldenrod2" "LightGoldenrod2Bg" "LightGoldenrod3" "LightGoldenrod3Bg" "LightGreen" "LightGreenBg" "LightPink1" "LightPink1Bg" "LightPink3" "LightPink3Bg" "LightPink4" "LightPink4Bg" "LightSalmon1" "LightSalmon1Bg" "LightSalmon3" "LightSalmon3Bg" "LightSeaGreen" "LightSeaGreenBg" "LightSkyBlue1" "LightSkyBlue1Bg" "LightSkyBlue3" "LightSkyBlue3Bg" "LightSlateBlue" "LightSlateBlueBg" "LightSlateGrey" "LightSlateGreyBg" "LightSteelBlue" "LightSteelBlue1" "LightSteelBlue1Bg" "LightSteelBlue3" "LightSteelBlue3Bg" "LightSteelBlueBg" "LightYellow3" "LightYellow3Bg" "Lime" "LimeBg" "Magenta1" "Magenta1Bg" "Magenta2" "Magenta2Bg" "Magenta3" "Magenta3Bg" "Maroon" "MaroonBg" "MediumOrchid" "MediumOrchid1" "MediumOrchid1Bg" "MediumOrchid3" "MediumOrchid3Bg" "MediumOrchidBg" "MediumPurple" "MediumPurple1" "MediumPurple1Bg" "MediumPurple2" "MediumPurple2Bg" "MediumPurple3" "MediumPurple3Bg" "MediumPurple4" "MediumPurple4Bg" "MediumPurpleBg" "MediumSpringGreen" "MediumSpringGreenBg" "MediumTurquoise" "MediumTurquoiseBg" "MediumVioletRed" "MediumVioletRedBg" "MistyRose1" "MistyRose1Bg" "MistyRose3" "MistyRose3Bg" "NavajoWhite1" "NavajoWhite1Bg" "NavajoWhite3" "NavajoWhite3Bg" "Navy" "NavyBg" "NavyBlue" "NavyBlueBg" "Olive" "OliveBg" "Orange1" "Orange1Bg" "Orange3" "Orange3Bg" "Orange4" "Orange4Bg" "OrangeRed1" "OrangeRed1Bg" "Orchid" "Orchid1" "Orchid1Bg" "Orchid2" "Orchid2Bg" "OrchidBg" "PaleGreen1" "PaleGreen1Bg" "PaleGreen3" "PaleGreen3Bg" "PaleTurquoise1" "PaleTurquoise1Bg" "PaleTurquoise4" "PaleTurquoise4Bg" "PaleVioletRed1" "PaleVioletRed1Bg" "Pink1" "Pink1Bg" "Pink3" "Pink3Bg" "Plum1" "Plum1Bg" "Plum2" "Plum2Bg" "Plum3" "Plum3Bg" "Plum4" "Plum4Bg" "Purple" "Purple3" "Purple3Bg" "Purple4" "Purple4Bg" "PurpleBg" "Red" "Red1" "Red1Bg" "Red3" "Red3Bg" "RedBg" "RosyBrown" "RosyBrownBg" "RoyalBlue1" "RoyalBlue1Bg" "Salmon1" "Salmon1Bg" "SandyBrown" "SandyBrownBg" "SeaGreen1" "SeaGreen1Bg" "SeaGreen2" "SeaGreen2Bg" "SeaGreen3" "SeaGreen3Bg" "Silver" "SilverBg" "SkyBlue1" "SkyBlue1Bg" "SkyBlue2" "SkyBlue2Bg" "SkyBlue3" "SkyBlue3Bg" "SlateBlue1" "SlateBlue1Bg" "SlateBlue3" "SlateBlue3Bg" "SpringGreen1" "SpringGreen1Bg" "SpringGreen2" "SpringGreen2Bg" "SpringGreen3" "SpringGreen3Bg" "SpringGreen4" "SpringGreen4Bg" "SteelBlue" "SteelBlue1" "SteelBlue1Bg" "SteelBlue3" "SteelBlue3Bg" "SteelBlueBg" "Tan" "TanBg" "Teal" "TealBg" "Thistle1" "Thistle1Bg" "Thistle3" "Thistle3Bg" "Turquoise2" "Turquoise2Bg" "Turquoise4" "Turquoise4Bg" "Violet" "VioletBg" "Wheat1" "Wheat1Bg" "Wheat4" "Wheat4Bg" "White" "WhiteBg" "Yellow" "Yellow1" "Yellow1Bg" "Yellow2" "Yellow2Bg" "Yellow3" "Yellow3Bg" "Yellow4" "Yellow4Bg" "YellowBg" "aliceblue" "aliceblueBg" "antiquewhite" "antiquewhiteBg" "aqua" "aquaBg" "aquamarine" "aquamarineBg" "azure" "azureBg" "beige" "beigeBg" "bgAliceblue" "bgAntiquewhite" "bgAqua" "bgAquamarine" "bgAquamarine1" "bgAquamarine3" "bgAzure" "bgBeige" "bgBisque" "bgBlanchedalmond" "bgBlue1" "bgBlue3" "bgBlueViolet" "bgBlueviolet" "bgBrown" "bgBurlywood" "bgCadetBlue" "bgCadetblue" "bgChartreuse" "bgChartreuse1" "bgChartreuse2" "bgChartreuse3" "bgChartreuse4" "bgChocolate" "bgCoral" "bgCornflowerBlue" "bgCornflowerblue" "bgCornsilk" "bgCornsilk1" "bgCrimson" "bgCyan1" "bgCyan2" "bgCyan3" "bgDarkBlue" "bgDarkCyan" "bgDarkGoldenrod" "bgDarkGreen" "bgDarkKhaki" "bgDarkMagenta" "bgDarkOliveGreen1" "bgDarkOliveGreen2" "bgDarkOliveGreen3" "bgDarkOrange" "bgDarkOrange3" "bgDarkRed" "bgDarkSeaGreen" "bgDarkSeaGreen1" "bgDarkSeaGreen2" "bgDarkSeaGreen3" "bgDarkSeaGreen4" "bgDarkSlateGray1" "bgDarkSlateGray2" "bgDarkSlateGray3" "bgDarkTurquoise" "bgDarkViolet" "bgDarkblue" "bgDarkcyan" "bgDarkgoldenrod" "bgDarkgray" "bgDarkgreen" "bgDarkgrey" "bgDarkkhaki" "bgDarkmagenta" "bgDarkolivegreen" "bgDarkorange" "bgDarkorchid" "bgDarkred" "bgDarksalmon" "bgDarkseagreen" "bgDarkslateblue" "bgDarkslategray" "bgDarkslategrey" "bgDarkturquoise" "bgDarkviolet" "bgDeepPink1" "bgDeepPink2" "bgDeepPink3" "bgDeepPink4" "bgDeepSkyBlue1" "bgDeepSkyBlue2" "bgDeepSkyBlue3" "bgDeepSkyBlue4" "bgDeeppink" "bgDeepskyblue" "bgDimgray" "bgDimgrey" "bgDodgerBlue1" "bgDodgerBlue2" "bgDodgerBlue3" "bgDodgerblue" "bgFirebrick" "bgFloralwhite" "bgForestgreen" "bgFuchsia" "bgGainsboro" "bgGhostwhite" "bgGold" "bgGold1" "bgGold3" "bgGoldenrod" "bgGreen1" "bgGreen3" "bgGreen4" "bgGreenYellow" "bgGreenyellow" "bgGrey0" "bgGrey100" "bgGrey11" "bgGrey15" "bgGrey19" "bgGrey23" "bgGrey27" "bgGrey3" "bgGrey30" "bgGrey35" "bgGrey37" "bgGrey39" "bgGrey42" "bgGrey46" "bgGrey50" "bgGrey53" "bgGrey54" "bgGrey58" "bgGrey62" "bgGrey63" "bgGrey66" "bgGrey69" "bgGrey7" "bgGrey70" "bgGrey74" "bgGrey78" "bgGrey82" "bgGrey84" "bgGrey85" "bgGrey89" "bgGrey93" "bgHoneydew" "bgHoneydew2" "bgHotPink" "bgHotPink2" "bgHotPink3" "bgHotpink" "bgIndianRed" "bgIndianRed1" "bgIndianred" "bgIndigo" "bgIvory" "bgKhaki" "bgKhaki1" "bgKhaki3" "bgLavender" "bgLavenderblush" "bgLawngreen" "bgLemonchiffon" "bgLightCoral" "bgLightCyan1" "bgLightCyan3" "bgLightGoldenrod1" "bgLightGoldenrod2" "bgLightGoldenrod3" "bgLightGreen" "bgLightPink1" "bgLightPink3" "bgLightPink4" "bgLightSalmon1" "bgLightSalmon3" "bgLightSeaGreen" "bgLightSkyBlue1" "bgLightSkyBlue3" "bgLightSlateBlue" "bgLightSlateGrey" "bgLightSteelBlue" "bgLightSteelBlue1" "bgLightSteelBlue3" "bgLightYellow3" "bgLightblue" "bgLightcoral" "bgLightcyan" "bgLightgoldenrodyellow" "bgLightgray" "bgLightgreen" "bgLightgrey" "bgLightpink" "bgLightsalmon" "bgLightseagreen" "bgLightskyblue" "bgLightslategray" "bgLightslategrey" "bgLightsteelblue" "bgLightyellow" "bgLime" "bgLimegreen" "bgLinen" "bgMagenta1" "bgMagenta2" "bgMagenta3" "bgMaroon" "bgMediumOrchid" "bgMediumOrchid1" "bgMediumOrchid3" "bgMediumPurple" "bgMediumPurple1" "bgMediumPurple2" "bgMediumPurple3" "bgMediumPurple4" "bgMediumSpringGreen" "bgMediumTurquoise" "bgMediumVioletRed" "bgMediumaquamarine" "bgMediumblue" "bgMediumorchid" "bgMediumpurple" "bgMediumseagreen" "bgMediumslateblue" "bgMediumspringgreen" "bgMediumturquoise" "bgMediumvioletred" "bgMidnightblue" "bgMintcream" "bgMistyRose1" "bgMistyRose3" "bgMistyrose" "bgMoccasin" "bgNavajoWhite1" "bgNavajoWhite3" "bgNavajowhite" "bgNavy" "bgNavyBlue" "bgOldlace" "bgOlive" "bgOlivedrab" "bgOrange" "bgOrange1" "bgOrange3" "bgOrange4" "bgOrangeRed1" "bgOrangered" "bgOrchid" "bgOrchid1" "bgOrchid2" "bgPaleGreen1" "bgPaleGreen3" "bgPaleTurquoise1" "bgPaleTurquoise4" "bgPaleVioletRed1" "bgPalegoldenrod" "bgPalegreen" "bgPaleturquoise" "bgPalevioletred" "bgPapayawhip" "bgPeachpuff" "bgPeru" "bgPink" "bgPink1" "bgPink3" "bgPlum" "bgPlum1" "bgPlum2" "bgPlum3" "bgPlum4" "bgPowderblue" "bgPurple" "bgPurple3" "bgPurple4" "bgRebeccapurple" "bgRed1" "bgRed3" "bgRosyBrown" "bgRosybrown" "bgRoyalBlue1" "bgRoyalblue" "bgSaddlebrown" "bgSalmon" "bgSalmon1" "bgSandyBrown" "bgSandybrown" "bgSeaGreen1" "bgSeaGreen2" "bgSeaGreen3" "bgSeagreen" "bgSeashell" "bgSienna" "bgSilver" "bgSkyBlue1" "bgSkyBlue2" "bgSkyBlue3" "bgSkyblue" "bgSlateBlue1" "bgSlateBlue3" "bgSlateblue" "bgSlategray" "bgSlategrey" "bgSnow" "bgSpringGreen1" "bgSpringGreen2" "bgSpringGreen3" "bgSpringGreen4" "bgSpringgreen" "bgSteelBlue" "bgSteelBlue1" "bgSteelBlue3" "bgSteelblue" "bgTan" "bgTeal" "bgThistle" "bgThistle1" "bgThistle3" "bgTomato" "bgTurquoise" "bgTurquoise2" "bgTurquoise4" "bgViolet" "bgWheat" "bgWheat1" "bgWheat4" "bgWhitesmoke" "bgYellow1" "bgYellow2" "bgYellow3" "bgYellow4" "bgYellowgreen" "bisque" "bisqueBg" "blanchedalmond" "blanchedalmondBg" "blueviolet" "bluevioletBg" "brown" "brownBg" "burlywood" "burlywoodBg" "cadetblue" "cadetblueBg" "chartreuse" "chartreuseBg" "chocolate" "chocolateBg" "coral" "coralBg" "cornflowerblue" "cornflowerblueBg" "cornsilk" "cornsilkBg" "crimson" "crimsonBg" "darkblue" "darkblueBg" "darkcyan" "darkcyanBg" "darkgoldenrod" "darkgoldenrodBg" "darkgray" "darkgrayBg" "darkgreen" "darkgreenBg" "darkgrey" "darkgreyBg" "darkkhaki" "darkkhakiBg" "darkmagenta" "darkmagentaBg" "darkolivegreen" "darkolivegreenBg" "darkorange" "darkorangeBg" "darkorchid" "darkorchidBg" "darkred" "darkredBg" "darksalmon" "darksalmonBg" "darkseagreen" "darkseagreenBg" "darkslateblue" "darkslateblueBg" "darkslategray" "darkslategrayBg" "darkslategrey" "darkslategreyBg" "darkturquoise" "darkturquoiseBg" "darkviolet" "darkvioletBg" "deeppink" "deeppinkBg" "deepskyblue" "deepskyblueBg" "dimgray" "dimgrayBg" "dimgrey" "dimgreyBg" "dodgerblue" "dodgerblueBg" "firebrick" "firebrickBg" "floralwhite" "floralwhiteBg" "forestgreen" "forestgreenBg" "fuchsia" "fuchsiaBg" "gainsboro" "gainsboroBg" "ghostwhite" "ghostwhiteBg" "gold" "goldBg" "goldenrod" "goldenrodBg" "greenyellow" "greenyellowBg" "honeydew" "honeydewBg" "hotpink" "hotpinkBg" "indianred" "indianredBg" "indigo" "indigoBg" "ivory" "ivoryBg" "khaki" "khakiBg" "lavender" "lavenderBg" "lavenderblush" "lavenderblushBg" "lawngreen" "lawngreenBg" "lemonchiffon" "lemonchiffonBg" "lightblue" "lightblueBg" "lightcoral" "lightcoralBg" "lightcyan" "lightcyanBg" "lightgoldenrodyellow" "lightgoldenrodyellowBg" "lightgray" "lightgrayBg" "lightgreen" "lightgreenBg" "lightgrey" "lightgreyBg" "lightpink" "lightpinkBg" "lightsalmon" "lightsalmonBg" "lightseagreen" "lightseagreenBg" "lightskyblue" "lightskyblueBg" "lightslategray" "lightslategrayBg" "lightslategrey" "lightslategreyBg" "lightsteelblue" "lightsteelblueBg" "lightyellow" "lightyellowBg" "lime" "limeBg" "limegreen" "limegreenBg" "linen" "linenBg" "maroon" "maroonBg" "mediumaquamarine" "mediumaquamarineBg" "mediumblue" "mediumblueBg" "mediumorchid" "mediumorchidBg" "mediumpurple" "mediumpurpleBg" "mediumseagreen" "mediumseagreenBg" "mediumslateblue" "mediumslateblueBg" "mediumspringgreen" "mediumspringgreenBg" "mediumturquoise" "mediumturquoiseBg" "mediumvioletred" "mediumvioletredBg" "midnightblue" "midnightblueBg" "mintcream" "mintcreamBg" "mistyrose" "mistyroseBg" "moccasin" "moccasinBg" "navajowhite" "navajowhiteBg" "navy" "navyBg" "oldlace" "oldlaceBg" "olive" "oliveBg" "olivedrab" "olivedrabBg" "orange" "orangeBg" "orangered" "orangeredBg" "orchid" "orchidBg" "palegoldenrod" "palegoldenrodBg" "palegreen" "palegreenBg" "paleturquoise" "paleturquoiseBg" "palevioletred" "palevioletredBg" "papayawhip" "papayawhipBg" "peachpuff" "peachpuffBg" "peru" "peruBg" "pink" "pinkBg" "plum" "plumBg" "powderblue" "powderblueBg" "purple" "purpleBg" "rebeccapurple" "rebeccapurpleBg" "rosybrown" "rosybrownBg" "royalblue" "royalblueBg" "saddlebrown" "saddlebrownBg" "salmon" "salmonBg" "sandybrown" "sandybrownBg" "seagreen" "seagreenBg" "seashell" "seashellBg" "sienna" "siennaBg" "silver" "silverBg" "skyblue" "skyblueBg" "slateblue" "slateblueBg" "slategray" "slategrayBg" "slategrey" "slategreyBg" "snow" "snowBg" "springgreen" "springgreenBg" "steelblue" "steelblueBg" "tan" "tanBg" "teal" "tealBg" "thistle" "thistleBg" "tomato" "tomatoBg" "turquoise" "turquoiseBg" "violet" "violetBg" "wheat" "wheatBg" "whitesmoke" "whitesmokeBg" "yellowgreen" "yellowgreenBg"
Styler:
  (...text: unknown[]): string
  Aqua AquaBg Aquamarine1 Aquamarine1Bg Aquamarine3 Aquamarine3Bg Black BlackBg Blue Blue1 Blue1Bg Blue3 Blue3Bg BlueBg BlueViolet BlueVioletBg CadetBlue CadetBlueBg Chartreuse1 Chartreuse1Bg Chartreuse2 Chartreuse2Bg Chartreuse3 Chartreuse3Bg Chartreuse4 Chartreuse4Bg CornflowerBlue CornflowerBlueBg Cornsilk1 Cornsilk1Bg Cyan1 Cyan1Bg Cyan2 Cyan2Bg Cyan3 Cyan3Bg DarkBlue DarkBlueBg DarkCyan DarkCyanBg DarkGoldenrod DarkGoldenrodBg DarkGreen DarkGreenBg DarkKhaki DarkKhakiBg DarkMagenta DarkMagentaBg DarkOliveGreen1 DarkOliveGreen1Bg DarkOliveGreen2 DarkOliveGreen2Bg DarkOliveGreen3 DarkOliveGreen3Bg DarkOrange DarkOrange3 DarkOrange3Bg DarkOrangeBg DarkRed DarkRedBg DarkSeaGreen DarkSeaGreen1 DarkSeaGreen1Bg DarkSeaGreen2 DarkSeaGreen2Bg DarkSeaGreen3 DarkSeaGreen3Bg DarkSeaGreen4 DarkSeaGreen4Bg DarkSeaGreenBg DarkSlateGray1 DarkSlateGray1Bg DarkSlateGray2 DarkSlateGray2Bg DarkSlateGray3 DarkSlateGray3Bg DarkTurquoise DarkTurquoiseBg DarkViolet DarkVioletBg DeepPink1 DeepPink1Bg DeepPink2 DeepPink2Bg DeepPink3 DeepPink3Bg DeepPink4 DeepPink4Bg DeepSkyBlue1 DeepSkyBlue1Bg DeepSkyBlue2 DeepSkyBlue2Bg DeepSkyBlue3 DeepSkyBlue3Bg DeepSkyBlue4 DeepSkyBlue4Bg DodgerBlue1 DodgerBlue1Bg DodgerBlue2 DodgerBlue2Bg DodgerBlue3 DodgerBlue3Bg Fuchsia FuchsiaBg Gold1 Gold1Bg Gold3 Gold3Bg Green Green1 Green1Bg Green3 Green3Bg Green4 Green4Bg GreenBg GreenYellow GreenYellowBg Grey Grey0 Grey0Bg Grey100 Grey100Bg Grey11 Grey11Bg Grey15 Grey15Bg Grey19 Grey19Bg Grey23 Grey23Bg Grey27 Grey27Bg Grey3 Grey30 Grey30Bg Grey35 Grey35Bg Grey37 Grey37Bg Grey39 Grey39Bg Grey3Bg Grey42 Grey42Bg Grey46 Grey46Bg Grey50 Grey50Bg Grey53 Grey53Bg Grey54 Grey54Bg Grey58 Grey58Bg Grey62 Grey62Bg Grey63 Grey63Bg Grey66 Grey66Bg Grey69 Grey69Bg Grey7 Grey70 Grey70Bg Grey74 Grey74Bg Grey78 Grey78Bg Grey7Bg Grey82 Grey82Bg Grey84 Grey84Bg Grey85 Grey85Bg Grey89 Grey89Bg Grey93 Grey93Bg GreyBg Honeydew2 Honeydew2Bg HotPink HotPink2 HotPink2Bg HotPink3 HotPink3Bg HotPinkBg IndianRed IndianRed1 IndianRed1Bg IndianRedBg Khaki1 Khaki1Bg Khaki3 Khaki3Bg LightCoral LightCoralBg LightCyan1 LightCyan1Bg LightCyan3 LightCyan3Bg LightGoldenrod1 LightGoldenrod1Bg LightGoldenrod2 LightGoldenrod2Bg LightGoldenrod3 LightGoldenrod3Bg LightGreen LightGreenBg LightPink1 LightPink1Bg LightPink3 LightPink3Bg LightPink4 LightPink4Bg LightSalmon1 LightSalmon1Bg LightSalmon3 LightSalmon3Bg LightSeaGreen LightSeaGreenBg LightSkyBlue1 LightSkyBlue1Bg LightSkyBlue3 LightSkyBlue3Bg LightSlateBlue LightSlateBlueBg LightSlateGrey LightSlateGreyBg LightSteelBlue LightSteelBlue1 LightSteelBlue1Bg LightSteelBlue3 LightSteelBlue3Bg LightSteelBlueBg LightYellow3 LightYellow3Bg Lime LimeBg Magenta1 Magenta1Bg Magenta2 Magenta2Bg Magenta3 Magenta3Bg Maroon MaroonBg MediumOrchid MediumOrchid1 MediumOrchid1Bg MediumOrchid3 MediumOrchid3Bg MediumOrchidBg MediumPurple MediumPurple1 MediumPurple1Bg MediumPurple2 MediumPurple2Bg MediumPurple3 MediumPurple3Bg MediumPurple4 MediumPurple4Bg MediumPurpleBg MediumSpringGreen MediumSpringGreenBg MediumTurquoise MediumTurquoiseBg MediumVioletRed MediumVioletRedBg MistyRose1 MistyRose1Bg MistyRose3 MistyRose3Bg NavajoWhite1 NavajoWhite1Bg NavajoWhite3 NavajoWhite3Bg Navy NavyBg NavyBlue NavyBlueBg Olive OliveBg Orange1 Orange1Bg Orange3 Orange3Bg Orange4 Orange4Bg OrangeRed1 OrangeRed1Bg Orchid Orchid1 Orchid1Bg Orchid2 Orchid2Bg OrchidBg PaleGreen1 PaleGreen1Bg PaleGreen3 PaleGreen3Bg PaleTurquoise1 PaleTurquoise1Bg PaleTurquoise4 PaleTurquoise4Bg PaleVioletRed1 PaleVioletRed1Bg Pink1 Pink1Bg Pink3 Pink3Bg Plum1 Plum1Bg Plum2 Plum2Bg Plum3 Plum3Bg Plum4 Plum4Bg Purple Purple3 Purple3Bg Purple4 Purple4Bg PurpleBg Red Red1 Red1Bg Red3 Red3Bg RedBg RosyBrown RosyBrownBg RoyalBlue1 RoyalBlue1Bg Salmon1 Salmon1Bg SandyBrown SandyBrownBg SeaGreen1 SeaGreen1Bg SeaGreen2 SeaGreen2Bg SeaGreen3 SeaGreen3Bg Silver SilverBg SkyBlue1 SkyBlue1Bg SkyBlue2 SkyBlue2Bg SkyBlue3 SkyBlue3Bg SlateBlue1 SlateBlue1Bg SlateBlue3 SlateBlue3Bg SpringGreen1 SpringGreen1Bg SpringGreen2 SpringGreen2Bg SpringGreen3 SpringGreen3Bg SpringGreen4 SpringGreen4Bg SteelBlue SteelBlue1 SteelBlue1Bg SteelBlue3 SteelBlue3Bg SteelBlueBg Tan TanBg Teal TealBg Thistle1 Thistle1Bg Thistle3 Thistle3Bg Turquoise2 Turquoise2Bg Turquoise4 Turquoise4Bg Violet VioletBg Wheat1 Wheat1Bg Wheat4 Wheat4Bg White WhiteBg Yellow Yellow1 Yellow1Bg Yellow2 Yellow2Bg Yellow3 Yellow3Bg Yellow4 Yellow4Bg YellowBg aliceblue aliceblueBg antiquewhite antiquewhiteBg aqua aquaBg aquamarine aquamarineBg azure azureBg beige beigeBg bgAliceblue bgAntiquewhite bgAqua bgAquamarine bgAquamarine1 bgAquamarine3 bgAzure bgBeige bgBisque bgBlack bgBlackBright bgBlanchedalmond bgBlue bgBlue1 bgBlue3 bgBlueBright bgBlueViolet bgBlueviolet bgBrown bgBurlywood bgCadetBlue bgCadetblue bgChartreuse bgChartreuse1 bgChartreuse2 bgChartreuse3 bgChartreuse4 bgChocolate bgCoral bgCornflowerBlue bgCornflowerblue bgCornsilk bgCornsilk1 bgCrimson bgCyan bgCyan1 bgCyan2 bgCyan3 bgCyanBright bgDarkBlue bgDarkCyan bgDarkGoldenrod bgDarkGreen bgDarkKhaki bgDarkMagenta bgDarkOliveGreen1 bgDarkOliveGreen2 bgDarkOliveGreen3 bgDarkOrange bgDarkOrange3 bgDarkRed bgDarkSeaGreen bgDarkSeaGreen1 bgDarkSeaGreen2 bgDarkSeaGreen3 bgDarkSeaGreen4 bgDarkSlateGray1 bgDarkSlateGray2 bgDarkSlateGray3 bgDarkTurquoise bgDarkViolet bgDarkblue bgDarkcyan bgDarkgoldenrod bgDarkgray bgDarkgreen bgDarkgrey bgDarkkhaki bgDarkmagenta bgDarkolivegreen bgDarkorange bgDarkorchid bgDarkred bgDarksalmon bgDarkseagreen bgDarkslateblue bgDarkslategray bgDarkslategrey bgDarkturquoise bgDarkviolet bgDeepPink1 bgDeepPink2 bgDeepPink3 bgDeepPink4 bgDeepSkyBlue1 bgDeepSkyBlue2 bgDeepSkyBlue3 bgDeepSkyBlue4 bgDeeppink bgDeepskyblue bgDimgray bgDimgrey bgDodgerBlue1 bgDodgerBlue2 bgDodgerBlue3 bgDodgerblue bgFirebrick bgFloralwhite bgForestgreen bgFuchsia bgGainsboro bgGhostwhite bgGold bgGold1 bgGold3 bgGoldenrod bgGray bgGreen bgGreen1 bgGreen3 bgGreen4 bgGreenBright bgGreenYellow bgGreenyellow bgGrey bgGrey0 bgGrey100 bgGrey11 bgGrey15 bgGrey19 bgGrey23 bgGrey27 bgGrey3 bgGrey30 bgGrey35 bgGrey37 bgGrey39 bgGrey42 bgGrey46 bgGrey50 bgGrey53 bgGrey54 bgGrey58 bgGrey62 bgGrey63 bgGrey66 bgGrey69 bgGrey7 bgGrey70 bgGrey74 bgGrey78 bgGrey82 bgGrey84 bgGrey85 bgGrey89 bgGrey93 bgHoneydew bgHoneydew2 bgHotPink bgHotPink2 bgHotPink3 bgHotpink bgIndianRed bgIndianRed1 bgIndianred bgIndigo bgIvory bgKhaki bgKhaki1 bgKhaki3 bgLavender bgLavenderblush bgLawngreen bgLemonchiffon bgLightCoral bgLightCyan1 bgLightCyan3 bgLightGoldenrod1 bgLightGoldenrod2 bgLightGoldenrod3 bgLightGreen bgLightPink1 bgLightPink3 bgLightPink4 bgLightSalmon1 bgLightSalmon3 bgLightSeaGreen bgLightSkyBlue1 bgLightSkyBlue3 bgLightSlateBlue bgLightSlateGrey bgLightSteelBlue bgLightSteelBlue1 bgLightSteelBlue3 bgLightYellow3 bgLightblue bgLightcoral bgLightcyan bgLightgoldenrodyellow bgLightgray bgLightgreen bgLightgrey bgLightpink bgLightsalmon bgLightseagreen bgLightskyblue bgLightslategray bgLightslategrey bgLightsteelblue bgLightyellow bgLime bgLimegreen bgLinen bgMagenta bgMagenta1 bgMagenta2 bgMagenta3 bgMagentaBright bgMaroon bgMediumOrchid bgMediumOrchid1 bgMediumOrchid3 bgMediumPurple bgMediumPurple1 bgMediumPurple2 bgMediumPurple3 bgMediumPurple4 bgMediumSpringGreen bgMediumTurquoise bgMediumVioletRed bgMediumaquamarine bgMediumblue bgMediumorchid bgMediumpurple bgMediumseagreen bgMediumslateblue bgMediumspringgreen bgMediumturquoise bgMediumvioletred bgMidnightblue bgMintcream bgMistyRose1 bgMistyRose3 bgMistyrose bgMoccasin bgNavajoWhite1 bgNavajoWhite3 bgNavajowhite bgNavy bgNavyBlue bgNormal bgOldlace bgOlive bgOlivedrab bgOrange bgOrange1 bgOrange3 bgOrange4 bgOrangeRed1 bgOrangered bgOrchid bgOrchid1 bgOrchid2 bgPaleGreen1 bgPaleGreen3 bgPaleTurquoise1 bgPaleTurquoise4 bgPaleVioletRed1 bgPalegoldenrod bgPalegreen bgPaleturquoise bgPalevioletred bgPapayawhip bgPeachpuff bgPeru bgPink bgPink1 bgPink3 bgPlum bgPlum1 bgPlum2 bgPlum3 bgPlum4 bgPowderblue bgPurple bgPurple3 bgPurple4 bgRebeccapurple bgRed bgRed1 bgRed3 bgRedBright bgRosyBrown bgRosybrown bgRoyalBlue1 bgRoyalblue bgSaddlebrown bgSalmon bgSalmon1 bgSandyBrown bgSandybrown bgSeaGreen1 bgSeaGreen2 bgSeaGreen3 bgSeagreen bgSeashell bgSienna bgSilver bgSkyBlue1 bgSkyBlue2 bgSkyBlue3 bgSkyblue bgSlateBlue1 bgSlateBlue3 bgSlateblue bgSlategray bgSlategrey bgSnow bgSpringGreen1 bgSpringGreen2 bgSpringGreen3 bgSpringGreen4 bgSpringgreen bgSteelBlue bgSteelBlue1 bgSteelBlue3 bgSteelblue bgTan bgTeal bgThistle bgThistle1 bgThistle3 bgTomato bgTurquoise bgTurquoise2 bgTurquoise4 bgViolet bgWheat bgWheat1 bgWheat4 bgWhite bgWhiteBright bgWhitesmoke bgYellow bgYellow1 bgYellow2 bgYellow3 bgYellow4 bgYellowBright bgYellowgreen bisque bisqueBg black blackBg blackBright blackBrightBg blanchedalmond blanchedalmondBg blink blue blueBg blueBright blueBrightBg blueviolet bluevioletBg bold bright brown brownBg burlywood burlywoodBg cadetblue cadetblueBg chartreuse chartreuseBg chocolate chocolateBg conceal coral coralBg cornflowerblue cornflowerblueBg cornsilk cornsilkBg crimson crimsonBg crossed cyan cyanBg cyanBright cyanBrightBg darkblue darkblueBg darkcyan darkcyanBg darkgoldenrod darkgoldenrodBg darkgray darkgrayBg darkgreen darkgreenBg darkgrey darkgreyBg darkkhaki darkkhakiBg darkmagenta darkmagentaBg darkolivegreen darkolivegreenBg darkorange darkorangeBg darkorchid darkorchidBg darkred darkredBg darksalmon darksalmonBg darkseagreen darkseagreenBg darkslateblue darkslateblueBg darkslategray darkslategrayBg darkslategrey darkslategreyBg darkturquoise darkturquoiseBg darkviolet darkvioletBg deeppink deeppinkBg deepskyblue deepskyblueBg defaultBg dim dimgray dimgrayBg dimgrey dimgreyBg dodgerblue dodgerblueBg doubleUnderline encircle faint firebrick firebrickBg floralwhite floralwhiteBg forestgreen forestgreenBg frame fuchsia fuchsiaBg gainsboro gainsboroBg ghostwhite ghostwhiteBg gold goldBg goldenrod goldenrodBg gray grayBg green greenBg greenBright greenBrightBg greenyellow greenyellowBg grey greyBg hidden honeydew honeydewBg hotpink hotpinkBg indianred indianredBg indigo indigoBg inverse italic ivory ivoryBg khaki khakiBg lavender lavenderBg lavenderblush lavenderblushBg lawngreen lawngreenBg lemonchiffon lemonchiffonBg lightblue lightblueBg lightcoral lightcoralBg lightcyan lightcyanBg lightgoldenrodyellow lightgoldenrodyellowBg lightgray lightgrayBg lightgreen lightgreenBg lightgrey lightgreyBg lightpink lightpinkBg lightsalmon lightsalmonBg lightseagreen lightseagreenBg lightskyblue lightskyblueBg lightslategray lightslategrayBg lightslategrey lightslategreyBg lightsteelblue lightsteelblueBg lightyellow lightyellowBg lime limeBg limegreen limegreenBg linen linenBg magenta magentaBg magentaBright magentaBrightBg maroon maroonBg mediumaquamarine mediumaquamarineBg mediumblue mediumblueBg mediumorchid mediumorchidBg mediumpurple mediumpurpleBg mediumseagreen mediumseagreenBg mediumslateblue mediumslateblueBg mediumspringgreen mediumspringgreenBg mediumturquoise mediumturquoiseBg mediumvioletred mediumvioletredBg midnightblue midnightblueBg mintcream mintcreamBg mistyrose mistyroseBg moccasin moccasinBg navajowhite navajowhiteBg navy navyBg normal normalBg oldlace oldlaceBg olive oliveBg olivedrab olivedrabBg orange orangeBg orangered orangeredBg orchid orchidBg overline palegoldenrod palegoldenrodBg palegreen palegreenBg paleturquoise paleturquoiseBg palevioletred palevioletredBg papayawhip papayawhipBg peachpuff peachpuffBg peru peruBg pink pinkBg plum plumBg powderblue powderblueBg purple purpleBg rebeccapurple rebeccapurpleBg red redBg redBright redBrightBg reset reverse rosybrown rosybrownBg royalblue royalblueBg saddlebrown saddlebrownBg salmon salmonBg sandybrown sandybrownBg seagreen seagreenBg seashell seashellBg sienna siennaBg silver silverBg skyblue skyblueBg slateblue slateblueBg slategray slategrayBg slategrey slategreyBg snow snowBg springgreen springgreenBg steelblue steelblueBg strike strikethrough tan tanBg teal tealBg thistle thistleBg tomato tomatoBg turquoise turquoiseBg underline underscore violet violetBg visible wheat wheatBg white whiteBg whiteBright whiteBrightBg whitesmoke whitesmokeBg yellow yellowBg yellowBright yellowBrightBg yellowgreen yellowgreenBg: Styler<Name>
  ansi ansi256 bg bgAnsi bgAnsi256 fg: (index: number) => Styler<Name>
  bgHex hex: (hex: string) => Styler<Name>
  bgRgb rgb: (red: number, green: number, blue: number) => Styler<Name>
  close open: string
  color: (spec: Spec) => Styler<Name>
  extend: <Name extends string>(styles: Readonly<Record<Name, Spec>>) => Styler<Name | WithBackgrounds<Name>>
  level: Level
  strip: (text: string) => string
  style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
ansi ansi256 bg bgAnsi bgAnsi256 fg: (index: number) => Styler<Name>
backgroundColorNames backgroundColors: readonly ("bgBlack" | "bgRed" | "bgGreen" | "bgYellow" | "bgBlue" | "bgMagenta" | "bgCyan" | "bgWhite" | "bgBlackBright" | "bgRedBright" | "bgGreenBright" | "bgYellowBright" | "bgBlueBright" | "bgMagentaBright" | "bgCyanBright" | "bgWhiteBright" | "bgGray" | "bgGrey")[]
bgHex hex: (hex: string) => Styler<Name>
bgRgb rgb: (red: number, green: number, blue: number) => Styler<Name>
color: (spec: Spec) => Styler<Name>
colorNames colors: readonly ColorName[]
default:
  (...text: unknown[]): string
  Aqua AquaBg Aquamarine1 Aquamarine1Bg Aquamarine3 Aquamarine3Bg Black BlackBg Blue Blue1 Blue1Bg Blue3 Blue3Bg BlueBg BlueViolet BlueVioletBg CadetBlue CadetBlueBg Chartreuse1 Chartreuse1Bg Chartreuse2 Chartreuse2Bg Chartreuse3 Chartreuse3Bg Chartreuse4 Chartreuse4Bg CornflowerBlue CornflowerBlueBg Cornsilk1 Cornsilk1Bg Cyan1 Cyan1Bg Cyan2 Cyan2Bg Cyan3 Cyan3Bg DarkBlue DarkBlueBg DarkCyan DarkCyanBg DarkGoldenrod DarkGoldenrodBg DarkGreen DarkGreenBg DarkKhaki DarkKhakiBg DarkMagenta DarkMagentaBg DarkOliveGreen1 DarkOliveGreen1Bg DarkOliveGreen2 DarkOliveGreen2Bg DarkOliveGreen3 DarkOliveGreen3Bg DarkOrange DarkOrange3 DarkOrange3Bg DarkOrangeBg DarkRed DarkRedBg DarkSeaGreen DarkSeaGreen1 DarkSeaGreen1Bg DarkSeaGreen2 DarkSeaGreen2Bg DarkSeaGreen3 DarkSeaGreen3Bg DarkSeaGreen4 DarkSeaGreen4Bg DarkSeaGreenBg DarkSlateGray1 DarkSlateGray1Bg DarkSlateGray2 DarkSlateGray2Bg DarkSlateGray3 DarkSlateGray3Bg DarkTurquoise DarkTurquoiseBg DarkViolet DarkVioletBg DeepPink1 DeepPink1Bg DeepPink2 DeepPink2Bg DeepPink3 DeepPink3Bg DeepPink4 DeepPink4Bg DeepSkyBlue1 DeepSkyBlue1Bg DeepSkyBlue2 DeepSkyBlue2Bg DeepSkyBlue3 DeepSkyBlue3Bg DeepSkyBlue4 DeepSkyBlue4Bg DodgerBlue1 DodgerBlue1Bg DodgerBlue2 DodgerBlue2Bg DodgerBlue3 DodgerBlue3Bg Fuchsia FuchsiaBg Gold1 Gold1Bg Gold3 Gold3Bg Green Green1 Green1Bg Green3 Green3Bg Green4 Green4Bg GreenBg GreenYellow GreenYellowBg Grey Grey0 Grey0Bg Grey100 Grey100Bg Grey11 Grey11Bg Grey15 Grey15Bg Grey19 Grey19Bg Grey23 Grey23Bg Grey27 Grey27Bg Grey3 Grey30 Grey30Bg Grey35 Grey35Bg Grey37 Grey37Bg Grey39 Grey39Bg Grey3Bg Grey42 Grey42Bg Grey46 Grey46Bg Grey50 Grey50Bg Grey53 Grey53Bg Grey54 Grey54Bg Grey58 Grey58Bg Grey62 Grey62Bg Grey63 Grey63Bg Grey66 Grey66Bg Grey69 Grey69Bg Grey7 Grey70 Grey70Bg Grey74 Grey74Bg Grey78 Grey78Bg Grey7Bg Grey82 Grey82Bg Grey84 Grey84Bg Grey85 Grey85Bg Grey89 Grey89Bg Grey93 Grey93Bg GreyBg Honeydew2 Honeydew2Bg HotPink HotPink2 HotPink2Bg HotPink3 HotPink3Bg HotPinkBg IndianRed IndianRed1 IndianRed1Bg IndianRedBg Khaki1 Khaki1Bg Khaki3 Khaki3Bg LightCoral LightCoralBg LightCyan1 LightCyan1Bg LightCyan3 LightCyan3Bg LightGoldenrod1 LightGoldenrod1Bg LightGoldenrod2 LightGoldenrod2Bg LightGoldenrod3 LightGoldenrod3Bg LightGreen LightGreenBg LightPink1 LightPink1Bg LightPink3 LightPink3Bg LightPink4 LightPink4Bg LightSalmon1 LightSalmon1Bg LightSalmon3 LightSalmon3Bg LightSeaGreen LightSeaGreenBg LightSkyBlue1 LightSkyBlue1Bg LightSkyBlue3 LightSkyBlue3Bg LightSlateBlue LightSlateBlueBg LightSlateGrey LightSlateGreyBg LightSteelBlue LightSteelBlue1 LightSteelBlue1Bg LightSteelBlue3 LightSteelBlue3Bg LightSteelBlueBg LightYellow3 LightYellow3Bg Lime LimeBg Magenta1 Magenta1Bg Magenta2 Magenta2Bg Magenta3 Magenta3Bg Maroon MaroonBg MediumOrchid MediumOrchid1 MediumOrchid1Bg MediumOrchid3 MediumOrchid3Bg MediumOrchidBg MediumPurple MediumPurple1 MediumPurple1Bg MediumPurple2 MediumPurple2Bg MediumPurple3 MediumPurple3Bg MediumPurple4 MediumPurple4Bg MediumPurpleBg MediumSpringGreen MediumSpringGreenBg MediumTurquoise MediumTurquoiseBg MediumVioletRed MediumVioletRedBg MistyRose1 MistyRose1Bg MistyRose3 MistyRose3Bg NavajoWhite1 NavajoWhite1Bg NavajoWhite3 NavajoWhite3Bg Navy NavyBg NavyBlue NavyBlueBg Olive OliveBg Orange1 Orange1Bg Orange3 Orange3Bg Orange4 Orange4Bg OrangeRed1 OrangeRed1Bg Orchid Orchid1 Orchid1Bg Orchid2 Orchid2Bg OrchidBg PaleGreen1 PaleGreen1Bg PaleGreen3 PaleGreen3Bg PaleTurquoise1 PaleTurquoise1Bg PaleTurquoise4 PaleTurquoise4Bg PaleVioletRed1 PaleVioletRed1Bg Pink1 Pink1Bg Pink3 Pink3Bg Plum1 Plum1Bg Plum2 Plum2Bg Plum3 Plum3Bg Plum4 Plum4Bg Purple Purple3 Purple3Bg Purple4 Purple4Bg PurpleBg Red Red1 Red1Bg Red3 Red3Bg RedBg RosyBrown RosyBrownBg RoyalBlue1 RoyalBlue1Bg Salmon1 Salmon1Bg SandyBrown SandyBrownBg SeaGreen1 SeaGreen1Bg SeaGreen2 SeaGreen2Bg SeaGreen3 SeaGreen3Bg Silver SilverBg SkyBlue1 SkyBlue1Bg SkyBlue2 SkyBlue2Bg SkyBlue3 SkyBlue3Bg SlateBlue1 SlateBlue1Bg SlateBlue3 SlateBlue3Bg SpringGreen1 SpringGreen1Bg SpringGreen2 SpringGreen2Bg SpringGreen3 SpringGreen3Bg SpringGreen4 SpringGreen4Bg SteelBlue SteelBlue1 SteelBlue1Bg SteelBlue3 SteelBlue3Bg SteelBlueBg Tan TanBg Teal TealBg Thistle1 Thistle1Bg Thistle3 Thistle3Bg Turquoise2 Turquoise2Bg Turquoise4 Turquoise4Bg Violet VioletBg Wheat1 Wheat1Bg Wheat4 Wheat4Bg White WhiteBg Yellow Yellow1 Yellow1Bg Yellow2 Yellow2Bg Yellow3 Yellow3Bg Yellow4 Yellow4Bg YellowBg aliceblue aliceblueBg antiquewhite antiquewhiteBg aqua aquaBg aquamarine aquamarineBg azure azureBg beige beigeBg bgAliceblue bgAntiquewhite bgAqua bgAquamarine bgAquamarine1 bgAquamarine3 bgAzure bgBeige bgBisque bgBlack bgBlackBright bgBlanchedalmond bgBlue bgBlue1 bgBlue3 bgBlueBright bgBlueViolet bgBlueviolet bgBrown bgBurlywood bgCadetBlue bgCadetblue bgChartreuse bgChartreuse1 bgChartreuse2 bgChartreuse3 bgChartreuse4 bgChocolate bgCoral bgCornflowerBlue bgCornflowerblue bgCornsilk bgCornsilk1 bgCrimson bgCyan bgCyan1 bgCyan2 bgCyan3 bgCyanBright bgDarkBlue bgDarkCyan bgDarkGoldenrod bgDarkGreen bgDarkKhaki bgDarkMagenta bgDarkOliveGreen1 bgDarkOliveGreen2 bgDarkOliveGreen3 bgDarkOrange bgDarkOrange3 bgDarkRed bgDarkSeaGreen bgDarkSeaGreen1 bgDarkSeaGreen2 bgDarkSeaGreen3 bgDarkSeaGreen4 bgDarkSlateGray1 bgDarkSlateGray2 bgDarkSlateGray3 bgDarkTurquoise bgDarkViolet bgDarkblue bgDarkcyan bgDarkgoldenrod bgDarkgray bgDarkgreen bgDarkgrey bgDarkkhaki bgDarkmagenta bgDarkolivegreen bgDarkorange bgDarkorchid bgDarkred bgDarksalmon bgDarkseagreen bgDarkslateblue bgDarkslategray bgDarkslategrey bgDarkturquoise bgDarkviolet bgDeepPink1 bgDeepPink2 bgDeepPink3 bgDeepPink4 bgDeepSkyBlue1 bgDeepSkyBlue2 bgDeepSkyBlue3 bgDeepSkyBlue4 bgDeeppink bgDeepskyblue bgDimgray bgDimgrey bgDodgerBlue1 bgDodgerBlue2 bgDodgerBlue3 bgDodgerblue bgFirebrick bgFloralwhite bgForestgreen bgFuchsia bgGainsboro bgGhostwhite bgGold bgGold1 bgGold3 bgGoldenrod bgGray bgGreen bgGreen1 bgGreen3 bgGreen4 bgGreenBright bgGreenYellow bgGreenyellow bgGrey bgGrey0 bgGrey100 bgGrey11 bgGrey15 bgGrey19 bgGrey23 bgGrey27 bgGrey3 bgGrey30 bgGrey35 bgGrey37 bgGrey39 bgGrey42 bgGrey46 bgGrey50 bgGrey53 bgGrey54 bgGrey58 bgGrey62 bgGrey63 bgGrey66 bgGrey69 bgGrey7 bgGrey70 bgGrey74 bgGrey78 bgGrey82 bgGrey84 bgGrey85 bgGrey89 bgGrey93 bgHoneydew bgHoneydew2 bgHotPink bgHotPink2 bgHotPink3 bgHotpink bgIndianRed bgIndianRed1 bgIndianred bgIndigo bgIvory bgKhaki bgKhaki1 bgKhaki3 bgLavender bgLavenderblush bgLawngreen bgLemonchiffon bgLightCoral bgLightCyan1 bgLightCyan3 bgLightGoldenrod1 bgLightGoldenrod2 bgLightGoldenrod3 bgLightGreen bgLightPink1 bgLightPink3 bgLightPink4 bgLightSalmon1 bgLightSalmon3 bgLightSeaGreen bgLightSkyBlue1 bgLightSkyBlue3 bgLightSlateBlue bgLightSlateGrey bgLightSteelBlue bgLightSteelBlue1 bgLightSteelBlue3 bgLightYellow3 bgLightblue bgLightcoral bgLightcyan bgLightgoldenrodyellow bgLightgray bgLightgreen bgLightgrey bgLightpink bgLightsalmon bgLightseagreen bgLightskyblue bgLightslategray bgLightslategrey bgLightsteelblue bgLightyellow bgLime bgLimegreen bgLinen bgMagenta bgMagenta1 bgMagenta2 bgMagenta3 bgMagentaBright bgMaroon bgMediumOrchid bgMediumOrchid1 bgMediumOrchid3 bgMediumPurple bgMediumPurple1 bgMediumPurple2 bgMediumPurple3 bgMediumPurple4 bgMediumSpringGreen bgMediumTurquoise bgMediumVioletRed bgMediumaquamarine bgMediumblue bgMediumorchid bgMediumpurple bgMediumseagreen bgMediumslateblue bgMediumspringgreen bgMediumturquoise bgMediumvioletred bgMidnightblue bgMintcream bgMistyRose1 bgMistyRose3 bgMistyrose bgMoccasin bgNavajoWhite1 bgNavajoWhite3 bgNavajowhite bgNavy bgNavyBlue bgNormal bgOldlace bgOlive bgOlivedrab bgOrange bgOrange1 bgOrange3 bgOrange4 bgOrangeRed1 bgOrangered bgOrchid bgOrchid1 bgOrchid2 bgPaleGreen1 bgPaleGreen3 bgPaleTurquoise1 bgPaleTurquoise4 bgPaleVioletRed1 bgPalegoldenrod bgPalegreen bgPaleturquoise bgPalevioletred bgPapayawhip bgPeachpuff bgPeru bgPink bgPink1 bgPink3 bgPlum bgPlum1 bgPlum2 bgPlum3 bgPlum4 bgPowderblue bgPurple bgPurple3 bgPurple4 bgRebeccapurple bgRed bgRed1 bgRed3 bgRedBright bgRosyBrown bgRosybrown bgRoyalBlue1 bgRoyalblue bgSaddlebrown bgSalmon bgSalmon1 bgSandyBrown bgSandybrown bgSeaGreen1 bgSeaGreen2 bgSeaGreen3 bgSeagreen bgSeashell bgSienna bgSilver bgSkyBlue1 bgSkyBlue2 bgSkyBlue3 bgSkyblue bgSlateBlue1 bgSlateBlue3 bgSlateblue bgSlategray bgSlategrey bgSnow bgSpringGreen1 bgSpringGreen2 bgSpringGreen3 bgSpringGreen4 bgSpringgreen bgSteelBlue bgSteelBlue1 bgSteelBlue3 bgSteelblue bgTan bgTeal bgThistle bgThistle1 bgThistle3 bgTomato bgTurquoise bgTurquoise2 bgTurquoise4 bgViolet bgWheat bgWheat1 bgWheat4 bgWhite bgWhiteBright bgWhitesmoke bgYellow bgYellow1 bgYellow2 bgYellow3 bgYellow4 bgYellowBright bgYellowgreen bisque bisqueBg black blackBg blackBright blackBrightBg blanchedalmond blanchedalmondBg blink blue blueBg blueBright blueBrightBg blueviolet bluevioletBg bold bright brown brownBg burlywood burlywoodBg cadetblue cadetblueBg chalkStderr chartreuse chartreuseBg chocolate chocolateBg conceal coral coralBg cornflowerblue cornflowerblueBg cornsilk cornsilkBg crimson crimsonBg crossed cyan cyanBg cyanBright cyanBrightBg darkblue darkblueBg darkcyan darkcyanBg darkgoldenrod darkgoldenrodBg darkgray darkgrayBg darkgreen darkgreenBg darkgrey darkgreyBg darkkhaki darkkhakiBg darkmagenta darkmagentaBg darkolivegreen darkolivegreenBg darkorange darkorangeBg darkorchid darkorchidBg darkred darkredBg darksalmon darksalmonBg darkseagreen darkseagreenBg darkslateblue darkslateblueBg darkslategray darkslategrayBg darkslategrey darkslategreyBg darkturquoise darkturquoiseBg darkviolet darkvioletBg deeppink deeppinkBg deepskyblue deepskyblueBg default defaultBg dim dimgray dimgrayBg dimgrey dimgreyBg dodgerblue dodgerblueBg doubleUnderline encircle faint firebrick firebrickBg floralwhite floralwhiteBg forestgreen forestgreenBg frame fuchsia fuchsiaBg gainsboro gainsboroBg ghostwhite ghostwhiteBg gold goldBg goldenrod goldenrodBg gray grayBg green greenBg greenBright greenBrightBg greenyellow greenyellowBg grey greyBg hidden honeydew honeydewBg hotpink hotpinkBg indianred indianredBg indigo indigoBg inverse italic ivory ivoryBg khaki khakiBg lavender lavenderBg lavenderblush lavenderblushBg lawngreen lawngreenBg lemonchiffon lemonchiffonBg lightblue lightblueBg lightcoral lightcoralBg lightcyan lightcyanBg lightgoldenrodyellow lightgoldenrodyellowBg lightgray lightgrayBg lightgreen lightgreenBg lightgrey lightgreyBg lightpink lightpinkBg lightsalmon lightsalmonBg lightseagreen lightseagreenBg lightskyblue lightskyblueBg lightslategray lightslategrayBg lightslategrey lightslategreyBg lightsteelblue lightsteelblueBg lightyellow lightyellowBg lime limeBg limegreen limegreenBg linen linenBg magenta magentaBg magentaBright magentaBrightBg maroon maroonBg mediumaquamarine mediumaquamarineBg mediumblue mediumblueBg mediumorchid mediumorchidBg mediumpurple mediumpurpleBg mediumseagreen mediumseagreenBg mediumslateblue mediumslateblueBg mediumspringgreen mediumspringgreenBg mediumturquoise mediumturquoiseBg mediumvioletred mediumvioletredBg midnightblue midnightblueBg mintcream mintcreamBg mistyrose mistyroseBg moccasin moccasinBg navajowhite navajowhiteBg navy navyBg normal normalBg oldlace oldlaceBg olive oliveBg olivedrab olivedrabBg orange orangeBg orangered orangeredBg orchid orchidBg overline palegoldenrod palegoldenrodBg palegreen palegreenBg paleturquoise paleturquoiseBg palevioletred palevioletredBg papayawhip papayawhipBg peachpuff peachpuffBg peru peruBg pink pinkBg plum plumBg powderblue powderblueBg purple purpleBg rebeccapurple rebeccapurpleBg red redBg redBright redBrightBg reset reverse rosybrown rosybrownBg royalblue royalblueBg saddlebrown saddlebrownBg salmon salmonBg sandybrown sandybrownBg seagreen seagreenBg seashell seashellBg sienna siennaBg silver silverBg skyblue skyblueBg slateblue slateblueBg slategray slategrayBg slategrey slategreyBg snow snowBg springgreen springgreenBg steelblue steelblueBg strike strikethrough tan tanBg teal tealBg thistle thistleBg tomato tomatoBg turquoise turquoiseBg underline underscore violet violetBg visible wheat wheatBg white whiteBg whiteBright whiteBrightBg whitesmoke whitesmokeBg yellow yellowBg yellowBright yellowBrightBg yellowgreen yellowgreenBg: Styler<Name>
  Chalk: new (options?: Options | undefined) => Styler<Name>
  ansi ansi256 bg bgAnsi bgAnsi256 fg: (index: number) => Styler<Name>
  backgroundColorNames backgroundColors: readonly ("bgBlack" | "bgRed" | "bgGreen" | "bgYellow" | "bgBlue" | "bgMagenta" | "bgCyan" | "bgWhite" | "bgBlackBright" | "bgRedBright" | "bgGreenBright" | "bgYellowBright" | "bgBlueBright" | "bgMagentaBright" | "bgCyanBright" | "bgWhiteBright" | "bgGray" | "bgGrey")[]
  bgHex hex: (hex: string) => Styler<Name>
  bgRgb rgb: (red: number, green: number, blue: number) => Styler<Name>
  close open: string
  color: (spec: Spec) => Styler<Name>
  colorNames colors: readonly ColorName[]
  extend: <Name extends string>(styles: Readonly<Record<Name, Spec>>) => Styler<Name | WithBackgrounds<Name>>
  foregroundColorNames foregroundColors: readonly ForegroundColorName[]
  level: Level
  modifierNames modifiers: readonly ("dim" | "italic" | "underline" | "reset" | "bold" | "overline" | "inverse" | "hidden" | "strikethrough")[]
  strip: (text: string) => string
  style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
  supportsColor supportsColorStderr: false | ColorSupport
extend: <Name extends string>(styles: Readonly<Record<Name, Spec>>) => Styler<Name | WithBackgrounds<Name>>
foregroundColorNames foregroundColors: readonly ForegroundColorName[]
modifierNames modifiers: readonly ("dim" | "italic" | "underline" | "reset" | "bold" | "overline" | "inverse" | "hidden" | "strikethrough")[]
strip: (text: string) => string
style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
supportsColor supportsColorStderr: false | ColorSupport
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/printer 1`] = `

BrushOptions:
  color?: Spec | undefined
  format?: TextFormat | undefined
  keep?: boolean | undefined
  rgb?: RgbValue | undefined
  value?: unknown
Brushes:
  paint: (given?: OptionsOrValue | undefined) => Self
  print: (given?: OptionsOrValue | undefined) => string
  push unpush: (code: string, value?: unknown) => Self
  pushCode: (code: string) => Self
  pushColor: (color: Spec, value?: unknown) => Self
  pushFormat: (format: TextFormat, given?: OptionsOrValue | undefined) => Self
  pushRGB: (rgb: RgbValue, value?: unknown) => Self
  pushSpace: (space: Space, given?: number | SpaceOptions | null | undefined) => Self
  pushValue reset resets: (value?: unknown) => Self
Line:
  aqua black blue cyan green magenta orange purple red teal white yellow: (value?: unknown) => Line<Added>
  bold faint nointensity nounderline paint underline: (given?: OptionsOrValue | undefined) => Line<Added>
  line space tab: (given?: number | SpaceOptions | undefined) => Line<Added>
  print: (given?: OptionsOrValue | undefined) => string
  register: <New extends Methods>(define: (brushes: Brushes<Line<Added>>) => New) => Line<Added & New>
  rgb: (rgb: RgbValue, value?: unknown) => Line<Added>
LineOptions:
  defaultIntensity?: Intensity | undefined
  defaultUnderline?: Underline | undefined
  keepFormatInSession? resetAfterPrint?: boolean | undefined
  printerMiddleware?: PrinterMiddleware | undefined
  stream?: Writable | undefined
Printer:
  (...args: Args): Result
  attachConsole: (method?: "log" | "info" | "warn" | "error" | "debug" | undefined) => Printer<Args, void>
  close open: string
  format: <Next extends unknown[] = Args>(format: (...args: Next) => unknown) => Printer<Next, Result>
  prefix: (prefix: Affix<Args>) => Printer<Args, Result>
  suffix: (suffix: Affix<Args>) => Printer<Args, Result>
  value: (...args: Args) => Styled
PrinterMiddleware:
  (printables: string[], messages: string[]): string
SpaceOptions:
  color?: Spec | undefined
  format?: TextFormat | undefined
  iterations?: number | undefined
  keep? queueValueAfterSpace?: boolean | undefined
  rgb?: RgbValue | undefined
  value?: unknown
createLine: (options?: LineOptions | undefined) => Line<object>
printer: <Args extends unknown[] = unknown[]>(...specs: Spec[]) => Printer<Args, string>
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/register 1`] = `

`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/status 1`] = `

Status:
  clear: () => void
  done update: (format?: unknown, ...args: unknown[]) => void
  pause: <Result>(work: () => Result) => Result
  progress: (done: number, total: number, label?: unknown) => void
  screenWidth: () => number
StatusOptions:
  frequency? width?: number | undefined
  quiet?: boolean | undefined
  stream?: Screen | undefined
Task:
  advance: (amount?: number | undefined) => void
  done update: (format?: unknown, ...args: unknown[]) => void
  fail: (error?: unknown) => void
TaskOptions:
  total?: number | undefined
  unit?: "bytes" | undefined
Tasks:
  add: (label: unknown, options?: TaskOptions | undefined) => Task
  pause: <Result>(work: () => Result) => Result
  run: <Result>(label: unknown, work: (task: Task) => Result, options?: TaskOptions | undefined) => Promise<Awaited<Result>>
  track: <Item>(items: Iterable<Item> | AsyncIterable<Item>, label: unknown, options?: TaskOptions | undefined) => AsyncGenerator<Awaited<Item>, void, any>
createStatus: (options?: StatusOptions | undefined) => Status
createTasks: (options?: StatusOptions | undefined) => Tasks
`

exports[`test/process/api.test.js > TAP > the public names and types of every entry > ttytint/style 1`] = `

BackgroundColor BackgroundColorName: one of "bgBlack" "bgBlackBright" "bgBlue" "bgBlueBright" "bgCyan" "bgCyanBright" "bgGray" "bgGreen" "bgGreenBright" "bgGrey" "bgMagenta" "bgMagentaBright" "bgRed" "bgRedBright" "bgWhite" "bgWhiteBright" "bgYellow" "bgYellowBright"
Chalk: new (options?: Options | undefined) => Styler<never>
ChalkInstance:
  (...text: unknown[]): string
  (the 79 names above): Styler<never>
  ansi ansi256 bg bgAnsi bgAnsi256 fg: (index: number) => Styler<never>
  bgHex hex: (hex: string) => Styler<never>
  bgRgb rgb: (red: number, green: number, blue: number) => Styler<never>
  close open: string
  color: (spec: Spec) => Styler<never>
  extend: <Name extends string>(styles: Readonly<Record<Name, Spec>>) => Styler<WithBackgrounds<Name>>
  level: Level
  strip: (text: string) => string
  style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
Color ColorName: one of "bgBlack" "bgBlackBright" "bgBlue" "bgBlueBright" "bgCyan" "bgCyanBright" "bgGray" "bgGreen" "bgGreenBright" "bgGrey" "bgMagenta" "bgMagentaBright" "bgRed" "bgRedBright" "bgWhite" "bgWhiteBright" "bgYellow" "bgYellowBright" "black" "blackBright" "blue" "blueBright" "cyan" "cyanBright" "gray" "green" "greenBright" "grey" "magenta" "magentaBright" "red" "redBright" "white" "whiteBright" "yellow" "yellowBright"
ColorInfo: one of ColorSupport false
ColorSupport:
  has16m has256 hasBasic: boolean
  level: Level
ColorSupportLevel: one of 0 1 2 3
ForegroundColor ForegroundColorName: one of "black" "blackBright" "blue" "blueBright" "cyan" "cyanBright" "gray" "green" "greenBright" "grey" "magenta" "magentaBright" "red" "redBright" "white" "whiteBright" "yellow" "yellowBright"
ModifierName Modifiers: one of "bold" "dim" "hidden" "inverse" "italic" "overline" "reset" "strikethrough" "underline"
Options:
  level?: Level | undefined
Styler:
  (...text: unknown[]): string
  ansi ansi256 bg bgAnsi bgAnsi256 fg: (index: number) => Styler<Added>
  bgBlack bgBlackBright bgBlue bgBlueBright bgCyan bgCyanBright bgGray bgGreen bgGreenBright bgGrey bgMagenta bgMagentaBright bgNormal bgRed bgRedBright bgWhite bgWhiteBright bgYellow bgYellowBright black blackBg blackBright blackBrightBg blink blue blueBg blueBright blueBrightBg bold bright conceal crossed cyan cyanBg cyanBright cyanBrightBg defaultBg dim doubleUnderline encircle faint frame gray grayBg green greenBg greenBright greenBrightBg grey greyBg hidden inverse italic magenta magentaBg magentaBright magentaBrightBg normal normalBg overline red redBg redBright redBrightBg reset reverse strike strikethrough underline underscore visible white whiteBg whiteBright whiteBrightBg yellow yellowBg yellowBright yellowBrightBg: Styler<Added>
  bgHex hex: (hex: string) => Styler<Added>
  bgRgb rgb: (red: number, green: number, blue: number) => Styler<Added>
  close open: string
  color: (spec: Spec) => Styler<Added>
  extend: <Name extends string>(styles: Readonly<Record<Name, Spec>>) => Styler<Added | WithBackgrounds<Name>>
  level: Level
  strip: (text: string) => string
  style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
ansi ansi256 bg bgAnsi bgAnsi256 fg: (index: number) => Styler<never>
backgroundColorNames backgroundColors: readonly ("bgBlack" | "bgRed" | "bgGreen" | "bgYellow" | "bgBlue" | "bgMagenta" | "bgCyan" | "bgWhite" | "bgBlackBright" | "bgRedBright" | "bgGreenBright" | "bgYellowBright" | "bgBlueBright" | "bgMagentaBright" | "bgCyanBright" | "bgWhiteBright" | "bgGray" | "bgGrey")[]
bgBlack bgBlackBright bgBlue bgBlueBright bgCyan bgCyanBright bgGray bgGreen bgGreenBright bgGrey bgMagenta bgMagentaBright bgNormal bgRed bgRedBright bgWhite bgWhiteBright bgYellow bgYellowBright black blackBg blackBright blackBrightBg blink blue blueBg blueBright blueBrightBg bold bright chalkStderr conceal crossed cyan cyanBg cyanBright cyanBrightBg defaultBg dim doubleUnderline encircle faint frame gray grayBg green greenBg greenBright greenBrightBg grey greyBg hidden inverse italic magenta magentaBg magentaBright magentaBrightBg normal normalBg overline red redBg redBright redBrightBg reset reverse strike strikethrough underline underscore visible white whiteBg whiteBright whiteBrightBg yellow yellowBg yellowBright yellowBrightBg: Styler<never>
bgHex hex: (hex: string) => Styler<never>
bgRgb rgb: (red: number, green: number, blue: number) => Styler<never>
color: (spec: Spec) => Styler<never>
colorNames colors: readonly ColorName[]
default:
  (...text: unknown[]): string
  Chalk: new (options?: Options | undefined) => Styler<never>
  ansi ansi256 bg bgAnsi bgAnsi256 fg: (index: number) => Styler<never>
  backgroundColorNames backgroundColors: readonly ("bgBlack" | "bgRed" | "bgGreen" | "bgYellow" | "bgBlue" | "bgMagenta" | "bgCyan" | "bgWhite" | "bgBlackBright" | "bgRedBright" | "bgGreenBright" | "bgYellowBright" | "bgBlueBright" | "bgMagentaBright" | "bgCyanBright" | "bgWhiteBright" | "bgGray" | "bgGrey")[]
  bgBlack bgBlackBright bgBlue bgBlueBright bgCyan bgCyanBright bgGray bgGreen bgGreenBright bgGrey bgMagenta bgMagentaBright bgNormal bgRed bgRedBright bgWhite bgWhiteBright bgYellow bgYellowBright black blackBg blackBright blackBrightBg blink blue blueBg blueBright blueBrightBg bold bright chalkStderr conceal crossed cyan cyanBg cyanBright cyanBrightBg default defaultBg dim doubleUnderline encircle faint frame gray grayBg green greenBg greenBright greenBrightBg grey greyBg hidden inverse italic magenta magentaBg magentaBright magentaBrightBg normal normalBg overline red redBg redBright redBrightBg reset reverse strike strikethrough underline underscore visible white whiteBg whiteBright whiteBrightBg yellow yellowBg yellowBright yellowBrightBg: Styler<never>
  bgHex hex: (hex: string) => Styler<never>
  bgRgb rgb: (red: number, green: number, blue: number) => Styler<never>
  close open: string
  color: (spec: Spec) => Styler<never>
  colorNames colors: readonly ColorName[]
  extend: <Name extends string>(styles: Readonly<Record<Name, Spec>>) => Styler<WithBackgrounds<Name>>
  foregroundColorNames foregroundColors: readonly ForegroundColorName[]
  level: Level
  modifierNames modifiers: readonly ("dim" | "italic" | "underline" | "reset" | "bold" | "overline" | "inverse" | "hidden" | "strikethrough")[]
  strip: (text: string) => string
  style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
  supportsColor supportsColorStderr: false | ColorSupport
extend: <Name extends string>(styles: Readonly<Record<Name, Spec>>) => Styler<WithBackgrounds<Name>>
foregroundColorNames foregroundColors: readonly ForegroundColorName[]
modifierNames modifiers: readonly ("dim" | "italic" | "underline" | "reset" | "bold" | "overline" | "inverse" | "hidden" | "strikethrough")[]
strip: (text: string) => string
style: (text: unknown, foreground?: string | number | Rgb | null | undefined, background?: string | number | Rgb | null | undefined, attribute?: Spec | null | undefined) => string
supportsColor supportsColorStderr: false | ColorSupport
`
