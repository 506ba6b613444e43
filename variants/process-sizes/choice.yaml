# Выбор плана обработки. Формат описан в docs/ru/process-files.md.
# Choosing a plan. The format is in docs/process-files.md.

blocks:
  shaft:
    part: {name: вал с буртом, outline: [A, 28, B, 42, C, 32, E]}
    plans:
      - - number: "05"
          name: Токарная
          grade: 11
          sizes:
            l1: {from: A, cut: E}
            l2: {from: E, cut: C}
        - number: "10"
          name: Токарная
          grade: 11
          sizes: {l3: {from: A, cut: B}}
      - - number: "05"
          name: Токарная
          grade: 11
          sizes:
            l1: {from: A, cut: E}
            l2: {from: E, cut: C}
        - number: "10"
          name: Токарная
          grade: 11
          sizes: {l3: {from: C, cut: B}}
  bush:
    part:
      name: втулка
      outline: [A, 60, B, 44, C]
      bore: [A, 32, E, 22, C]
    plans:
      - - number: "05"
          name: Токарная
          grade: 11
          sizes:
            l1: {from: A, cut: C}
            l2: {from: C, cut: B}
        - number: "10"
          name: Токарная
          grade: 12
          sizes: {l3: {from: A, cut: E}}
      - - number: "05"
          name: Токарная
          grade: 11
          sizes:
            l1: {from: A, cut: C}
            l2: {from: A, cut: B}
        - number: "10"
          name: Токарная
          grade: 12
          sizes: {l3: {from: C, cut: E}}
  steps:
    part:
      name: упор ступенчатый
      outline: [A, 16, B, 28, C, 40, E]
      turned: false
    plans:
      - - number: "05"
          name: Фрезерная
          grade: 12
          sizes:
            l1: {from: E, cut: A}
        - number: "10"
          name: Фрезерная
          grade: 11
          sizes: {l2: {from: A, cut: B}, l3: {from: B, cut: C}}
      - - number: "05"
          name: Фрезерная
          grade: 12
          sizes:
            l1: {from: E, cut: A}
        - number: "10"
          name: Фрезерная
          grade: 11
          sizes: {l2: {from: E, cut: C}, l3: {from: E, cut: B}}
  flange:
    part:
      name: фланец
      outline: [A, 44, B, 90, C, 60, E]
      bore: [A, 22, H, 38, E]
    plans:
      - - number: "05"
          name: Токарная
          grade: 11
          sizes:
            l1: {from: A, cut: E}
            l2: {from: E, cut: C}
            l3: {from: E, cut: H}
        - number: "10"
          name: Токарная
          grade: 11
          sizes: {l4: {from: A, cut: B}}
      - - number: "05"
          name: Токарная
          grade: 11
          sizes:
            l1: {from: E, cut: A}
            l2: {from: A, cut: B}
        - number: "10"
          name: Токарная
          grade: 11
          sizes: {l3: {from: B, cut: C}, l4: {from: E, cut: H}}

