/** A formatter for ESLint: `eslint --format ./eslint-formatter.mjs`. FORMAT=compact or FORMAT=line picks a shorter report. */
import { relative } from 'node:path';
import type { ESLint, Linter, Rule } from 'eslint';
import { render } from 'ttytint';
import { type DiagnosticInput, type DiagnosticsOptions, diagnostics, type Fix } from 'ttytint/report';

function toFix({ range: [start, end], text }: Rule.Fix, message?: string): Fix {
  return { message, edits: [{ start, end, text }] };
}

function toDiagnostic(
  message: Linter.LintMessage,
  result: ESLint.LintResult,
  run: ESLint.LintResultData,
): DiagnosticInput {
  return {
    severity: message.severity === 2 ? 'error' : 'warning',
    message: message.message,
    code: message.ruleId,
    url: run.rulesMeta[message.ruleId ?? '']?.docs?.url,
    path: relative(run.cwd, result.filePath),
    // After --fix, the messages are about the fixed text. ESLint's offsets leave out a byte order mark.
    source: (result.output ?? result.source)?.replace(/^\ufeff/, ''),
    marks: [message],
    context: 1,
    fix: message.fix && toFix(message.fix),
    suggestions: message.suggestions?.map(({ fix, desc }) => toFix(fix, desc)),
  };
}

export default function format(results: ESLint.LintResult[], run: ESLint.LintResultData): string {
  const found = results.flatMap((result) => result.messages.map((message) => toDiagnostic(message, result, run)));
  const format = (process.env.FORMAT ?? 'full') as NonNullable<DiagnosticsOptions['format']>;
  // ESLint prints the string itself, so it is rendered for the stream that it will go to.
  return render(diagnostics(found, { format }), process.stdout);
}
