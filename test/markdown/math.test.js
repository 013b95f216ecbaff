const t = require('tap');
const { render } = require('../../lib/index.ts');
const { markdown } = require('../../lib/markdown/index.ts');
const { cases } = require('../helpers/cases');
const { plain } = require('../helpers/markdown');

const R = String.raw;
const formula = (tex) => plain(`$$\n${tex}\n$$`);

t.test('each pair of marks holds a formula', async (t) => {
  cases(t, plain, [
    [R`$\alpha^2 \le x_1$`, 'α² ≤ x₁'],
    [R`a $x$, $$y_1$$, \(a*b_c\), \[x^2\], $ x = 1 $ and $${'`'}abc${'`'}$.`, 'a x, y₁, a*b_c, x², x = 1 and abc.'],
    ['text\n$$\na\n=\nb\n$$\nmore', 'text\n\na = b\n\nmore'],
    ['\\[\nabc\n- d\n\\]\n```math\n\\pi\n```\n$$x^2$$', 'abc - d\n\nπ\n\nx²'],
    ['$$ \\pi\n= 3 $$ or so', 'π = 3 or so'],
    [R`\begin{align*} a &= b \\[2pt] &= c \end{align*}`, 'a = b\n  = c'],
    [R`so $\begin{matrix}1\\2\end{matrix}$ it is`, 'so\n1\n2\nit is'],
  ]);
});

t.test('an inline formula may end in a comma, and be long', async (t) => {
  const sum = (term) => Array(60).fill(term).join(' + ');
  cases(t, plain, [
    [R`so $a_1, \alpha_2,$ and $x,$ or $b_1 =$ c`, 'so a₁, α₂, and x, or b₁ = c'],
    [`so $${sum(R`\alpha_i`)}$ is`, `so ${sum('αᵢ')} is`],
    `$${'a,'.repeat(150)}a$`,
    '$A,$@',
  ]);
});

t.test('prices, shell variables and escaped brackets are text', async (t) => {
  cases(t, plain, [
    '$5 to $10',
    '$HOME/$USER',
    '$5-$10, US$5 or 5$',
    '$5/$.10',
    '${a}${b}',
    '"$a"$(b)',
    '$A/$_b',
    '$$ is the id, as is $$',
    '$ ls $ cd',
    [R`\[1\] \[a\_b\] \(some words\)`, '[1] [a_b] (some words)'],
  ]);
});

t.test('symbols, scripts, roots, accents and fonts', async (t) => {
  cases(t, formula, [
    [R`\forall x\in\mathbb{R}: x\ne\emptyset \to A\cup B`, '∀ x ∈ ℝ: x ≠ ∅ → A∪ B'.replace('A∪', 'A ∪')],
    [R`\{a\,b\}\!\quad 5\% f'`, '{a b}   5% f′'],
    [R`\sum_{i=1}^{n} i + \int_0^\infty e^{-x} dx`, '∑ᵢ₌₁ⁿ i + ∫₀^∞ e⁻ˣ dx'],
    [R`\lim_{x \to 0}(x) \sin x\cos(y)`, 'lim_(x→0) (x) sin x cos(y)'],
    [R`x_{b}y + x^{2^3} + {}^2 + ^3 + 90^\circ`, 'x_b y + x^(2³) + ² +³ + 90°'],
    [R`\sqrt{x}y + \sqrt[3]{a+b} + \sqrt[n]2 + \sqrt{x}^2`, '√x y + ∛(a+b) + ⁿ√2 + (√x)²'],
    [R`\hat x \overline{AB} \not= \binom{n}{k} \pmod n`, 'x̂ A̅B̅ ≠ C(n, k) (mod n)'],
    [R`\mathbf{A1\alpha+} \mathcal{LA} \mathrm{d} \text{if~a\_b} \operatorname*{tr}A`, '𝐀𝟏𝛂+ ℒ𝒜 d if a_b tr A'],
    [R`\left( x \right. \Big| \tag{1}`, '(x |   (1)'],
  ]);
});

t.test('a fraction has the brackets that keep its meaning', async (t) => {
  cases(t, formula, [
    [R`\frac{a+b}{2}`, '(a+b)/2'],
    [R`\frac{1}{2a} = \frac{2a}{b} + \frac12`, '1/(2a) = 2a/b + 1/2'],
    [R`\frac{a}{b} c + 2\frac{1}{2} + {\frac{a}{b}}^2`, '(a/b) c + 2(1/2) + (a/b)²'],
    [R`\frac{\frac{a}{b}}{(c)(d)} + x/\frac{a}{b}`, '(a/b)/((c)(d)) + x/(a/b)'],
  ]);
});

