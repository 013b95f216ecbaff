import { showControls } from '../core/escapes/controls';
import { cssOf, type Ink } from '../core/sgr/css';
import { effectOf } from '../kernel/escapes/effect';
import { findSequence, hasC1, scanSequence } from '../kernel/escapes/scanner';
import { LINK } from '../kernel/sgr/codes';
import { TRUECOLOR } from '../kernel/sgr/level';
import { NO_PEN, openPen, type Pen, withoutGroups } from '../kernel/sgr/pen';

/** A pen with its tags, and the looks that each sequence leads to from it. */
export interface Look {
  readonly pen: Pen;
  readonly open: string;
  readonly close: string;
  readonly next: Map<string, Look>;
}

const MOST_STEPS = 4096;
const LONGEST_STEP = 64;

/** The characters that HTML reads as markup, with what is written for each. */
export const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const SPECIAL = /["&'<>]/g;
/** All that may have to be written another way, apart from the sequences. */
const NEEDS_CARE = /[\0-\x08\x0b-\x1a\x1c-\x1f"&'<>\x7f-\x9f\u202a-\u202e\u2066-\u2069]/;
const SAFE_ADDRESS = /^(?:\x1b\]|\x9d)8;[^;]*;((?:https?|mailto):[^\x07\x1b\x9c]*)/i;

/** Text for an element or a quoted attribute, with its control characters made visible. */
export function escapeHtml(text: string): string {
  return NEEDS_CARE.test(text)
    ? showControls(text.replaceAll('\r\n', '\n')).replace(SPECIAL, (special) => ENTITIES[special])
    : text;
}

/** The declarations for a dark page, with a `light-dark()` for each colour that differs on a light one. */
function withLightColors(onDark: readonly string[], onLight: readonly string[]): string[] {
  let merged = [...onDark];
  for (const [start, unset] of [
    ['color:', 'CanvasText'],
    ['background-color:', 'transparent'],
  ]) {
    const [dark, light] = [onDark, onLight].map(
      (all) => all.find((one) => one.startsWith(start))?.slice(start.length) ?? unset,
    );
    if (dark !== light)
      merged = [...merged.filter((one) => !one.startsWith(start)), `${start}light-dark(${light},${dark})`];
  }
  return merged;
}

/** Turns styles and links into tags, and drops every other sequence. */
export class Converter {
  private readonly ink: Ink;
  private readonly classNames: ReadonlyMap<string, string>;
  private readonly looks = new Map<string, Look>();
  /** The look of text with no style. */
  plain: Look;
  private steps = 0;

  /** A declaration that has no class is written inline. */
  constructor(ink: Ink, classNames: ReadonlyMap<string, string>) {
    this.ink = ink;
    this.classNames = classNames;
    this.plain = this.lookOf(NO_PEN);
  }

  convert(text: string): string {
    const needsCare = NEEDS_CARE.test(text);
    const withC1 = needsCare && hasC1(text);
    let look = this.plain;
    let html = '';
    for (let copied = 0; copied < text.length; ) {
      const found = findSequence(text, copied, withC1);
      const start = found < 0 ? text.length : found;
      if (start > copied) {
        const run = text.slice(copied, start);
        html += look.open + (needsCare ? escapeHtml(run) : run) + look.close;
      }
      if (found < 0) break;
      copied = Math.abs(scanSequence(text, start));
      look = this.after(look, text.slice(start, copied));
    }
    return html;
  }

  /** The look that `sequence` leads to. */
  after(look: Look, sequence: string): Look {
    return look.next.get(sequence) ?? this.step(look, sequence);
  }

  /** The tags around a text in `pen`. A colour that is another in `onLight` follows the reader's theme. */
  tagsOf(pen: Pen, onLight?: Pen): { open: string; close: string } {
    const cssIn = (codes: Pen): string[] => cssOf(withoutGroups(codes, LINK), this.ink);
    const declarations = onLight ? withLightColors(cssIn(pen), cssIn(onLight)) : cssIn(pen);
    const classes = declarations.flatMap((declaration) => this.classNames.get(declaration) ?? []).join(' ');
    const inline = declarations.filter((declaration) => !this.classNames.has(declaration)).join(';');
    const attributes = (classes && ` class="${classes}"`) + (inline && ` style="${inline}"`);
    const address = SAFE_ADDRESS.exec(pen.find(({ group }) => group === LINK)?.open ?? '')?.[1];
    const tag = address ? 'a' : attributes && 'span';
    const open = tag && `<${tag}${address ? ` href="${escapeHtml(address)}"` : ''}${attributes}>`;
    return { open, close: tag && `</${tag}>` };
  }

  private step(from: Look, sequence: string): Look {
    // Starting over keeps the memory flat, however many colours and links pass.
    if (++this.steps > MOST_STEPS) {
      this.looks.clear();
      this.steps = 0;
      this.plain = this.lookOf(NO_PEN);
    }
    const effect = scanSequence(sequence, 0) > 0 && effectOf(sequence);
    const look = this.lookOf(effect ? effect.applyTo(from.pen) : from.pen);
    if (sequence.length <= LONGEST_STEP) from.next.set(sequence, look);
    return look;
  }

  private lookOf(pen: Pen): Look {
    const key = openPen(pen, TRUECOLOR);
    const known = this.looks.get(key);
    if (known) return known;
    const look = { pen, ...this.tagsOf(pen), next: new Map() };
    this.looks.set(key, look);
    return look;
  }
}
