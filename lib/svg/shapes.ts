/** Borders and blocks as paths. A font's own are seldom exactly as large as a cell, and would leave gaps. */

/** The size of a cell in pixels, for a font of 15. */
export const [CELL_WIDTH, CELL_HEIGHT] = [9, 18];

/** The outline of a filled shape, and how much of the text's colour it has. */
export interface Shape {
  readonly path: string;
  readonly share: number;
}

/** The outline of a rectangle. */
export const rectangle = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}z`;

/** Each set of borders in one order, and the arms of each character in it: up, down, left and right. */
const ARMS = ['lr', 'ud', 'dr', 'dl', 'ur', 'ul', 'udr', 'udl', 'dlr', 'ulr', 'udlr'];
const [LIGHT, HEAVY, DOUBLE] = ['─│┌┐└┘├┤┬┴┼', '━┃┏┓┗┛┣┫┳┻╋', '═║╔╗╚╝╠╣╦╩╬'];
/** In the order of the corners above. */
const ROUND = '╭╮╰╯';

/** The pixel in which the lines of a cell cross. */
const [MIDDLE_X, MIDDLE_Y] = [4, 9];
const RADIUS = 4;

/** A stroke of one pixel from the middle to an edge, `aside` from the middle line. It starts `inset` from the middle. */
function stroke(arm: string, x: number, y: number, aside: number, inset: number): string {
  if (arm === 'l') return rectangle(x, y + MIDDLE_Y + aside, MIDDLE_X + 1 - inset, 1);
  if (arm === 'u') return rectangle(x + MIDDLE_X + aside, y, 1, MIDDLE_Y + 1 - inset);
  if (arm === 'r') return rectangle(x + MIDDLE_X + inset, y + MIDDLE_Y + aside, CELL_WIDTH - MIDDLE_X - inset, 1);
  return rectangle(x + MIDDLE_X + aside, y + MIDDLE_Y + inset, 1, CELL_HEIGHT - MIDDLE_Y - inset);
}

/** Two strokes for each arm. One stops short where another arm branches off on its side. */
function doubled(arms: string, x: number, y: number): string {
  const strokes = [...arms].flatMap((arm) =>
    [-1, 1].map((aside) => {
      const branch = ('lr'.includes(arm) ? 'ud' : 'lr')[(aside + 1) / 2];
      return stroke(arm, x, y, aside, arms.includes(branch) ? 1 : -1);
    }),
  );
  return strokes.join('');
}

/** A corner as a quarter ring, with a stroke to each of its two edges. */
function rounded(arms: string, x: number, y: number): string {
  const [across, down] = [arms.includes('r') ? 1 : -1, arms.includes('d') ? 1 : -1];
  const [centerX, centerY] = [x + MIDDLE_X + 0.5 + across * RADIUS, y + MIDDLE_Y + 0.5 + down * RADIUS];
  const [outer, inner, sweep] = [RADIUS + 0.5, RADIUS - 0.5, Number(across === down)];
  const ring =
    `M${centerX - across * outer} ${centerY}A${outer} ${outer} 0 0 ${sweep} ${centerX} ${centerY - down * outer}` +
    `v${down}A${inner} ${inner} 0 0 ${1 - sweep} ${centerX - across * inner} ${centerY}z`;
  return ring + [...arms].map((arm) => stroke(arm, x, y, 0, RADIUS + 0.5)).join('');
}

function borderPath(character: string, x: number, y: number): string | undefined {
  if (ROUND.includes(character)) return rounded(ARMS[2 + ROUND.indexOf(character)], x, y);
  const set = [LIGHT, HEAVY, DOUBLE].find((characters) => characters.includes(character));
  if (!set) return undefined;
  const arms = ARMS[set.indexOf(character)];
  if (set === DOUBLE) return doubled(arms, x, y);
  const asides = set === HEAVY ? [-1, 0, 1] : [0];
  return [...arms].flatMap((arm) => asides.map((aside) => stroke(arm, x, y, aside, asides[0]))).join('');
}

/** The blocks that grow by eighths from the bottom and from the left, and the shades by quarters. */
const [FROM_BOTTOM, FROM_LEFT, SHADES] = ['▁▂▃▄▅▆▇█', '▏▎▍▌▋▊▉', '░▒▓'];

function blockPath(character: string, x: number, y: number): string | undefined {
  const [height, width] = [FROM_BOTTOM, FROM_LEFT].map((blocks) => (blocks.indexOf(character) + 1) / 8);
  if (height > 0) return rectangle(x, y + (1 - height) * CELL_HEIGHT, CELL_WIDTH, height * CELL_HEIGHT);
  if (width > 0) return rectangle(x, y, width * CELL_WIDTH, CELL_HEIGHT);
  if (character === '▀') return rectangle(x, y, CELL_WIDTH, CELL_HEIGHT / 2);
  return character === '▐' ? rectangle(x + CELL_WIDTH / 2, y, CELL_WIDTH / 2, CELL_HEIGHT) : undefined;
}

/** The shape of a grapheme in the cell whose top left corner is given, if it is one that we draw ourselves. */
export function shapeOf(grapheme: string, x: number, y: number): Shape | undefined {
  if (!/^[─-▓]$/.test(grapheme)) return undefined;
  const quarters = SHADES.indexOf(grapheme) + 1;
  if (quarters > 0) return { path: rectangle(x, y, CELL_WIDTH, CELL_HEIGHT), share: quarters / 4 };
  const path = borderPath(grapheme, x, y) ?? blockPath(grapheme, x, y);
  return path === undefined ? undefined : { path, share: 1 };
}
