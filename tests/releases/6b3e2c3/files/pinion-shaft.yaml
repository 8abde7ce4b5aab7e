# A helical pinion between two tapered roller bearings. The figures are made up.
# x runs along the shaft from the first bearing to the second; x, y and z are right-handed.
title: Pinion shaft
type: tapered_roller          # what stands beside the lists holds for both bearings
n: 1450
mounting: face_to_face
bearings:
  - {name: A, position: 0, C: 63 kN, C0: 68 kN, e: 0.37, Y: 1.6}
  - {name: B, position: 200, C: 51 kN, C0: 56 kN, e: 0.37, Y: 1.6}
loads:
  # The tooth forces act 40 mm from the axis, so the thrust also tilts the shaft.
  - {name: pinion, position: 70, Fx: 2200, Fy: -3100, Fz: 8200, offset_y: 40}