t.test('brackets follow one rule of precedence, whatever stands beside a fraction', async (t) => {
  cases(t, formula, [
    [R`\frac{1}{n}\sum_i y_i`, '(1/n) ∑ᵢ yᵢ'],
    [R`\frac12\|w\|^2`, '(1/2)‖w‖²'],
    [R`\frac12\Bigl(a+b\Bigr)`, '(1/2)(a+b)'],
    [R`\frac12\!x`, '(1/2)x'],
    [R`\boxed{\frac ab}x + \boxed{a+b}x = \boxed{c}`, '(a/b)x + (a+b)x = c'],
    [R`\frac34\div\frac12`, '(3/4)÷(1/2)'],
    [R`{a+\frac12}x, \mathbf{\frac12}x, \frac12!, \sin\frac x2`, 'a+(1/2)x, (𝟏/𝟐)x, (1/2)!, sin (x/2)'],
    [R`\frac12\langle a\rangle \cdot \overline{\frac ab}`, '(1/2)⟨a⟩ ⋅ (a̅/̅b̅)'],
    [R`-\frac12 \pm \frac13 < \frac14, \frac15\quad\frac16.`, '-1/2 ± 1/3 < 1/4, 1/5  1/6.'],
    [R`(\frac ab)^2 \left| \frac ab \right| \{\frac ab\}`, '(a/b)² |a/b| {a/b}'],
  ]);
});

t.test('scripts, roots and lines do not run into their neighbours', async (t) => {
  cases(t, formula, [
    [R`{x^2}^3 + {x_i}_j + {x_1}^2 + {2x^q} ^2 + {1+\frac ab}^2`, '(x²)³ + (xᵢ)ⱼ + x₁² + (2x^q)² + (1+a/b)²'],
    [R`2\sqrt[5]{x} + \sqrt[5]{x}^2 + 2{}^{14}C`, '2 ⁵√x + (⁵√x)² + 2 ¹⁴C'],
    [R`\overline a\overline b = \overline{ab}`, 'a̅ b̅ = a̅b̅'],
    ['{x}', 'x'],
    [R`\lfloor x\rfloor \lVert y \rVert`, '⌊x⌋ ‖y‖'],
  ]);
});

t.test('brackets around an array are as tall as it is', async (t) => {
  const array = (columns) => R`\begin{array}{${columns}} 1 & x \\ 20 & yy \end{array}`;
  const named = (name) => formula(R`\begin{${name}} 1 & x \\ 20 & yy \end{${name}}`);
  t.equal(formula(R`\left\{ ${array('ll')} \right.`), named('cases'));
  t.equal(formula(R`\left[ ${array('cc')} \right]`), named('bmatrix'));
  t.equal(formula(R`\left\| ${array('cc')} \right\|`), named('Vmatrix'));
  t.match(formula(R`\left\langle ${array('cc')} \right\rangle`), /^\$\$/);
});

t.test('matrices and cases have a line for each row', async (t) => {
  cases(t, formula, [
    [R`A = \begin{bmatrix} 1 & 20 \\ 3 & 4 \\ 5 \end{bmatrix}^T x`, '    ⎡ 1  20 ⎤ᵀ\nA = ⎢ 3   4 ⎥  x\n    ⎣ 5     ⎦'],
    [R`|x| = \begin{cases} x & x \ge 0 \\ -x & \text{else} \\ \end{cases}`, '|x| = ⎧ x   x ≥ 0\n      ⎩ -x  else'],
    [R`\begin{pmatrix} a & b \end{pmatrix}_2`, '( a  b )₂'],
    [R`\begin{array}{cc} a & b \end{array}`, 'a  b'],
    [R`a &= b \\ cc &= d`, ' a = b\ncc = d'],
  ]);
});

t.test('what cannot be drawn rightly shows as its exact source', async (t) => {
  const unknown = [
    R`\nosuch_a *b* \,`,
    R`\vec{AB}`,
    '{a',
    'a}',
    'a^',
    'a^^',
    '#1',
    R`\sqrt[q]{2}`,
    R`\not x`,
    R`\text a`,
    R`\text{a`,
    R`\text{$a$}`,
    R`\begin{tikz}a\end{tikz}`,
    R`\begin{matrix}a\end{cases}`,
    R`\begin{array}{c|c}a\end{array}`,
    R`a \\[b]`,
    R`\frac{\begin{matrix}a\\b\end{matrix}}{2}`,
    `${'{'.repeat(99)}a${'}'.repeat(99)}`,
    `${R`\hat`.repeat(99)} a`,
    R`\!`,
  ];
  cases(t, plain, [
    ...unknown.map((tex) => `$$\n${tex}\n$$`),
    R`a $\nosuch{b_c}\,*d*$`,
    '$$\n*a*',
    '```math\n*a*',
    '```math\n\\nosuch\n```',
  ]);
  t.equal(plain(R`$\alpha \{$`, 80, { unicode: false }), R`$\alpha \{$`);
  t.equal(render(markdown(R`\(\alpha\)`, { math: 'source' }), 0), R`\(\alpha\)`);
  t.match(plain(R`$$\begin{matrix}aaaaaa&bbbbbb\\c\end{matrix}$$`, 12), /^\$\$\\begin/);
  t.equal(plain('$x^2\x1b$'), 'x²\\x1b');
});

t.test('formulas with a part missing', async (t) => {
  t.strictSame(['', '^2 x', 'x {', R`\overline{}x`].map(formula), ['$$\n\n$$', '² x', '$$\nx {\n$$', 'x']);
  t.strictSame([plain('\\(x{\\)'), plain('a\n```math\n```')], ['\\(x{\\)', 'a\n\n```math\n```']);
  const partly = (text) => render(markdown(text, { partial: true }), 0);
  t.strictSame([partly('a\n\n$$\nx^2'), partly('$$\nx $$ y')], ['a', 'x y']);
});
