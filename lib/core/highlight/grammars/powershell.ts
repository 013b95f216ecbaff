import { powerShell } from '@codemirror/legacy-modes/mode/powershell';
import { withRules } from './rules';

export const powershell = withRules(
  [
    { start: /<#/, end: /#>/, kind: 'comment' },
    [/#.*/, 'comment'],
    { start: /@(['"])\s*$/, end: '^$1@' },
    { start: /'/, end: /'/, skip: /''/ },
    { start: /"/, end: /"/, skip: /`.|""/, embed: /\$\(/ },
    [/`.?/, null],
  ],
  powerShell,
);
