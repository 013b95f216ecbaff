/**
 * A Markdown text as a flat list of parts. A part is the smallest thing that is drawn at once: a paragraph, a table,
 * or one line of code. How it looks depends only on what comes before it, so a stream can print it as soon as it is
 * finished. More text only changes the unfinished parts at the end, so a stream knows its place by counting.
 */
import type { Align } from '../../core/block/layout';
import type { Syntax } from './parser';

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
  /** Set on an item of HTML that follows another. Blank lines before it are only the layout of the source. */
  readonly isTight?: boolean;
  isChecked?: boolean;
}

/** A block quote. */
export interface Quote {
  readonly kind: 'quote';
  alert?: Alert;
}

/** What a part can stand in. */
export type Container = Item | Quote;

/** A code block. */
export interface Code {
  readonly fence: string;
  readonly info: string;
  readonly lines: readonly string[];
  /** Whether its closing fence has come. */
  readonly isClosed: boolean;
}

/** A cell of an HTML table, which may hold any blocks. */
export interface HtmlCell {
  readonly parts: readonly Part[];
  readonly span: number;
  readonly rowSpan: number;
  /** Whether it is a `th`. */
  readonly isHeading: boolean;
}

/** That, or the source of a cell of a Markdown table. */
export type Cell = HtmlCell | string;

/** What a part shows. A text with inline marks is kept as its source, which is Markdown unless `syntax` says otherwise. */
export type Content =
  | { readonly kind: 'paragraph'; readonly text: string; readonly syntax?: Syntax }
  | { readonly kind: 'heading'; readonly text: string; readonly level: number; readonly syntax?: Syntax }
  | { readonly kind: 'verbatim'; readonly text: string }
  /** `tex` is missing unless the source is one whole formula. */
  | { readonly kind: 'math'; readonly source: string; readonly tex: string | undefined }
  | { readonly kind: 'rule' }
  | { readonly kind: 'alert'; readonly alert: Alert }
  | {
      readonly kind: 'table';
      readonly rows: readonly (readonly Cell[])[];
      readonly aligns: readonly Align[];
      readonly hasHead: boolean;
    }
  | { readonly kind: 'codeStart' | 'codeEnd'; readonly code: Code }
  /** It is on `line` of the source. A stream may forget the lines between `keptLine` and that one. */
  | {
      readonly kind: 'codeLine';
      readonly code: Code;
      readonly index: number;
      readonly line: number;
      readonly keptLine: number;
    }
  | { readonly kind: 'definition'; readonly label: string };

/** A block at the top level, or an item of a list there, with no HTML element open around it. Parsing can start again at its line. */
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
