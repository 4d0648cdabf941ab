source: FatigueData-AM2022 (Zhang and Xu, doi 10.1038/s41597-023-02150-x), draft of January 2023
note: >
  No point says whether it is a failure. Where the joined table gives a runout, a point at that
  count is one.
sheets: [S-N]
join:
  file: FatData-AM2022_parameter.xlsx
  sheet: parameter
  key: dataset id
columns:
  material: materials
  r: load ratio
  temperature: fatigue test temperature
  environment: fatigue environment
  specimen: fatigue specimen
