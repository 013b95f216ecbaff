/** Draws parts, in order. */

import { layoutOf } from '../../core/block/block';
import { BLANK, type Line, plainLine, prefixed, spaces } from '../../core/block/layout';
import { checkArea } from '../../core/block/limits';
import { WrappedText } from '../../core/block/wrapped-text';
import { expandTabs, separateLines } from '../../core/columns/lines';
import { Passage } from '../../core/columns/passage';
import { textWidth } from '../../core/columns/width';
import { strip } from '../../kernel/escapes/strip';
import type { Code, Content, Part } from '../parse/part-types';
import { CodePainter } from './code';
import { textOf } from './content';
import { drawerFor, fenceLines } from './fences';
import { marginOf } from './margin';
import { type Look, type Page, readLook, type Setting } from './page';
import { tableLines } from './table';
import { asText } from './text';

/** A margin that leaves less room than this for text wraps together with it. */
const NARROWEST_TEXT = 6;
const CODE_TAB_STOP = 4;

const wrapped = (text: string, columns: number): readonly Line[] => WrappedText.of(separateLines(text)).draw(columns);

/** `text` from the first character after `count` that are not spaces or line feeds. */
function restOf(text: string, count: number): string {
  if (count === 0) return text;
  const passage = new Passage(text);
  const { plain } = passage;
  let start = 0;
  for (let left = count; start < plain.length; start++) if (!' \n'.includes(plain[start]) && left-- === 0) break;
  return passage.cut(start, plain.length);
}

/** Draws the parts of one text. It remembers what later parts depend on, so they can be given a few at a time. */
export class Painter {
  /** Whether code outside any list or quote is left to the terminal to wrap, so that it can be copied. */
  private readonly keepsCodeWhole: boolean;
  private hasDrawn = false;
  /** How much of the next paragraph `drawFullRows` has drawn, in characters other than spaces. */
  private drawnAhead = 0;
  private code = new CodePainter();
  /** The last code block that the program has drawn, whose other parts are left out. */
  private replaced: Code | undefined;
  readonly look: Look;

  constructor(keepsCodeWhole: boolean, look = readLook({})) {
    this.keepsCodeWhole = keepsCodeWhole;
    this.look = look;
  }

  /** A painter at the same place, for a preview of parts that may yet change. It wraps all lines. */
  forPreview(): Painter {
    const { hasDrawn, drawnAhead } = this;
    return Object.assign(new Painter(false, this.look), { hasDrawn, drawnAhead, code: this.code.copy() });
  }

  /** Whether a part belongs to a code block that the program's own function needs whole. */
  waitsForCodeEnd({ content }: Part): boolean {
    if (content.kind !== 'codeStart' && content.kind !== 'codeLine') return false;
    return Boolean(drawerFor(content.code, this.look) || (this.look.highlight && content.kind === 'codeLine'));
  }

  draw(parts: readonly Part[], page: Page): Line[] {
    const lines: Line[] = [];
    const setting = { ...page, ...this.look };
    let area = 0;
    for (const part of parts) {
      if (part.content.kind === 'definition' && !page.showsDefinition?.(part.content.label)) continue;
      if (this.replaced && 'code' in part.content && part.content.code === this.replaced) continue;
      for (const line of this.linesOf(part, setting, (inner) => this.contentLines(part.content, inner))) {
        checkArea('Markdown text', (area += line.width));
        lines.push(line);
      }
      this.hasDrawn = true;
      this.drawnAhead = 0;
    }
    return lines;
  }

  /** Draws the start of a paragraph, but for its last row, which more words may join. `draw` then gives only the rest. */
  drawFullRows(start: Part, page: Page): readonly Line[] {
    let count = 0;
    const lines = this.linesOf(start, { ...page, ...this.look }, (inner) => {
      const rows = this.contentLines(start.content, inner);
      // The rest starts at its first character, so a blank row between the two would be lost.
      const full = rows.slice(-2).every(({ width }) => width > 0) ? rows.slice(0, -1) : [];
      for (const { text } of full) count += strip(text).replaceAll(' ', '').length;
      return full;
    });
    this.drawnAhead += count;
    return count > 0 ? lines : [];
  }

  /** The lines that `drawContent` gives, with the gap and the margin of `part`. */
  private linesOf(part: Part, setting: Setting, drawContent: (setting: Setting) => readonly Line[]): readonly Line[] {
    const { content, containers } = part;
    const { continued, hasGap } = this.drawnAhead > 0 ? { continued: containers.length, hasGap: false } : part;
    const { canvas, columns, prefix } = setting;
    if (content.kind === 'codeStart') this.code = new CodePainter();
    if (containers.length === 0 && !prefix) {
      if (content.kind === 'codeLine' && this.keepsCodeWhole) {
        const { code, index } = content;
        // The source is quicker to measure than the text with its codes.
        return [{ text: this.code.draw(code, index, setting), width: textWidth(asText(code.lines[index])) }];
      }
      const lines = drawContent(setting);
      return hasGap && this.hasDrawn ? [BLANK, ...lines] : lines;
    }

    const [lead] = layoutOf(prefix, canvas).draw(Infinity);
    const indent = plainLine(spaces(lead.width));
    const first = marginOf(containers, continued, canvas, this.hasDrawn || this.drawnAhead > 0 ? indent : lead);
    const rest = marginOf(containers, Infinity, canvas, indent);
    const room = Math.max(columns - first.width, Math.min(columns, NARROWEST_TEXT));
    const lines = drawContent({ ...setting, columns: room }).map((line, index) =>
      prefixed(index === 0 ? first : rest, line),
    );
    if (hasGap && this.hasDrawn)
      lines.unshift(prefixed(marginOf(containers.slice(0, continued), continued, canvas, indent), BLANK));
    return new WrappedText(lines).draw(columns);
  }

  private contentLines(content: Content, setting: Setting): readonly Line[] {
    if (content.kind === 'table') {
      const inCell = { ...setting, columns: Infinity, isInCell: true };
      return tableLines(content, setting, (parts) =>
        new Painter(false, { ...this.look, prefix: undefined }).draw(parts, inCell),
      );
    }
    const fence = content.kind === 'codeStart' && fenceLines(content.code, setting);
    if (fence) {
      this.replaced = content.code;
      return fence;
    }
    if (content.kind !== 'codeLine') return wrapped(restOf(textOf(content, setting), this.drawnAhead), setting.columns);
    return wrapped(expandTabs(this.code.draw(content.code, content.index, setting), CODE_TAB_STOP), setting.columns);
  }
}
