/** The one file for a script tag. */

import * as blocks from '../blocks/index';
import * as gradient from '../gradient/index';
import * as html from '../html/index';
import ttytint from '../index';
import * as layout from '../layout/index';
import * as markup from '../markup/index';
import * as replay from '../replay/index';
import style from '../style/index';
import * as theme from '../theme/index';

Object.assign(globalThis, {
  ttytint: Object.assign(ttytint, { style, layout, blocks }, markup, gradient, html, replay, theme),
});
