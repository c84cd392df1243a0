import type { Messages } from '../../i18n/translate.ts';

export const growthText = {
  title: { en: 'Growth and size', de: 'Wachstum und Ausmaß' },
  intro: {
    en: 'A model of the epidemic is fitted to the [cases], with periods in which they grow or shrink by a steady share a day, δ. It also gives UC: how many of the [cases] that get reported are contagious on a day and not yet isolated.',
    de: 'Ein Modell teilt den Verlauf in Phasen, in denen die [Fallzahlen] täglich um einen festen Prozentsatz δ steigen oder sinken. Es schätzt auch UC: wie viele der erfassten [Fälle] an einem Tag ansteckend und noch nicht isoliert sind.',
  },
  latestDelta: {
    en: 'From {period}, δ averaged {value} a day ({interval}).',
    de: 'Vom {period} lag δ im Mittel bei {value} pro Tag ({interval}).',
  },
  latestWeekly: {
    en: 'The source counts by the week, and over seven days that adds up to {value}.',
    de: 'Die Quelle zählt wochenweise; auf sieben Tage gerechnet sind das {value}.',
  },
  latestUc: {
    en: 'On {date}, UC was about {count} ({interval}). That is not the number of contagious people: it leaves out all infections [that no test finds].',
    de: 'Am {date} lag UC bei etwa {count} ({interval}). Das ist nicht die Zahl aller Ansteckenden: Infektionen, [die unerkannt bleiben], fehlen darin.',
  },
  vagueUc: {
    en: 'The latest UC is too uncertain to quote.',
    de: 'Der jüngste Wert von UC ist zu unsicher, um ihn zu nennen.',
  },
  noLatest: {
    en: 'There is no δ or UC for the latest weeks.',
    de: 'Für die letzten Wochen lassen sich δ und UC nicht angeben.',
  },
  error: {
    en: 'The fit typically misses a week’s [cases] by {error}.',
    de: 'Das Modell weicht von den [Fällen] einer Woche typischerweise um {error} ab.',
  },
  drifting: {
    en: 'Growth here also changes gradually, so not every new period marks an event.',
    de: 'Das Wachstum ändert sich hier auch allmählich; nicht jede neue Phase steht für ein Ereignis.',
  },
  poorTitle: { en: 'The fit is poor.', de: 'Das Modell passt schlecht.' },
  poorText: {
    en: 'These counts jump in ways that steady growth does not explain. Treat δ and UC as rough.',
    de: 'Die Zahlen schwanken stärker, als sich mit gleichmäßigem Wachstum erklären lässt. δ und UC sind nur grobe Anhaltspunkte.',
  },
  poorTag: { en: 'poor fit', de: 'passt schlecht' },
  pinnedTag: { en: 'start set by hand', de: 'Beginn vorgegeben' },
  'too-few-cases': {
    en: 'There were never enough [cases] in three or more weeks to fit their growth.',
    de: 'Es gab nie drei Wochen in Folge genug [Fälle], um das Wachstum zu bestimmen.',
  },
  'too-few-recent-cases': {
    en: 'The last weeks have too few [cases] or reports.',
    de: 'In den letzten Wochen gab es zu wenige [Fälle] oder Meldungen.',
  },
  'poor-fit': {
    en: 'The model fits the last weeks too poorly.',
    de: 'Das Modell passt zu schlecht zu den letzten Wochen.',
  },
  'collapsed-reporting': {
    en: 'Reporting seems to have collapsed: too few of the [cases] are still reported.',
    de: '[Fälle] werden offenbar kaum noch erfasst.',
  },
  'irregular-reports': {
    en: 'Recent reports are too erratic or too far apart.',
    de: 'Die jüngsten Meldungen sind zu sprunghaft oder zu selten.',
  },
  stopped: { en: 'The region has stopped reporting.', de: 'Die Region meldet nicht mehr.' },
  failed: { en: 'The fit failed on these data.', de: 'Das Modell ließ sich an diese Daten nicht anpassen.' },

  delta: { en: 'Daily growth (δ)', de: 'Wachstum pro Tag (δ)' },
  weeklyGrowth: { en: 'Weekly growth (from δ)', de: 'Wachstum pro Woche (aus δ)' },
  averageOf: { en: 'Average of {period}', de: 'Mittel vom {period}' },
  disagreement: {
    en: 'R and δ point in different directions because they cover different times: δ is the average since {date}, and R reacts sooner to a turn.',
    de: 'R und δ weisen in verschiedene Richtungen, weil sie für verschiedene Zeiträume gelten: δ ist das Mittel seit dem {date}, R zeigt eine Wende früher an.',
  },
  onlyDelta: {
    en: 'R and δ cover different times: δ is the average since {date}. The latest R does not show whether that trend has lasted.',
    de: 'R und δ gelten für verschiedene Zeiträume: δ ist das Mittel seit dem {date}. Dass dieser Trend anhält, lässt sich am R-Wert nicht ablesen.',
  },
  otherPace: {
    en: 'R and δ cover different times: δ is the average since {date}, while the verdict, and any pace given with it, come from the latest R.',
    de: 'R und δ gelten für verschiedene Zeiträume: δ ist das Mittel seit dem {date}, Trend und Tempo folgen aus dem jüngsten R-Wert.',
  },
  doubles: { en: 'Doubles in {days} days', de: 'Verdopplung in {days} Tagen' },
  halves: { en: 'Halves in {days} days', de: 'Halbierung in {days} Tagen' },
  level: { en: 'Direction uncertain', de: 'Richtung unsicher' },

  'title fit': { en: '[Cases] and the fit, {months}', de: '[Fälle] und Modell, {months}' },
  'title delta': { en: 'δ by period, {months}', de: 'δ je Phase, {months}' },
  'title uc': {
    en: 'Contagious among detected [cases] (UC), {months}',
    de: 'Ansteckende unter den erfassten [Fällen] (UC), {months}',
  },
  'read fit': {
    en: 'Log scale: the line is straight while δ stays the same.',
    de: 'Logarithmische Skala: Solange δ gleich bleibt, ist die Linie gerade.',
  },
  'read delta': {
    en: 'Above zero the epidemic grows: 1% a day is about 7% a week. Periods are dated by infection.',
    de: 'Über null steigen die Zahlen: 1 % pro Tag sind etwa 7 % pro Woche. Die Zeitachse zeigt den Tag der Ansteckung.',
  },
  'read uc': {
    en: 'Log scale. Infections [that no test finds] are not included.',
    de: 'Logarithmische Skala. Infektionen, [die unerkannt bleiben], sind nicht enthalten.',
  },
  observed: { en: '[Cases] a day, weekly average', de: '[Fälle] pro Tag, Wochenmittel' },
  fitted: { en: 'Fit', de: 'Modell' },
  altDelta: {
    en: 'Daily growth in each period. In the last, {period}, it was {delta}.',
    de: 'Tägliches Wachstum in jeder Phase. In der letzten, {period}, betrug es {delta}.',
  },
  history: { en: 'The fit from the start, and UC', de: 'Modell und UC seit Beginn' },

  periods: {
    en: ['Table of the period', 'Table of all {count} periods'],
    de: ['Tabelle der Phase', 'Tabelle aller {count} Phasen'],
  },
  periodsCaption: {
    en: 'Newest first. Uncertainties are one standard deviation, in percentage points: by chance, and from not knowing the delays. Times with hardly any [cases] belong to no period.',
    de: 'Die jüngste Phase steht oben. Angegeben ist je eine Standardabweichung in Prozentpunkten: für den Zufall und für die Annahmen zum zeitlichen Ablauf einer Infektion. Zeiten fast ohne [Fälle] gehören zu keiner Phase.',
  },
  period: { en: 'Period', de: 'Phase' },
  statistical: { en: 'Chance', de: 'Zufall' },
  systematic: { en: 'Delays', de: 'Annahmen' },
  pace: { en: 'Pace', de: 'Tempo' },
  inHospital: { en: 'δ in hospital', de: 'δ Krankenhaus' },
  inIcu: { en: 'δ in intensive care', de: 'δ Intensivstation' },
  outbreak: {
    en: 'The fit includes an outbreak of {size} infections on {date}.',
    de: 'Das Modell enthält einen Ausbruch mit {size} Infektionen am {date}.',
  },
  anomaly: {
    en: 'The fit includes {size} late reports on {date}.',
    de: 'Das Modell enthält {size} Nachmeldungen am {date}.',
  },
  unusedPins: {
    en: 'These dates were set by hand, but lie outside the fitted periods: {dates}.',
    de: 'Diese Stichtage wurden vorgegeben, liegen aber außerhalb der Phasen: {dates}.',
  },

  comparison: { en: 'Growth and size compared', de: 'Wachstum und Ausmaß im Vergleich' },
  'title compare delta': {
    en: 'Average growth a day (δ), to {date}',
    de: 'Mittleres Wachstum pro Tag (δ), bis {date}',
  },
  'title compare uc': {
    en: 'Contagious among detected [cases] (UC) per 100,000 people, {date}',
    de: 'Ansteckende unter den erfassten [Fällen] (UC) je 100.000 Einwohner, {date}',
  },
  'read compare delta': {
    en: 'Each region’s latest period, with 95% intervals. Right of zero means growth: 1% a day is about 7% a week.',
    de: 'Jeweils die letzte Phase, mit 95-%-Intervall. Rechts der Null steigen die Zahlen: 1 % pro Tag sind etwa 7 % pro Woche.',
  },
  'read compare uc': {
    en: 'Comparable where people are tested alike. Lines are 95% intervals.',
    de: 'Nur vergleichbar, wenn ähnlich viel getestet wird. Die Linien zeigen 95-%-Intervalle.',
  },
} satisfies Messages;
