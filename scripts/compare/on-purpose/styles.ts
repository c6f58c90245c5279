import type { Purpose } from './purpose';

export const STYLE_PURPOSES: Purpose[] = [];
