/** `diff` on objects that know each other. Each pair differs in one field. */
const { word } = require('../common');

const numbered = (count, mark) => Array.from({ length: count }, (_, id) => ({ id, name: id === 7 ? mark : word(id) }));

const GRAPHS = {
  'children with parent, prev and next': [
    40,
    (count, mark) => {
      const parent = { children: numbered(count, mark) };
      for (const [index, child] of parent.children.entries())
        Object.assign(child, { parent, prev: parent.children[index - 1], next: parent.children[index + 1] });
      return parent;
    },
  ],
  'statements of an AST with parent links': [
    150,
    (count, mark) => {
      const program = { type: 'Program' };
      program.body = numbered(count, mark).map(({ id, name }) => {
        const statement = { type: 'ExpressionStatement', parent: program };
        const call = (statement.expression = { type: 'CallExpression', parent: statement });
        call.callee = { type: 'Identifier', name, parent: call };
        call.arguments = [{ type: 'Literal', value: id, parent: call }];
        return statement;
      });
      return program;
    },
  ],
  'posts and 3 tags that list each other': [
    30,
    (count, mark) => {
      const posts = numbered(count, mark);
      const tags = ['a', 'b', 'c'].map((name) => ({ name, posts: [...posts] }));
      for (const post of posts) post.tags = [...tags];
      return { posts, tags };
    },
  ],
  'rows that share one object of 50 keys': [
    970,
    (count, mark) => {
      const settings = Object.fromEntries(Array.from({ length: 50 }, (_, key) => [`key${key}`, word(key)]));
      return numbered(count, mark).map((row) => ({ ...row, settings }));
    },
  ],
};

const diffing = (make, count) => () => {
  const { diff } = require('ttytint/report');
  const [before, ...afters] = ['one', 'two', 'three'].map((mark) => make(count, mark));
  return (call) => String(diff(before, afters[call % 2]));
};

module.exports = Object.entries(GRAPHS).map(([what, [count, make]]) => ({
  name: `diff: ${10 * count} ${what}`,
  target: 15,
  batch: 1,
  rounds: 2,
  sides: { ttytint: diffing(make, 10 * count), 'a tenth of them': diffing(make, count) },
}));
