import { BASIC } from '../console/edition';
import { initialize } from '../console/init';

initialize(BASIC);
