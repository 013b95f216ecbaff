import { globals } from './constants';

const config = { languageOptions: { globals: globals() } };

export default config;
