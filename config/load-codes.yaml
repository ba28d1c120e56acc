# Load factors, on specified (service) loads. `dead`, `live`, `snow` and `wind` are those of each load where it leads.
# `combination_factors` lists the code's combinations, and `with_snow` joins them where there is snow.
# A project's file may give `combinations` in place of `combination_factors`. Each of its figures is a share of the leading factor.
# `verified` lists the methods whose factors reproduce a published table or worked example, or were read in the code:
# NBC 2020's in Table 4.1.3.2.-A, as the British Columbia Building Code has it. Importance factors are second-hand.
codes:
  nbc-1985:
    title: {en: NBC 1985, fr: CNB 1985}
    methods: [lsd]
    verified: [lsd]
    factored: &nbc-before-2005
      dead: 1.25
      live: 1.5
      snow: 1.5
      wind: 1.5
      combination_factors:
        - {dead: 1.25, live: 1.5}
        - {dead: 1.25, wind: 1.5}
        - {dead: 1.25, live: 1.05, wind: 1.05}  # 0.7 (1.5 L + 1.5 W)
      resisting_dead: 0.85
  nbc-1995:
    title: {en: NBC 1995, fr: CNB 1995}
    methods: [lsd]
    verified: [lsd]
    wind_deflection: 0.8  # the 1-in-10 pressure, over the 1-in-30
    factored: *nbc-before-2005
  nbc-2005: &nbc-2005
    title: {en: NBC 2005, fr: CNB 2005}
    methods: [lsd]
    verified: [lsd]
    wind_deflection: 0.75
    snow_deflection: 0.9
    storage_companion: 0.5
    importance: {low: 0.8, normal: 1, high: 1.15, post-disaster: 1.25}
    factored:
      dead: 1.25
      live: 1.5
      snow: 1.5
      wind: 1.4
      combination_factors:  # live or snow, but not both
        - {dead: 1.4}
        - {dead: 1.25, live: 1.5, snow: 1.5}
        - {dead: 1.25, wind: 1.4, live: 0.5, snow: 0.5}
        - {dead: 1.25, live: 1.5, snow: 1.5, wind: 0.4}
      with_snow:
        - {dead: 1.4}
        - {dead: 1.25, live: 1.5, snow: 1}
        - {dead: 1.25, live: 1.5, wind: 0.4}
        - {dead: 1.25, snow: 1.5, live: 1}
        - {dead: 1.25, snow: 1.5, wind: 0.4}
        - {dead: 1.25, wind: 1.4, live: 0.5}
        - {dead: 1.25, wind: 1.4, snow: 0.5}
      resisting_dead: 0.9
  nbc-2020:
    <<: *nbc-2005
    title: {en: NBC 2020, fr: CNB 2020}
  ibc-2006:
    title: IBC 2006
    methods: [asd, lrfd]
    verified: [asd]
    wind_deflection: 0.7
    allowable: &ibc-allowable
      combination_factors: [{dead: 1, live: 1}, {dead: 1, wind: 1}, {dead: 1, live: 0.75, wind: 0.75}]
      with_snow: [{dead: 1, live: 1}, {dead: 1, snow: 1}, {dead: 1, wind: 1}, {dead: 1, live: 0.75, snow: 0.75, wind: 0.75}]
      resisting_dead: 0.6
    factored: &ibc-factored
      dead: 1.2
      live: 1.6
      snow: 1.6
      wind: 1.6
      combination_factors:
        - {dead: 1.4}
        - {dead: 1.2, live: 1.6, wind: 0.8}  # the live load may be a roof's
        - {dead: 1.2, wind: 1.6, live: 1}
      with_snow:
        - {dead: 1.4}
        - {dead: 1.2, live: 1.6, snow: 0.5}
        - {dead: 1.2, snow: 1.6, live: 1}
        - {dead: 1.2, snow: 1.6, wind: 0.8}
        - {dead: 1.2, wind: 1.6, live: 1, snow: 0.5}
      resisting_dead: 0.9
  ibc-2018: &ibc-2018
    title: IBC 2018
    methods: [asd, lrfd]
    wind_deflection: 0.7  # 0.42 of the ultimate pressure
    specified_over_ultimate: 0.6
    allowable: *ibc-allowable
    factored: &ibc-2018-factored
      <<: *ibc-factored
      wind: 1.666666666667  # the ultimate pressure itself
      combination_factors:
        - {dead: 1.4}
        - {dead: 1.2, live: 1.6, wind: 0.833333333333}  # 0.5 of the ultimate pressure
        - {dead: 1.2, wind: 1.666666666667, live: 1}
      with_snow:
        - {dead: 1.4}
        - {dead: 1.2, live: 1.6, snow: 0.5}
        - {dead: 1.2, snow: 1.6, live: 1}
        - {dead: 1.2, snow: 1.6, wind: 0.833333333333}
        - {dead: 1.2, wind: 1.666666666667, live: 1, snow: 0.5}
  ibc-2021:
    <<: *ibc-2018
    title: IBC 2021
  ibc-2024:
    <<: *ibc-2018
    title: IBC 2024
    snow_is_ultimate: true  # as ASCE 7-22 gives it
    snow_deflection: 0.7
    allowable:
      <<: *ibc-allowable
      with_snow: [{dead: 1, live: 1}, {dead: 1, snow: 0.7}, {dead: 1, wind: 1}, {dead: 1, live: 0.75, snow: 0.525, wind: 0.75}]
    factored:
      <<: *ibc-2018-factored
      with_snow:
        - {dead: 1.4}
        - {dead: 1.2, live: 1.6, snow: 0.3}
        - {dead: 1.2, snow: 1, live: 1}
        - {dead: 1.2, snow: 1, wind: 0.833333333333}
        - {dead: 1.2, wind: 1.666666666667, live: 1, snow: 0.3}
  aisi-1996:
    title: {en: "AISI 1996, with its 0.75 factor on wind", fr: "AISI 1996, avec son coefficient de 0,75 sur le vent"}
    methods: [asd]
    verified: [asd]
    allowable:
      wind: 0.75
      combination_factors: [{dead: 1, live: 1}, {dead: 0.75, live: 0.75, wind: 0.75}]
