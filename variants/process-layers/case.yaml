# Глубина упрочнённого слоя. Формат описан в docs/ru/process-files.md.
# Depth of a hardened case. The format is in docs/process-files.md.

blocks:
  plate:
    part: {name: плитка опорная, outline: [A, 30, B], turned: false}
    operations:
      - number: "05"
        name: Плоскошлифовальная
        grade: 9
        sizes:
          l1: {from: A, cut: B}
      - number: "10"
        name: Цементация
        finest: 0.2
        sizes: {l2: {case: B}}
      - number: "15"
        name: Плоскошлифовальная
        grade: 8
        allowance: [0.1, 0.25]
        sizes: {l3: {from: A, cut: B}}
  pivot:
    part: {name: пята, outline: [A, 36, B, 56, C]}
    operations:
      - number: "05"
        name: Токарная чистовая
        grade: 9
        sizes:
          l1: {from: C, cut: A}
          l2: {from: A, cut: B}
      - number: "10"
        name: Цементация
        finest: 0.2
        sizes: {l3: {case: B}}
      - number: "15"
        name: Шлифовальная
        grade: 8
        allowance: [0.1, 0.4]
        sizes: {l4: {from: C, cut: B}}
  washer:
    part: {name: кольцо упорное, outline: [A, 60, B], bore: [A, 30, B]}
    operations:
      - number: "05"
        name: Плоскошлифовальная
        grade: 8
        sizes:
          l1: {from: A, cut: B}
      - number: "10"
        name: Азотирование
        finest: 0.1
        sizes: {l2: {case: A}, l3: {case: B}}
      - number: "15"
        name: Плоскошлифовальная
        grade: 7
        allowance: [0.03, 0.13]
        sizes: {l4: {from: B, cut: A}, l5: {from: A, cut: B}}
  socket:
    part: {name: подпятник, outline: [A, 60, C], bore: [A, 16, B, 40, C]}
    operations:
      - number: "05"
        name: Шлифовальная
        grade: 8
        sizes:
          l1: {from: A, cut: C}
          l2: {from: C, cut: B}
      - number: "10"
        name: Азотирование
        finest: 0.1
        sizes: {l3: {case: B}}
      - number: "15"
        name: Шлифовальная
        grade: 7
        allowance: [0.03, 0.18]
        sizes: {l4: {from: A, cut: B}}

