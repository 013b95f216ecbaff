import { isPlainLine } from '../../core/block/wrapped-text';
import { showControlsAndSeparators } from '../../core/escapes/controls';

/** Untrusted text with every control visible. Unlike other data, it keeps no colours of its own. */
export function asText(text: string): string {
  return isPlainLine(text) ? text : showControlsAndSeparators(text).toWellFormed();
}
