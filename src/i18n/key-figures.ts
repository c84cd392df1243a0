import type { Messages } from './translate.ts';

export const keyFiguresText = {
  reproduction: { en: 'Reproduction number R', de: 'Reproduktionszahl R' },
  interval: { en: '{range} ({level} interval)', de: '{range} ({level}-Intervall)' },
  infectedAround: { en: 'Infections around {date}', de: 'Ansteckungen um den {date}' },
} satisfies Messages;
