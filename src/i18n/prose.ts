import type { Messages } from './translate.ts';

export const proseText = {
  methodsLead: {
    en: 'How reported counts become the figures on this site, what is assumed on the way, and where it can go wrong.',
    de: 'Wie aus Meldezahlen die Kennzahlen dieser Website werden, was dabei angenommen wird und wo es schiefgehen kann.',
  },
} satisfies Messages;
