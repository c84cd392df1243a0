import type { Messages } from './translate.ts';

export const notesText = {
  title: { en: 'Data notes', de: 'Hinweise zu den Daten' },
  none: { en: 'The counts needed no adjustment.', de: 'Die Zahlen mussten nicht bereinigt werden.' },
  intro: {
    en: 'Before estimating, we move some counts to the days on which they more likely belong. Totals stay as reported.',
    de: 'Vor dem Schätzen verschieben wir manche Meldungen auf die Tage, zu denen sie wahrscheinlich gehören. Die Gesamtzahlen bleiben, wie sie gemeldet wurden.',
  },
  incomplete: {
    en: [
      'The last day is still incomplete, and left out of the estimates.',
      'The last {count} days are still incomplete, and left out of the estimates.',
    ],
    de: [
      'Der letzte Tag ist noch unvollständig und geht nicht in die Schätzungen ein.',
      'Die letzten {count} Tage sind noch unvollständig und gehen nicht in die Schätzungen ein.',
    ],
  },
  earlier: {
    en: ['{count} earlier adjustment', '{count} earlier adjustments'],
    de: ['{count} frühere Bereinigung', '{count} frühere Bereinigungen'],
  },

  correction: {
    en: 'Correction of −{amount}, taken out of {period}.',
    de: 'Korrektur um −{amount}, abgezogen von: {period}.',
  },
  backlog: { en: 'Backlog of {amount}, moved to {period}.', de: 'Nachmeldung ({amount}), verteilt auf: {period}.' },
  batch: {
    en: ['One report of {amount}, spread over {period}.', '{count} reports of {amount} in all, spread over {period}.'],
    de: [
      'Sammelmeldung ({amount}), verteilt auf: {period}.',
      '{count} Sammelmeldungen ({amount}), verteilt auf: {period}.',
    ],
  },
  gap: {
    en: '{measure} are unknown for {period}: no report covers it.',
    de: '{measure} unbekannt, da nicht gemeldet: {period}.',
  },
  stopped: { en: '{measure} have not been reported since.', de: '{measure} wurden seither nicht mehr gemeldet.' },
} satisfies Messages;
