import type { Messages } from './translate.ts';

export const keyFiguresText = {
  reproduction: { en: 'Reproduction number R', de: 'R-Wert' },
  infectedAround: { en: 'Infections around {date}', de: 'Ansteckungen um den {date}' },
} satisfies Messages;
