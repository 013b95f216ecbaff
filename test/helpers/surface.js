const ts = require('typescript');

const { Alias, Optional, Type, Value } = ts.SymbolFlags;
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const LONG_LIST = 40;

function isPublic({ name, valueDeclaration }) {
  const isPrivate = valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private;
  return !isPrivate && !name.startsWith('__@');
}

/** What a module exports: an outline of its names and types, and the names that exist at run time. */
function surfaceOf(checker, moduleSpecifier) {
  const resolve = (symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const texts = new Map();
  function text(type) {
    if (!texts.has(type))
      texts.set(type, checker.typeToString(type, undefined, FORMAT).replace(/import\("[^"]*"[^)]*\)\./g, ''));
    return texts.get(type);
  }

  const shownLists = new Set();
  function list(names) {
    const joined = names.toSorted().join(' ');
    if (names.length >= LONG_LIST && shownLists.has(joined)) return `(the ${names.length} names above)`;
    shownLists.add(joined);
    return joined;
  }

  function spellOut(type, indent) {
    if (type.isUnion()) return `one of ${list(type.types.map(text))}`;
    const calls = type.getCallSignatures().map((signature) => `\n${indent}${checker.signatureToString(signature)}`);
    return calls.join('') + outline(type.getProperties().filter(isPublic), indent);
  }

  /** One line for each type, with the names that have it. */
  function outline(symbols, indent) {
    const namesByType = new Map();
    for (const exported of symbols) {
      const symbol = resolve(exported);
      let description;
      if (symbol.flags & Type) description = spellOut(checker.getDeclaredTypeOfSymbol(symbol), `${indent}  `);
      else if (exported.name === 'default' && !indent) description = spellOut(checker.getTypeOfSymbol(symbol), '  ');
      else description = text(checker.getTypeOfSymbol(symbol));
      const name = exported.name + (symbol.flags & Optional ? '?' : '');
      namesByType.set(description, [...(namesByType.get(description) ?? []), name]);
    }
    const lines = [...namesByType].map(([description, names]) => `\n${indent}${list(names)}: ${description}`);
    return lines.sort().join('').replaceAll(' \n', '\n');
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier));
  const values = exported.filter((symbol) => resolve(symbol).flags & Value).map(({ name }) => name);
  return { outline: outline(exported, ''), values: values.sort() };
}

module.exports = { surfaceOf };
