import { initialize } from './console/init';

initialize();
