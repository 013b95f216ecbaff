import { showControls } from '../core/escapes/controls';
import { plainInk } from '../core/sgr/css';
import { lazy } from '../kernel/base/cache';
import { classNames, stylesheet } from './classes';
import { Converter, escapeHtml } from './convert';
import { THEME, themedInk } from './theme';

/** A parser drops the first line break in the element, so the text's own must not be that. */
export const PRE_START = '<pre class="ttytint">\n';
export const PRE_END = '</pre>\n';
export const PAGE_END = `${PRE_END}</body>\n</html>\n`;

const inline = lazy(() => new Converter(plainInk, new Map()));
const themed = lazy(() => new Converter(themedInk, new Map()));
const classed = lazy(() => new Converter(themedInk, classNames()));

export function converterFor(hasClasses: boolean, isPage: boolean): Converter {
  return hasClasses ? classed() : isPage ? themed() : inline();
}

export function pageStart(title: string, hasClasses: boolean): string {
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(showControls(title))}</title>
<style>
.ttytint{margin:1em;font:13px/1.2 ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace}
${hasClasses ? stylesheet() : THEME}</style>
</head>
<body>
${PRE_START}`;
}
