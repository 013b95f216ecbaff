/** The commands of CI services, and the sections in which they fold a log. */

import type { CiService } from '../../core/target/ci';
import { githubCommand } from '../../core/target/github';
import { strip } from '../../kernel/escapes/strip';

/** What a service reads in a log. */
interface Dialect {
  /** Finds any command. */
  readonly command: RegExp;
  /** Finds the start of a section, and captures its name where the end has to repeat that. */
  readonly start: RegExp;
  readonly end: RegExp;
  /** The line that ends a section, without a line break. */
  endOf(name: string): string;
  /** `body` in a section that is closed, or else `isOpen`. It is undefined where the service has no such section. */
  fold(heading: string, body: string, isOpen: boolean): string | undefined;
}

let gitlabSections = 0;
const gitlabMarker = (edge: string, name: string): string =>
  `\x1b[0Ksection_${edge}:${Math.floor(Date.now() / 1000)}:${name}\r\x1b[0K`;
const teamcityMarker = (edge: string, name: string): string => `##teamcity[block${edge} name='${name}']`;

const DIALECTS: Readonly<Record<CiService, Dialect>> = {
  github: {
    command: /^\s*::|##\[/,
    start: /^\s*::group::|##\[group\]/m,
    end: /^\s*::endgroup::|##\[endgroup\]/,
    endOf: () => '::endgroup::',
    // Its groups do not nest, so output with groups of its own gets none.
    fold(heading, body, isOpen) {
      if (isOpen || this.start.test(body)) return undefined;
      return `${githubCommand('group', strip(heading))}${body}::endgroup::\n`;
    },
  },
  gitlab: {
    command: /section_(?:start|end):\d+:/,
    start: /section_start:\d+:([\w.-]+)/,
    end: /section_end:\d+:/,
    endOf: (name) => gitlabMarker('end', name),
    fold(heading, body, isOpen) {
      const name = `ttytint_${process.pid}_${++gitlabSections}`;
      return `${gitlabMarker('start', isOpen ? name : `${name}[collapsed=true]`)}${heading}\n${body}${this.endOf(name)}\n`;
    },
  },
  azure: {
    command: /##(?:vso)?\[/,
    start: /##\[group\]/,
    end: /##\[endgroup\]/,
    endOf: () => '##[endgroup]',
    fold(heading, body, isOpen) {
      return isOpen || this.start.test(body) ? undefined : `##[group]${strip(heading)}\n${body}##[endgroup]\n`;
    },
  },
  teamcity: {
    command: /##teamcity\[/,
    start: /##teamcity\[blockOpened\s.*?\bname\s*=\s*'((?:\|.|[^'|])*)'/,
    end: /##teamcity\[blockClosed\s/,
    endOf: (name) => teamcityMarker('Closed', name),
    fold(heading, body, isOpen) {
      const name = strip(heading).replace(/['|[\]]/g, '|$&');
      return isOpen ? undefined : `${teamcityMarker('Opened', name)}\n${body}${this.endOf(name)}\n`;
    },
  },
};

/** `heading`, which is one line, with `body` under it. Where a service folds, `body` starts closed unless `isOpen`. */
export function folded(service: CiService | undefined, heading: string, body: string, isOpen: boolean): string {
  return (service && DIALECTS[service].fold(heading, body, isOpen)) ?? `${heading}\n${body}`;
}

/** Follows the commands in one stream of lines, to know which sections they leave open. */
export class Commands {
  private readonly dialect: Dialect;
  private readonly open: string[] = [];

  constructor(service: CiService) {
    this.dialect = DIALECTS[service];
  }

  isCommand(line: string): boolean {
    return this.dialect.command.test(line);
  }

  /** Notes a command, and tells whether it starts or ends a section. */
  noteSection(line: string): boolean {
    const start = this.dialect.start.exec(line);
    const isEnd = this.dialect.end.test(line);
    if (isEnd) this.open.pop();
    if (start) this.open.push(start[1]);
    return isEnd || start !== null;
  }

  /** The commands that end the open sections, innermost first. */
  closeAll(): string[] {
    return this.open.splice(0).reverse().map(this.dialect.endOf);
  }
}
