source: github.com/tepemokD/fcgr_processing
note: >
  Geometry and load are those of the note beside each file, with the load taken as the maximum.
  The notes name no material, so the two tests are not pooled.
specimen: C(T)
r: 0.1
columns:
  a: Length
files:
  "CT specimen #1.txt":
    material: lab-ct 1
    width: 40 mm
    thickness: 10 mm
    max_load: 1000 kgf
  "CT specimen #2.txt":
    material: lab-ct 2
    width: 40.37 mm
    thickness: 10.06 mm
    max_load: 650 kgf
