/**
 * The roles that an editor offers in a spec. Add your own with
 * `declare module 'ttytint/theme' { interface Roles { brand: true } }`.
 */
export interface Roles {
  /** Something has failed. */
  error: true;
  /** Something needs a look. */
  warning: true;
  /** Something went well. */
  success: true;
  /** A remark. */
  info: true;
  /** Less important text, such as durations, line numbers and the stack frames of dependencies. */
  muted: true;
  /** What is going on, or should catch the eye. */
  accent: true;
  /** The head of a section. */
  heading: true;
  /** A file or an address. */
  path: true;
  /** A command or a name from a program. */
  code: true;
  /** What a change adds. */
  added: true;
  /** What a change removes. */
  removed: true;
  /** The frames of tables and boxes, rules, and the guides of trees. */
  border: true;
  /** The head of a table. */
  tableHead: true;
  /** The title of a block. */
  title: true;
  /** The bullets and numbers of a list. */
  marker: true;
  /** The spinner of a running task. */
  spinner: true;
  /** The progress bar of a task. */
  bar: true;
  /** The mark of a task that is done. */
  taskDone: true;
  /** The mark of a task that has failed. */
  taskFailed: true;
  /** The mark of a task that was stopped. */
  taskStopped: true;
  /** The mark and label of a task that has not started. */
  taskPending: true;
  /** The mark of a task that was skipped. */
  taskSkipped: true;
  /** The mark of a task that ended with a warning. */
  taskWarned: true;
  /** The label before the output of the first task that has any, and of every fourth after it. */
  prefix1: true;
  /** The label before the output of the second task that has any, and of every fourth after it. */
  prefix2: true;
  /** The label before the output of the third task that has any, and of every fourth after it. */
  prefix3: true;
  /** The label before the output of the fourth task that has any, and of every fourth after it. */
  prefix4: true;
  /** A logger's ERROR entries. */
  logError: true;
  /** A logger's WARN entries. */
  logWarn: true;
  /** A logger's SUCCESS entries. */
  logSuccess: true;
  /** A logger's LOG entries. */
  logLog: true;
  /** A logger's INFO entries. */
  logInfo: true;
  /** A logger's DEBUG entries. */
  logDebug: true;
  /** A logger's VERBOSE entries. */
  logVerbose: true;
  /** The group of a log entry. */
  logGroup: true;
  /** The time of a log entry. */
  logTime: true;
  /** A keyword in source code. */
  keyword: true;
  /** A string or regular expression in source code. */
  string: true;
  /** A number or constant in source code. */
  number: true;
  /** The name of a function in source code. */
  function: true;
  /** The name of a type or class in source code. */
  type: true;
  /** A property in source code, or a key in JSON and other data. */
  property: true;
  /** A comment in source code. */
  comment: true;
  /** The changed words of an added line. */
  addedWord: true;
  /** The changed words of a removed line. */
  removedWord: true;
  /** The background of an added line that has syntax colours. */
  addedLine: true;
  /** The background of a removed line that has syntax colours. */
  removedLine: true;
  /** The background of the changed words in such an added line. */
  addedPart: true;
  /** The background of the changed words in such a removed line. */
  removedPart: true;
  /** A Markdown heading of the first level. */
  heading1: true;
  /** A Markdown heading of the second level. Deeper ones have the role `heading`. */
  heading2: true;
  /** The text of a Markdown link. */
  linkText: true;
}
