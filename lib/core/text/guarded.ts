import { disarm } from '../escapes/disarm';
import { CANVASES, type Canvas } from './render';

const clean = (text: string): string => disarm(text, false);

/** By level, canvases on which data can style itself and do nothing else. */
export const GUARDED_CANVASES: readonly Canvas[] = CANVASES.map((canvas) => ({ ...canvas, clean }));
