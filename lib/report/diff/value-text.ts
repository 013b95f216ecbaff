/**
 * A value as text with one property on each line, in the notation of `util.inspect`. Unlike that, it cuts no Buffer
 * short, puts each line of a string on its own, and gives an error's cause in place of its stack.
 */
import { attempt } from '../../core/base/attempt';
import { util } from '../../core/host/runtime';
import { isError } from '../../core/text/error-views';
import { INSPECT } from '../../core/text/mark';

const DEEPEST = 64;
/** Objects that share their members can have more paths than any screen holds. */
const MOST_OBJECTS = 1_000_000;
const BYTES_PER_LINE = 16;
const INSPECTION = { sorted: true, compact: false, depth: DEEPEST, maxArrayLength: null, maxStringLength: null };

/** Text that needs no escape between single quotes. */
const SIMPLE_TEXT = /^[ -&(-[\]-~]*$/;
const IDENTIFIER = /^[a-z_$][\w$]*$/i;

const quoted = (text: string): string =>
  SIMPLE_TEXT.test(text) ? `'${text}'` : util().inspect(text, { maxStringLength: null, breakLength: Infinity });

/** A key as it stands before its value. */
export const keyText = (key: PropertyKey): string =>
  typeof key === 'string' ? (IDENTIFIER.test(key) ? key : quoted(key)) : `[${String(key)}]`;

/** The keys by which `util.isDeepStrictEqual` compares an object, in order. */
export function comparedKeys(value: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
  const hidden = isError(value) ? ['cause', 'errors'].filter((key) => key in value) : [];
  const names = hidden.length > 0 ? [...new Set([...Object.keys(value), ...hidden])] : Object.keys(value);
  return [...(Array.isArray(value) ? names : names.sort()), ...symbols];
}

/** Writes one value, and notes whether its text may hide anything. */
export class ValueWriter {
  /** Whether all so far was plain data, of which different values never have the same text. */
  isFaithful = true;
  private readonly enclosing: object[] = [];
  private objects = 0;

  /** `lineBreak` is a line feed and the indent of the line that the value starts on. */
  write(value: unknown, lineBreak = '\n'): string {
    if (typeof value === 'string')
      return value.includes('\n')
        ? value
            .split(/(?<=\n)/)
            .map(quoted)
            .join(` +${lineBreak}  `)
        : quoted(value);
    if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value);
    if (typeof value === 'boolean' || value === undefined || value === null) return String(value);
    if (typeof value !== 'object') return this.inspect(value, lineBreak);
    const isCircular = this.enclosing.includes(value);
    if (isCircular || this.enclosing.length >= DEEPEST || ++this.objects > MOST_OBJECTS) {
      this.isFaithful = false;
      return isCircular ? '[Circular]' : '[Object]';
    }
    const depth = this.enclosing.push(value);
    const text = attempt(() => this.writeObject(value, lineBreak)) ?? this.inspect(value, lineBreak);
    this.enclosing.length = depth - 1;
    return text;
  }

  private inspect(value: unknown, lineBreak: string): string {
    this.isFaithful = false;
    return (attempt(() => util().inspect(value, INSPECTION)) ?? '[unreadable]').replaceAll('\n', lineBreak);
  }

  private writeObject(value: object, lineBreak: string): string {
    const inner = `${lineBreak}  `;
    const enclose = (head: string, members: readonly string[], [open, close] = '{}'): string =>
      head + open + (members.length === 0 ? '' : inner + members.join(`,${inner}`) + lineBreak) + close;
    const properties = (keys = comparedKeys(value)): string[] =>
      keys.map((key) => {
        if (typeof key === 'symbol') this.isFaithful = false;
        return `${keyText(key)}: ${this.write(Reflect.get(value, key), inner)}`;
      });

    const prototype = Object.getPrototypeOf(value);
    if (prototype === Object.prototype && !(INSPECT in value)) return enclose('', properties());
    if (prototype !== Array.prototype) this.isFaithful = false;
    const name = prototype === null ? '[Object: null prototype]' : value.constructor.name;
    if (Buffer.isBuffer(value) && value.length > BYTES_PER_LINE)
      return enclose(`Buffer(${value.length}) `, bytesOf(value), '[]');
    if (isError(value)) {
      const title = name === value.name ? name : `${name} [${value.name}]`;
      return enclose(
        `${title} `,
        properties(['message', ...comparedKeys(value).filter((key) => key !== 'message' && key !== 'stack')]),
      );
    }
    if (INSPECT in value) return this.inspect(value, lineBreak);
    if (Array.isArray(value)) {
      const keys = comparedKeys(value);
      const isDense = value.length === 0 || keys[value.length - 1] === String(value.length - 1);
      if (!isDense) return this.inspect(value, lineBreak);
      const items = Array.from(value, (item) => this.write(item, inner));
      return enclose(
        name === 'Array' ? '' : `${name}(${value.length}) `,
        items.concat(properties(keys.slice(value.length))),
        '[]',
      );
    }
    if (value instanceof Map || value instanceof Set) {
      const entries = [...value.entries()].map(([key, item]) =>
        value instanceof Map ? `${this.write(key, inner)} => ${this.write(item, inner)}` : this.write(item, inner),
      );
      return enclose(`${name}(${value.size}) `, entries.sort().concat(properties()));
    }
    const isInstance = Object.prototype.toString.call(value) === '[object Object]';
    return isInstance ? enclose(name === 'Object' ? '' : `${name} `, properties()) : this.inspect(value, lineBreak);
  }
}

/** Rows of bytes, each after the offset of its first. */
function bytesOf(buffer: Buffer): string[] {
  return Array.from({ length: Math.ceil(buffer.length / BYTES_PER_LINE) }, (_, row) => {
    const start = row * BYTES_PER_LINE;
    return `${start}:${buffer.toString('hex', start, start + BYTES_PER_LINE).replace(/../g, ' $&')}`;
  });
}