variants:
  1:
    use: bush
    drawing:
      K1: {from: A, to: C, size: 68 -0.24}
      K2: {from: A, to: B, size: 15 -0.4}
      K3: {from: A, to: E, size: 35 ±0.17}
  2:
    use: steps
    drawing:
      K1: {from: A, to: E, size: 76 -0.4}
      K2: {from: B, to: C, size: 23 ±0.17}
      K3: {from: C, to: E, size: 23 -0.2}
  3:
    use: flange
    drawing:
      K1: {from: A, to: E, size: 71 -0.24}
      K2: {from: B, to: C, size: 18 -0.4}
      K3: {from: C, to: E, size: 27 ±0.23}
      K4: {from: A, to: H, size: 52 -0.4}
  4:
    use: bush
    drawing:
      K1: {from: A, to: C, size: 61 -0.2}
      K2: {from: A, to: B, size: 18 -0.3}
      K3: {from: A, to: E, size: 32 ±0.25}
  5:
    use: steps
    drawing:
      K1: {from: A, to: E, size: 73 -0.4}
      K2: {from: B, to: C, size: 23 ±0.17}
      K3: {from: C, to: E, size: 18 -0.2}
  6:
    use: flange
    drawing:
      K1: {from: A, to: E, size: 61 -0.2}
      K2: {from: B, to: C, size: 20 -0.4}
      K3: {from: C, to: E, size: 20 ±0.25}
      K4: {from: A, to: H, size: 48 -0.4}
  7:
    use: shaft
    drawing:
      K1: {from: A, to: E, size: 93 -0.28}
      K2: {from: A, to: B, size: 37 ±0.1}
      K3: {from: B, to: C, size: 24 -0.6}
  8:
    use: steps
    drawing:
      K1: {from: A, to: E, size: 79 -0.4}
      K2: {from: B, to: C, size: 19 ±0.1}
      K3: {from: C, to: E, size: 32 -0.7}
  9:
    use: flange
    drawing:
      K1: {from: A, to: E, size: 54 -0.2}
      K2: {from: B, to: C, size: 14 -0.2}
      K3: {from: C, to: E, size: 24 ±0.25}
      K4: {from: A, to: H, size: 37 -0.34}
  10:
    use: shaft
    drawing:
      K1: {from: A, to: E, size: 90 -0.24}
      K2: {from: A, to: B, size: 34 ±0.28}
      K3: {from: B, to: C, size: 25 -0.2}
  11:
    use: bush
    drawing:
      K1: {from: A, to: C, size: 61 -0.24}
      K2: {from: A, to: B, size: 17 -0.28}
      K3: {from: A, to: E, size: 28 ±0.25}
  12:
    use: flange
    drawing:
      K1: {from: A, to: E, size: 65 -0.2}
      K2: {from: B, to: C, size: 14 -0.12}
      K3: {from: C, to: E, size: 29 ±0.25}
      K4: {from: A, to: H, size: 46 -0.4}
  13:
    use: shaft
    drawing:
      K1: {from: A, to: E, size: 97 -0.24}
      K2: {from: A, to: B, size: 29 ±0.3}
      K3: {from: B, to: C, size: 22 -0.16}
  14:
    use: bush
    drawing:
      K1: {from: A, to: C, size: 42 -0.24}
      K2: {from: A, to: B, size: 12 -0.14}
      K3: {from: A, to: E, size: 22 ±0.23}
  15:
    use: steps
    drawing:
      K1: {from: A, to: E, size: 85 -0.4}
      K2: {from: B, to: C, size: 29 ±0.23}
      K3: {from: C, to: E, size: 38 -0.34}
  16:
    use: shaft
    drawing:
      K1: {from: A, to: E, size: 98 -0.28}
      K2: {from: A, to: B, size: 43 ±0.17}
      K3: {from: B, to: C, size: 24 -0.6}
  17:
    use: bush
    drawing:
      K1: {from: A, to: C, size: 54 -0.2}
      K2: {from: A, to: B, size: 14 -0.3}
      K3: {from: A, to: E, size: 30 ±0.23}
  18:
    use: steps
    drawing:
      K1: {from: A, to: E, size: 70 -0.34}
      K2: {from: B, to: C, size: 25 ±0.17}
      K3: {from: C, to: E, size: 21 -0.3}
  19:
    use: flange
    drawing:
      K1: {from: A, to: E, size: 68 -0.2}
      K2: {from: B, to: C, size: 16 -0.56}
      K3: {from: C, to: E, size: 27 ±0.2}
      K4: {from: A, to: H, size: 51 -0.4}
  20:
    use: bush
    drawing:
      K1: {from: A, to: C, size: 61 -0.2}
      K2: {from: A, to: B, size: 15 -0.4}
      K3: {from: A, to: E, size: 31 ±0.14}
  21:
    use: steps
    drawing:
      K1: {from: A, to: E, size: 83 -0.46}
      K2: {from: B, to: C, size: 24 ±0.2}
      K3: {from: C, to: E, size: 30 -0.24}
  22:
    use: flange
    drawing:
      K1: {from: A, to: E, size: 52 -0.24}
      K2: {from: B, to: C, size: 15 -0.5}
      K3: {from: C, to: E, size: 20 ±0.08}
      K4: {from: A, to: H, size: 40 -0.34}
  23:
    use: shaft
    drawing:
      K1: {from: A, to: E, size: 85 -0.24}
      K2: {from: A, to: B, size: 37 ±0.1}
      K3: {from: B, to: C, size: 19 -0.56}
  24:
    use: steps
    drawing:
      K1: {from: A, to: E, size: 73 -0.34}
      K2: {from: B, to: C, size: 29 ±0.15}
      K3: {from: C, to: E, size: 27 -0.6}
  25:
    use: flange
    drawing:
      K1: {from: A, to: E, size: 63 -0.24}
      K2: {from: B, to: C, size: 17 -0.46}
      K3: {from: C, to: E, size: 29 ±0.17}
      K4: {from: A, to: H, size: 44 -0.4}
  26:
    use: shaft
    drawing:
      K1: {from: A, to: E, size: 90 -0.28}
      K2: {from: A, to: B, size: 37 ±0.12}
      K3: {from: B, to: C, size: 19 -0.6}
  27:
    use: bush
    drawing:
      K1: {from: A, to: C, size: 43 -0.24}
      K2: {from: A, to: B, size: 10 -0.28}
      K3: {from: A, to: E, size: 21 ±0.2}
  28:
    use: flange
    drawing:
      K1: {from: A, to: E, size: 55 -0.2}
      K2: {from: B, to: C, size: 16 -0.46}
      K3: {from: C, to: E, size: 23 ±0.1}
      K4: {from: A, to: H, size: 39 -0.4}
  29:
    use: shaft
    drawing:
      K1: {from: A, to: E, size: 106 -0.24}
      K2: {from: A, to: B, size: 41 ±0.12}
      K3: {from: B, to: C, size: 17 -0.7}
  30:
    use: bush
    drawing:
      K1: {from: A, to: C, size: 55 -0.2}
      K2: {from: A, to: B, size: 13 -0.46}
      K3: {from: A, to: E, size: 31 ±0.15}
  31:
    use: steps
    drawing:
      K1: {from: A, to: E, size: 72 -0.4}
      K2: {from: B, to: C, size: 21 ±0.07}
      K3: {from: C, to: E, size: 29 -0.6}
  32:
    use: shaft
    drawing:
      K1: {from: A, to: E, size: 92 -0.28}
      K2: {from: A, to: B, size: 31 ±0.28}
      K3: {from: B, to: C, size: 27 -0.28}
