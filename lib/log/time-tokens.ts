/** The format tokens of moment, in English and local time. */
type Read = (date: Date) => number;
type Token = (date: Date) => string | number;

const DAY_MS = 86_400_000;
const SUNDAY = 0;
const MONDAY = 1;

const padded = (value: number, digits = 2): string => String(value).padStart(digits, '0');

function inWords(options: Intl.DateTimeFormatOptions): (date: Date) => string {
  return (date) => date.toLocaleString('en-US', options);
}

function ordinal(value: number): string {
  const isTeen = Math.floor(value / 10) % 10 === 1;
  return value + ((!isTeen && ['th', 'st', 'nd', 'rd'][value % 10]) || 'th');
}

function zone(date: Date, separator: string): string {
  const minutes = -date.getTimezoneOffset();
  const size = Math.abs(minutes);
  return (minutes < 0 ? '-' : '+') + padded(Math.floor(size / 60)) + separator + padded(size % 60);
}

function dayOfYear(date: Date): number {
  const year = date.getFullYear();
  return (Date.UTC(year, date.getMonth(), date.getDate()) - Date.UTC(year, 0, 0)) / DAY_MS;
}

/** The day whose year a week belongs to: the Saturday of an American week, and the Thursday of an ISO one. */
function decidingDay(date: Date, firstDay: typeof SUNDAY | typeof MONDAY): Date {
  const ahead = (firstDay === SUNDAY ? 6 : 3) - ((date.getDay() + 7 - firstDay) % 7);
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + ahead);
}

const TOKENS: Record<string, Token> = {
  MMMM: inWords({ month: 'long' }),
  MMM: inWords({ month: 'short' }),
  dddd: inWords({ weekday: 'long' }),
  ddd: inWords({ weekday: 'short' }),
  dd: (date) => inWords({ weekday: 'short' })(date).slice(0, 2),
  YYYYYY: (date) => `+${padded(date.getFullYear(), 6)}`,
  A: (date) => (date.getHours() < 12 ? 'AM' : 'PM'),
  a: (date) => (date.getHours() < 12 ? 'am' : 'pm'),
  ZZ: (date) => zone(date, ''),
  Z: (date) => zone(date, ':'),
  // moment has no name for the local zone.
  zz: () => '',
  z: () => '',
};

/** `forms` are tokens with the digits that each has at the least, or `o` for an ordinal. */
function define(forms: Record<string, number | 'o'>, read: Read): void {
  for (const [token, form] of Object.entries(forms)) {
    TOKENS[token] = (date) => (form === 'o' ? ordinal(read(date)) : padded(read(date), form));
  }
}

function defineYear(letter: string, read: Read): void {
  define({ [letter.repeat(4)]: 4, [letter.repeat(5)]: 5 }, read);
  define({ [letter.repeat(2)]: 2 }, (date) => read(date) % 100);
}

defineYear('Y', (date) => date.getFullYear());
defineYear('g', (date) => decidingDay(date, SUNDAY).getFullYear());
defineYear('G', (date) => decidingDay(date, MONDAY).getFullYear());
define({ Y: 4, y: 1, yy: 2, yyy: 3, yyyy: 4, yo: 'o' }, (date) => date.getFullYear());
define({ Q: 1, Qo: 'o' }, (date) => Math.floor(date.getMonth() / 3) + 1);
define({ M: 1, MM: 2, Mo: 'o' }, (date) => date.getMonth() + 1);
define({ w: 1, ww: 2, wo: 'o' }, (date) => Math.ceil(dayOfYear(decidingDay(date, SUNDAY)) / 7));
define({ W: 1, WW: 2, Wo: 'o' }, (date) => Math.ceil(dayOfYear(decidingDay(date, MONDAY)) / 7));
define({ DDD: 1, DDDD: 3, DDDo: 'o' }, dayOfYear);
define({ D: 1, DD: 2, Do: 'o' }, (date) => date.getDate());
define({ d: 1, do: 'o', e: 1 }, (date) => date.getDay());
define({ E: 1 }, (date) => date.getDay() || 7);
define({ H: 1, HH: 2 }, (date) => date.getHours());
define({ h: 1, hh: 2 }, (date) => date.getHours() % 12 || 12);
define({ k: 1, kk: 2 }, (date) => date.getHours() || 24);
define({ m: 1, mm: 2 }, (date) => date.getMinutes());
define({ s: 1, ss: 2 }, (date) => date.getSeconds());
define({ X: 1 }, (date) => Math.floor(date.getTime() / 1000));
define({ x: 1 }, (date) => date.getTime());
for (let digits = 1; digits <= 9; digits++) {
  TOKENS['S'.repeat(digits)] = (date) => padded(date.getMilliseconds(), 3).padEnd(digits, '0').slice(0, digits);
}

const SHORTHANDS: Record<string, string> = {
  ...{ N: '[AD]', NN: '[AD]', NNN: '[AD]', NNNN: '[Anno Domini]', NNNNN: '[AD]', LT: 'h:mm A', LTS: 'h:mm:ss A' },
  ...{ L: 'MM/DD/YYYY', LL: 'MMMM D, YYYY', LLL: 'LL LT', LLLL: 'dddd, LLL' },
  ...{ l: 'M/D/YYYY', ll: 'MMM D, YYYY', lll: 'll LT', llll: 'ddd, lll' },
};

const NAMES = Object.keys({ ...TOKENS, ...SHORTHANDS }).sort((first, second) => second.length - first.length);
/** Brackets hold literal text, and a backslash makes the next token literal. */
const PIECE = new RegExp(String.raw`\[([^\]]*)\]|(\\)?(${NAMES.join('|')}|.)`, 'gs');

export function compileTime(format: string): (date: Date) => string {
  const pieces = [...format.matchAll(PIECE)].map(([, literal, backslash, name]): Token => {
    if (literal !== undefined || backslash) return () => literal ?? name;
    return name in SHORTHANDS ? compileTime(SHORTHANDS[name]) : (TOKENS[name] ?? (() => name));
  });
  return (date) => pieces.map((piece) => piece(date)).join('');
}
