import { highlighterFor } from '../../core/highlight/highlight';
import { isScript } from '../../core/highlight/languages';
import { languages } from '../../core/highlight/registry';
import type { Highlighter } from '../../core/highlight/run-types';
import { SourceText } from '../../core/highlight/source-text';

/** A source with the places of its lines, and what is known so far of its colours. */
export interface IndexedSource {
  readonly source: SourceText;
  readonly highlighter: Highlighter;
}

type Options = Parameters<typeof highlighterFor>[1];

/** Remembers the last source of each path, so that a file with many diagnostics is indexed and highlighted once. */
export class SourceCache {
  private readonly byPath = new Map<string | undefined, IndexedSource & { inputs: readonly unknown[] }>();
  private readonly limit: number;

  /** It forgets all when it has `limit` paths. */
  constructor(limit: number) {
    this.limit = limit;
  }

  get(text: string, options: Options): IndexedSource {
    const { path, language, highlight } = options;
    const inputs = [text, language, highlight, languages.registered];
    const known = this.byPath.get(path);
    if (known?.inputs.every((input, index) => input === inputs[index])) return known;
    if (this.byPath.size >= this.limit) this.byPath.clear();
    const source = new SourceText(text, isScript(options));
    const indexed = { source, highlighter: highlighterFor(source, options), inputs };
    this.byPath.set(path, indexed);
    return indexed;
  }
}

/** For reports that are made one at a time, which mostly come file by file. */
export const recentSources = new SourceCache(4);
