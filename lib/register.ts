import { FULL } from './console/edition';
import { initialize } from './kernel/console/init';

initialize(FULL);
