# Measures to mark on the charts.
#   reports      whole sources (rki) or single regions (custom/north)
#   date         when the measure took effect in most places
#   start, end   optional: when it took effect in the first and in the last place
#   label        one text, or one each for en and de
#
# Germany's dates are those of Hotz et al. (2020), Table 1.
interventions:
  - reports: [rki, jhu/de, who/de]
    date: 2020-03-16
    start: 2020-03-13
    end: 2020-03-18
    label: { en: Schools close, de: Schulschließungen }
  - reports: [rki, jhu/de, who/de]
    # Most states closed between 16 and 22 March; this is the middle.
    date: 2020-03-19
    start: 2020-03-14
    end: 2020-03-22
    label: { en: Restaurants and venues close, de: Schließung von Gaststätten und Einrichtungen }
  - reports: [rki, jhu/de, who/de]
    date: 2020-03-22
    start: 2020-03-20
    end: 2020-03-25
    label: { en: Contact restrictions, de: Kontaktbeschränkungen }
