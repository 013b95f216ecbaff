const TYPE_NAME = /[A-Z]\w*?[a-z]/y;

/** The role of the name from `start` to `end`, by the habits of most languages: `TypeName` and `call(`. */
export function roleOfName(text: string, start: number, end: number): 'type' | 'function' | undefined {
  TYPE_NAME.lastIndex = start;
  const isCall = text[end] === '(';
  return TYPE_NAME.test(text) && !(isCall && text[start - 1] === '.') ? 'type' : isCall ? 'function' : undefined;
}
