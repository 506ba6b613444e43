# Толщина хромового покрытия. Формат описан в docs/ru/process-files.md.
# Thickness of chrome plating. The format is in docs/process-files.md.

blocks:
  gauge:
    part: {name: мера установочная, outline: [A, 30, B], turned: false}
    operations:
      - number: "05"
        name: Плоскошлифовальная
        grade: 6
        sizes:
          l1: {from: A, cut: B}
      - number: "10"
        name: Хромирование
        finest: 0.05
        sizes: {l2: {from: A, plate: B}}
      - number: "15"
        name: Плоскошлифовальная
        grade: 5
        allowance: [0.01, 0.11]
        sizes: {l3: {from: A, cut: B}}
  snap:
    part: {name: скоба, outline: [A, 40, K, 16, M, 40, B], turned: false}
    operations:
      - number: "05"
        name: Шлифовальная
        grade: 6
        sizes:
          l1: {from: A, cut: B}
          l2: {from: A, cut: K}
          l3: {from: B, cut: M}
      - number: "10"
        name: Хромирование
        finest: 0.05
        sizes: {l4: {from: K, plate: M}}
      - number: "15"
        name: Шлифовальная
        grade: 5
        allowance: [0.01, 0.1]
        sizes: {l5: {from: K, cut: M}}
  plunger:
    part: {name: плунжер, outline: [A, 36, B, 56, C]}
    operations:
      - number: "05"
        name: Шлифовальная
        grade: 6
        sizes:
          l1: {from: C, cut: A}
          l2: {from: A, cut: B}
      - number: "10"
        name: Хромирование
        finest: 0.04
        sizes: {l3: {from: C, plate: B}}
      - number: "15"
        name: Шлифовальная
        grade: 5
        allowance: [0.015, 0.09]
        sizes: {l4: {from: C, cut: B}}
  spacer:
    part: {name: кольцо дистанционное, outline: [A, 60, B], bore: [A, 34, B]}
    operations:
      - number: "05"
        name: Плоскошлифовальная
        grade: 6
        sizes:
          l1: {from: A, cut: B}
      - number: "10"
        name: Хромирование
        finest: 0.03
        sizes: {l2: {from: B, plate: A}, l3: {from: A, plate: B}}
      - number: "15"
        name: Плоскошлифовальная
        grade: 5
        allowance: [0.01, 0.07]
        sizes: {l4: {from: B, cut: A}, l5: {from: A, cut: B}}

