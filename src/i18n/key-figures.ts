import type { Messages } from './translate.ts';

export const keyFiguresText = {
  reproduction: { en: 'Reproduction number R', de: 'R-Wert' },
  infectedAround: { en: 'Infections around {date}', de: 'Ansteckungen um den {date}' },
  incidence: { en: '[Cases] per 100,000', de: '7-Tage-Inzidenz' },
  incidenceIn: { en: 'In the week to {date}', de: '[Fälle] je 100.000 Einwohner, Woche bis {date}' },
  deaths: { en: 'Deaths in four weeks', de: 'Todesfälle (4 Wochen)' },
  adjustedFrom: { en: 'Adjusted; the source gave {reported}', de: 'Bereinigt; die Quelle nennt {reported}' },
  adjusted: { en: 'Adjusted for irregular reports', de: 'Um unregelmäßige Meldungen bereinigt' },
  reportedTo: { en: 'Reported up to {date}', de: 'Gemeldet bis {date}' },
  reportedBetween: { en: 'Reported from {month} to {date}', de: 'Gemeldet von {month} bis {date}' },
  amongEverybody: {
    en: 'Too low: divided by all people, though some countries do not report',
    de: 'Zu niedrig: auf alle Menschen bezogen, obwohl nicht alle Länder melden',
  },
  onlyReporting: { en: 'Only countries that report', de: 'Nur meldende Länder' },
  incomplete: { en: 'Far from complete', de: 'Sehr unvollständig' },
  doubtful: { en: 'May be incomplete too', de: 'Womöglich ebenfalls unvollständig' },
  upTo: { en: 'Up to {date}', de: 'Bis {date}' },
  inIcu: { en: 'Patients in intensive care', de: 'Auf Intensivstationen' },
  inHospital: { en: 'Patients in hospital', de: 'Im Krankenhaus' },
  occupiedOn: { en: 'On {date}', de: 'Patienten am {date}' },
  weekBefore: { en: 'A week before: {count}', de: 'Vorwoche: {count}' },
} satisfies Messages;
