source: Virkler, Hillberry and Goel 1979, from the R package BaPreStoPro
note: The file states no conditions. These are the ones that the literature gives.
material: 2024-T3
specimen: M(T)
width: 152.4 mm
thickness: 2.54 mm
max_load: 23.35 kN
r: 0.2
columns:
  a: CrackLength          # the half length
  cycles: CycleCount*     # one column per specimen
units:
  a: mm