variants:
  1:
    use: spacer
    drawing:
      K1: {from: A, to: B, size: 10 -0.01}
      H1: {layer: A, size: 0.02 +0.1}
      H2: {layer: B, size: 0.05 +0.1}
  2:
    use: snap
    drawing:
      K1: {from: A, to: B, size: 77 -0.025}
      K2: {from: A, to: K, size: 13 -0.016}
      K3: {from: K, to: M, size: 44 +0.016}
      H: {layer: M, size: 0.02 +0.08}
  3:
    use: plunger
    drawing:
      K1: {from: A, to: C, size: 61 -0.025}
      K2: {from: A, to: B, size: 42 ±0.02}
      H: {layer: B, size: 0.03 +0.06}
  4:
    use: gauge
    drawing:
      K1: {from: A, to: B, size: 43 -0.016}
      H: {layer: B, size: 0.03 +0.04}
  5:
    use: snap
    drawing:
      K1: {from: A, to: B, size: 70 -0.025}
      K2: {from: A, to: K, size: 13 -0.016}
      K3: {from: K, to: M, size: 38 +0.016}
      H: {layer: M, size: 0.06 +0.1}
  6:
    use: gauge
    drawing:
      K1: {from: A, to: B, size: 14 -0.01}
      H: {layer: B, size: 0.06 +0.025}
  7:
    use: spacer
    drawing:
      K1: {from: A, to: B, size: 26 -0.012}
      H1: {layer: A, size: 0.04 +0.12}
      H2: {layer: B, size: 0.04 +0.12}
  8:
    use: plunger
    drawing:
      K1: {from: A, to: C, size: 50 -0.02}
      K2: {from: A, to: B, size: 36 ±0.02}
      H: {layer: B, size: 0.06 +0.05}
  9:
    use: gauge
    drawing:
      K1: {from: A, to: B, size: 47 -0.016}
      H: {layer: B, size: 0.03 +0.04}
  10:
    use: plunger
    drawing:
      K1: {from: A, to: C, size: 51 -0.025}
      K2: {from: A, to: B, size: 33 ±0.02}
      H: {layer: B, size: 0.02 +0.08}
  11:
    use: snap
    drawing:
      K1: {from: A, to: B, size: 60 -0.03}
      K2: {from: A, to: K, size: 16 -0.02}
      K3: {from: K, to: M, size: 31 +0.02}
      H: {layer: M, size: 0.04 +0.08}
  12:
    use: spacer
    drawing:
      K1: {from: A, to: B, size: 24 -0.016}
      H1: {layer: A, size: 0.06 +0.14}
      H2: {layer: B, size: 0.02 +0.1}
  13:
    use: snap
    drawing:
      K1: {from: A, to: B, size: 74 -0.025}
      K2: {from: A, to: K, size: 15 -0.016}
      K3: {from: K, to: M, size: 40 +0.016}
      H: {layer: M, size: 0.02 +0.08}
  14:
    use: plunger
    drawing:
      K1: {from: A, to: C, size: 50 -0.025}
      K2: {from: A, to: B, size: 29 ±0.025}
      H: {layer: B, size: 0.02 +0.06}
  15:
    use: spacer
    drawing:
      K1: {from: A, to: B, size: 15 -0.01}
      H1: {layer: A, size: 0.06 +0.1}
      H2: {layer: B, size: 0.06 +0.12}
  16:
    use: gauge
    drawing:
      K1: {from: A, to: B, size: 34 -0.016}
      H: {layer: B, size: 0.03 +0.04}
  17:
    use: spacer
    drawing:
      K1: {from: A, to: B, size: 17 -0.01}
      H1: {layer: A, size: 0.02 +0.1}
      H2: {layer: B, size: 0.02 +0.12}
  18:
    use: snap
    drawing:
      K1: {from: A, to: B, size: 54 -0.025}
      K2: {from: A, to: K, size: 14 -0.016}
      K3: {from: K, to: M, size: 25 +0.016}
      H: {layer: M, size: 0.03 +0.1}
  19:
    use: plunger
    drawing:
      K1: {from: A, to: C, size: 44 -0.025}
      K2: {from: A, to: B, size: 25 ±0.02}
      H: {layer: B, size: 0.02 +0.06}
  20:
    use: gauge
    drawing:
      K1: {from: A, to: B, size: 45 -0.016}
      H: {layer: B, size: 0.03 +0.05}
  21:
    use: spacer
    drawing:
      K1: {from: A, to: B, size: 35 -0.016}
      H1: {layer: A, size: 0.04 +0.12}
      H2: {layer: B, size: 0.03 +0.12}
  22:
    use: plunger
    drawing:
      K1: {from: A, to: C, size: 45 -0.025}
      K2: {from: A, to: B, size: 22 ±0.02}
      H: {layer: B, size: 0.05 +0.06}
  23:
    use: snap
    drawing:
      K1: {from: A, to: B, size: 51 -0.025}
      K2: {from: A, to: K, size: 17 -0.02}
      K3: {from: K, to: M, size: 22 +0.016}
      H: {layer: M, size: 0.04 +0.1}
  24:
    use: gauge
    drawing:
      K1: {from: A, to: B, size: 55 -0.025}
      H: {layer: B, size: 0.06 +0.05}
  25:
    use: snap
    drawing:
      K1: {from: A, to: B, size: 49 -0.02}
      K2: {from: A, to: K, size: 12 -0.02}
      K3: {from: K, to: M, size: 20 +0.012}
      H: {layer: M, size: 0.03 +0.06}
  26:
    use: gauge
    drawing:
      K1: {from: A, to: B, size: 50 -0.016}
      H: {layer: B, size: 0.06 +0.04}
  27:
    use: plunger
    drawing:
      K1: {from: A, to: C, size: 36 -0.02}
      K2: {from: A, to: B, size: 24 ±0.015}
      H: {layer: B, size: 0.06 +0.05}
  28:
    use: spacer
    drawing:
      K1: {from: A, to: B, size: 29 -0.012}
      H1: {layer: A, size: 0.04 +0.12}
      H2: {layer: B, size: 0.03 +0.12}
  29:
    use: plunger
    drawing:
      K1: {from: A, to: C, size: 36 -0.02}
      K2: {from: A, to: B, size: 23 ±0.015}
      H: {layer: B, size: 0.03 +0.05}
  30:
    use: gauge
    drawing:
      K1: {from: A, to: B, size: 40 -0.02}
      H: {layer: B, size: 0.04 +0.05}
  31:
    use: spacer
    drawing:
      K1: {from: A, to: B, size: 23 -0.016}
      H1: {layer: A, size: 0.05 +0.14}
      H2: {layer: B, size: 0.04 +0.1}
  32:
    use: snap
    drawing:
      K1: {from: A, to: B, size: 57 -0.025}
      K2: {from: A, to: K, size: 15 -0.016}
      K3: {from: K, to: M, size: 26 +0.012}
      H: {layer: M, size: 0.05 +0.08}
