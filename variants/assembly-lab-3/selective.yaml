# Групповая взаимозаменяемость. Формат описан в docs/ru/assembly-lab-3.md.
# Selective assembly. The format is in docs/assembly-lab-3.md.

variants:
  1:
    hole: 25 +0.06
    clearance: {min: 0.005, max: 0.045}
    shafts: [25.002, 25.022, 24.987]
  2:
    hole: 16 +0.33/+0.23
    clearance: {min: 0.305, max: 0.355}
    shafts: [15.912, 15.936, 15.984]
  3:
    hole: 20 +0.0625/+0.0025
    clearance: {min: 0.005, max: 0.035}
    shafts: [20.033, 20.004, 20.021]
  4:
    hole: 28 +0.073/+0.025
    clearance: {min: 0.03, max: 0.062}
    shafts: [28.017, 28.002, 27.987]
  5:
    hole: 60 +0.094/-0.01
    clearance: {min: 0.012, max: 0.064}
    shafts: [59.992, 59.967, 60.015]
  6:
    hole: 50 +0.14/+0.03
    clearance: {min: 0.03, max: 0.08}
    shafts: [50.005, 50.055, 49.984]
  7:
    hole: 22 +0.074/-0.01
    clearance: {min: 0.012, max: 0.04}
    shafts: [21.997, 21.971, 22.040]
  8:
    hole: 40 +0.092/+0.02
    clearance: {min: 0.004, max: 0.052}
    shafts: [40.006, 40.028, 40.050]
  9:
    hole: 36 +0.124/+0.02
    clearance: {min: 0.012, max: 0.072}
    shafts: [35.995, 36.072, 36.046]
  10:
    hole: 50 +0.09
    clearance: {min: 0.03, max: 0.066}
    shafts: [49.960, 50.034, 50.014]
  11:
    hole: 30 +0.085/+0.025
    clearance: {min: 0.03, max: 0.05}
    shafts: [30.031, 29.999, 30.009]
  12:
    hole: 50 +0.079/+0.025
    clearance: {min: 0.03, max: 0.072}
    shafts: [50.017, 50.000, 49.981]
  13:
    hole: 12 +0.088
    clearance: {min: 0.012, max: 0.056}
    shafts: [11.979, 12.040, 12.024]
  14:
    hole: 55 +0.09/-0.02
    clearance: {min: 0.03, max: 0.074}
    shafts: [54.983, 55.028, 54.937]
  15:
    hole: 60 +0.15/+0.03
    clearance: {min: 0.008, max: 0.05}
    shafts: [60.010, 60.052, 60.070]
  16:
    hole: 50 +0.066
    clearance: {min: 0.015, max: 0.059}
    shafts: [49.972, 49.994, 50.018]
  17:
    hole: 18 +0.04
    clearance: {min: 0.008, max: 0.028}
    shafts: [17.988, 18.016, 18.007]
  18:
    hole: 14 +0.12
    clearance: {min: 0.004, max: 0.06}
    shafts: [13.983, 14.054, 14.005]
  19:
    hole: 55 +0.111/+0.015
    clearance: {min: 0.008, max: 0.04}
    shafts: [55.065, 55.081, 55.049]
  20:
    hole: 36 +0.079/+0.025
    clearance: {min: 0.005, max: 0.041}
    shafts: [36.030, 36.047, 36.010]
  21:
    hole: 40 +0.121/+0.025
    clearance: {min: 0.008, max: 0.064}
    shafts: [40.052, 40.075, 40.021]
  22:
    hole: 45 +0.06/+0.03
    clearance: {min: 0.008, max: 0.02}
    shafts: [45.031, 45.025, 45.019]
  23:
    hole: 50 +0.123/+0.015
    clearance: {min: 0.008, max: 0.044}
    shafts: [50.016, 50.086, 50.051]
  24:
    hole: 32 +0.05/+0.02
    clearance: {min: 0.005, max: 0.027}
    shafts: [32.019, 32.008, 32.028]
  25:
    hole: 60 +0.074/+0.01
    clearance: {min: 0.015, max: 0.047}
    shafts: [59.988, 60.017, 60.033]
  26:
    hole: 12 +0.13/+0.03
    clearance: {min: 0.025, max: 0.065}
    shafts: [12.034, 12.013, 11.996]
  27:
    hole: 14 +0.038/-0.01
    clearance: {min: 0.012, max: 0.03}
    shafts: [13.972, 13.988, 14.004]
  28:
    hole: 12 +0.072/+0.03
    clearance: {min: 0.03, max: 0.058}
    shafts: [11.994, 12.008, 12.020]
  29:
    hole: 18 +0.072
    clearance: {min: 0.012, max: 0.048}
    shafts: [17.999, 17.980, 18.016]
  30:
    hole: 50 +0.125/+0.015
    clearance: {min: 0.025, max: 0.073}
    shafts: [50.022, 49.978, 49.996]
  31:
    hole: 36 +0.072
    clearance: {min: 0.01, max: 0.034}
    shafts: [36.044, 36.033, 36.006]
  32:
    hole: 50 +0.026/-0.01
    clearance: {min: 0.015, max: 0.039}
    shafts: [49.970, 49.982, 49.993]
