(A plate of 80 x 50 mm with a bore of 20 mm)
(X and Y lie in the plate, and Z = 0 is its top)
G17 G90
G0 Z5
G0 X10 Y0

(The outline)
G1 Z-2 F600
G1 X70 F1800
G3 X80 Y10 I0 J10
G1 Y40
G3 X70 Y50 R10
G1 X10
G3 X0 Y40 R10
G1 Y10
G3 X10 Y0 R10
G0 Z5

(The bore: a helix down, then a full circle)
G0 X50 Y25
G1 Z0 F600
G2 Z-2 I-10 J0 F1200
G2 I-10 J0
G4 X0.2
G0 Z5
G0 X0 Y0
M30
