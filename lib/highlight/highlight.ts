import { showControls } from '../core/escapes/controls';
import { PLAIN_SCANNER } from '../core/highlight/grammar-scanner';
import { checkNamed, scannerFor } from '../core/highlight/languages';
import { paintRuns } from '../core/highlight/paint';
import { defuse } from '../core/target/ci';
import { CANVASES } from '../core/text/canvas';
import { deferred, type Styled } from '../core/text/styled';
import { checkKeys, checkString } from '../kernel/base/errors';

/** The options of `highlight`. */
export interface HighlightOptions {
  /** The language, by a name or a file ending, such as `'python'` or `'ts'`. */
  language?: string | undefined;
  /** The file, whose name or ending tells the language if `language` is not given. */
  path?: string | undefined;
}

/**
 * Returns source code in colour, with no gutter and no wrapping. Its control characters show as text, and an unknown
 * language is plain.
 * @example
 * require('ttytint')();
 * const { highlight } = require('ttytint/highlight');
 * console.log(highlight('print("hello")', { language: 'python' }));
 */
export function highlight(source: string, options: HighlightOptions = {}): Styled {
  const named = checkNamed(checkKeys('highlight', options, ['language', 'path']));
  const pieces = checkString('source', source).split(/(\r?\n)/);
  return deferred((_show, level, canvas = CANVASES[level]) => {
    const scanner = level === 0 ? PLAIN_SCANNER : scannerFor(named);
    const draw = (line: string): string =>
      paintRuns(line, scanner.next(line), canvas, showControls(line) === line ? String : showControls);
    return defuse(pieces.map((piece, index) => (index % 2 === 0 ? draw(piece) : piece)).join(''), canvas.target);
  }, true);
}
