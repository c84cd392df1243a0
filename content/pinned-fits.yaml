# What you know and the growth fit should not have to guess, by source/region. The fit finds the sizes.
#   transitions   days on which transmission changed. The fit keeps them, and looks for others further away
#   outbreaks     days on which a single event infected many people
#   anomalies     days on which a backlog was reported
#
# For example:
#
# rki/de-nw:
#   transitions: [2020-03-22, 2020-05-06]
#   outbreaks: [2020-06-12]
