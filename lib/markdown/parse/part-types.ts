/**
 * A Markdown text as a flat list of parts. A part is the smallest thing that is drawn at once: a paragraph, a table,
 * or one line of code. How it looks depends only on what comes before it, so a stream can print it as soon as it is
 * finished.
 */
import type { Align } from '../../core/block/layout';

/** The kinds of GitHub's alerts. */
export type Alert = 'note' | 'tip' | 'important' | 'warning' | 'caution';

/** A list item. `number` is missing in a list with bullets. */
export interface Item {
  readonly kind: 'item';
  /** How many lists are around its own. */
  readonly depth: number;
  readonly number: number | undefined;
  readonly delimiter: string;
  /** What a footnote has in place of a number. */
  readonly label?: string;
  isChecked?: boolean;
}

/** A block quote. */
export interface Quote {
  readonly kind: 'quote';
  alert?: Alert;
}

/** What a part can stand in. */
export type Container = Item | Quote;

/** All the lines of a code block. */
export interface Code {
  readonly info: string;
  readonly lines: readonly string[];
}

/** What a part shows. A text with inline marks is kept as its source, which `isHtml` if it stood between tags. */
export type Content =
  | { readonly kind: 'paragraph'; readonly text: string; readonly isHtml?: boolean }
  | { readonly kind: 'heading'; readonly text: string; readonly level: number; readonly isHtml?: boolean }
  | { readonly kind: 'verbatim'; readonly text: string }
  /** `tex` is missing unless the source is one whole formula. */
  | { readonly kind: 'math'; readonly source: string; readonly tex: string | undefined }
  | { readonly kind: 'rule' }
  | { readonly kind: 'alert'; readonly alert: Alert }
  | {
      readonly kind: 'table';
      readonly rows: readonly (readonly string[])[];
      readonly aligns: readonly Align[];
      readonly hasHead: boolean;
      readonly isHtml?: boolean;
    }
  | { readonly kind: 'codeStart' | 'codeEnd'; readonly fence: string; readonly info: string }
  /** A stream may forget the lines between `keptLine` and this one. */
  | { readonly kind: 'codeLine'; readonly code: Code; readonly index: number; readonly keptLine: number }
  | { readonly kind: 'definition'; readonly label: string };

/** A block at the top level, or an item of a list there. Parsing can start again at its line. */
export interface Section {
  readonly line: number;
  /** For an item, the number that it shows. */
  readonly number: number | undefined;
  /** Whether a blank line stands before it. */
  readonly hasGap: boolean;
}

/** One part of a text. */
export interface Part {
  readonly content: Content;
  /** Its first line in the source. The edges of a code block have none of their own, and lie between two. */
  readonly position: number;
  /** The line after it. If the source has no such line yet, more text could still change the part. */
  readonly endLine: number;
  /** What it stands in, outermost first. */
  readonly containers: readonly Container[];
  /** How many of those have had a part before. The others start with this one, and show their markers. */
  readonly continued: number;
  /** Whether a blank line stands before it. */
  readonly hasGap: boolean;
  readonly section: Section;
}