variants:
  1:
    use: socket
    drawing:
      K1: {from: A, to: C, size: 38 -0.05}
      K2: {from: B, to: C, size: 24 ±0.04}
      H: {layer: B, size: 0.4 +0.24}
  2:
    use: pivot
    drawing:
      K1: {from: A, to: C, size: 51 -0.1}
      K2: {from: B, to: C, size: 13 -0.04}
      H: {layer: B, size: 1 +0.5}
  3:
    use: plate
    drawing:
      K1: {from: A, to: B, size: 31 -0.05}
      H: {layer: B, size: 0.9 +0.46}
  4:
    use: washer
    drawing:
      K1: {from: A, to: B, size: 16 -0.025}
      H1: {layer: A, size: 0.25 +0.2}
      H2: {layer: B, size: 0.25 +0.24}
  5:
    use: socket
    drawing:
      K1: {from: A, to: C, size: 41 -0.06}
      K2: {from: B, to: C, size: 19 ±0.05}
      H: {layer: B, size: 0.35 +0.3}
  6:
    use: washer
    drawing:
      K1: {from: A, to: B, size: 28 -0.03}
      H1: {layer: A, size: 0.3 +0.2}
      H2: {layer: B, size: 0.25 +0.24}
  7:
    use: pivot
    drawing:
      K1: {from: A, to: C, size: 49 -0.08}
      K2: {from: B, to: C, size: 15 -0.04}
      H: {layer: B, size: 0.8 +0.46}
  8:
    use: plate
    drawing:
      K1: {from: A, to: B, size: 44 -0.05}
      H: {layer: B, size: 0.7 +0.4}
  9:
    use: washer
    drawing:
      K1: {from: A, to: B, size: 30 -0.03}
      H1: {layer: A, size: 0.4 +0.24}
      H2: {layer: B, size: 0.3 +0.2}
  10:
    use: pivot
    drawing:
      K1: {from: A, to: C, size: 45 -0.08}
      K2: {from: B, to: C, size: 16 -0.05}
      H: {layer: B, size: 0.9 +0.46}
  11:
    use: plate
    drawing:
      K1: {from: A, to: B, size: 40 -0.06}
      H: {layer: B, size: 1.2 +0.46}
  12:
    use: socket
    drawing:
      K1: {from: A, to: C, size: 52 -0.08}
      K2: {from: B, to: C, size: 30 ±0.06}
      H: {layer: B, size: 0.35 +0.3}
  13:
    use: washer
    drawing:
      K1: {from: A, to: B, size: 20 -0.03}
      H1: {layer: A, size: 0.4 +0.2}
      H2: {layer: B, size: 0.35 +0.24}
  14:
    use: plate
    drawing:
      K1: {from: A, to: B, size: 25 -0.06}
      H: {layer: B, size: 1.2 +0.4}
  15:
    use: pivot
    drawing:
      K1: {from: A, to: C, size: 52 -0.1}
      K2: {from: B, to: C, size: 15 -0.05}
      H: {layer: B, size: 0.5 +0.5}
  16:
    use: socket
    drawing:
      K1: {from: A, to: C, size: 44 -0.05}
      K2: {from: B, to: C, size: 30 ±0.05}
      H: {layer: B, size: 0.3 +0.28}
  17:
    use: pivot
    drawing:
      K1: {from: A, to: C, size: 45 -0.1}
      K2: {from: B, to: C, size: 17 -0.05}
      H: {layer: B, size: 1 +0.46}
  18:
    use: plate
    drawing:
      K1: {from: A, to: B, size: 23 -0.05}
      H: {layer: B, size: 0.9 +0.46}
  19:
    use: washer
    drawing:
      K1: {from: A, to: B, size: 14 -0.025}
      H1: {layer: A, size: 0.3 +0.2}
      H2: {layer: B, size: 0.25 +0.2}
  20:
    use: socket
    drawing:
      K1: {from: A, to: C, size: 47 -0.05}
      K2: {from: B, to: C, size: 31 ±0.05}
      H: {layer: B, size: 0.35 +0.28}
  21:
    use: plate
    drawing:
      K1: {from: A, to: B, size: 45 -0.05}
      H: {layer: B, size: 0.9 +0.46}
  22:
    use: washer
    drawing:
      K1: {from: A, to: B, size: 21 -0.03}
      H1: {layer: A, size: 0.25 +0.2}
      H2: {layer: B, size: 0.4 +0.2}
  23:
    use: pivot
    drawing:
      K1: {from: A, to: C, size: 60 -0.1}
      K2: {from: B, to: C, size: 20 -0.05}
      H: {layer: B, size: 0.5 +0.56}
  24:
    use: socket
    drawing:
      K1: {from: A, to: C, size: 45 -0.05}
      K2: {from: B, to: C, size: 22 ±0.04}
      H: {layer: B, size: 0.35 +0.28}
  25:
    use: washer
    drawing:
      K1: {from: A, to: B, size: 23 -0.03}
      H1: {layer: A, size: 0.3 +0.2}
      H2: {layer: B, size: 0.3 +0.2}
  26:
    use: socket
    drawing:
      K1: {from: A, to: C, size: 45 -0.05}
      K2: {from: B, to: C, size: 31 ±0.05}
      H: {layer: B, size: 0.4 +0.28}
  27:
    use: pivot
    drawing:
      K1: {from: A, to: C, size: 49 -0.08}
      K2: {from: B, to: C, size: 22 -0.05}
      H: {layer: B, size: 1 +0.46}
  28:
    use: plate
    drawing:
      K1: {from: A, to: B, size: 26 -0.06}
      H: {layer: B, size: 0.5 +0.46}
  29:
    use: socket
    drawing:
      K1: {from: A, to: C, size: 40 -0.05}
      K2: {from: B, to: C, size: 19 ±0.04}
      H: {layer: B, size: 0.25 +0.28}
  30:
    use: washer
    drawing:
      K1: {from: A, to: B, size: 10 -0.02}
      H1: {layer: A, size: 0.3 +0.2}
      H2: {layer: B, size: 0.35 +0.2}
  31:
    use: pivot
    drawing:
      K1: {from: A, to: C, size: 53 -0.1}
      K2: {from: B, to: C, size: 19 -0.05}
      H: {layer: B, size: 0.7 +0.56}
  32:
    use: plate
    drawing:
      K1: {from: A, to: B, size: 28 -0.06}
      H: {layer: B, size: 0.7 +0.46}
