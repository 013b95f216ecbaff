import { globals } from './constants';

/** An item for ESLint's flat configuration, which declares the constants. */
const config = {
  /** What ESLint is told of the language. */
  languageOptions: {
    /** Each constant, as read-only. */
    globals: globals(),
  },
};

export default config;
