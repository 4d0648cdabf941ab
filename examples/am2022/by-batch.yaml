source: FatigueData-AM2022 (Zhang and Xu, doi 10.1038/s41597-023-02150-x), draft of January 2023
note: >
  The source does not say what deltaK means at R < 0. The full range is an assumption.
  A material here is one paper's alloy, process and treatment.
delta_k_convention: full-range
sheets: [dadn]
join:
  file: FatData-AM2022_parameter.xlsx
  sheet: parameter
  key: dataset id
columns:
  material: [materials, type of AM, processing procedure, doi]
  orientation: building direciton / °   # as the source spells it
  r: load ratio
  temperature: fatigue test temperature
  environment: fatigue environment
  specimen: fatigue specimen
