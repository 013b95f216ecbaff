/** The two faces of the package that `ttytint swap-chalk` installs. Under `require` it is chalk 4, and under `import` chalk 5 and 6. */
import { createChalk } from './create';
import { fillTemplate } from './template';

export const chalk4 = createChalk(fillTemplate);
export const chalk5 = createChalk(undefined);
