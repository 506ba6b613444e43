# Требование симметричности. Формат описан в docs/ru/process-files.md.
# A symmetry requirement. The format is in docs/process-files.md.

blocks:
  slot:
    part:
      name: планка с пазом
      outline: [A, 40, K, 22, M, 40, B]
      turned: false
    operations:
      - number: "05"
        name: Фрезерная
        grade: 11
        sizes:
          l1: {from: A, cut: B}
      - number: "10"
        name: Фрезерная
        grade: 11
        sizes: {l2: {from: A, cut: K}, l3: {from: K, cut: M}}
  tongue:
    part:
      name: ползун с выступом
      outline: [A, 22, K, 40, M, 22, B]
      turned: false
    operations:
      - number: "05"
        name: Фрезерная
        grade: 11
        sizes:
          l1: {from: A, cut: B}
      - number: "10"
        name: Фрезерная
        grade: 10
        sizes: {l2: {from: B, cut: M}, l3: {from: M, cut: K}}
  groove:
    part:
      name: ролик с канавкой
      outline: [A, 56, K, 36, M, 56, B]
      bore: [A, 18, B]
    operations:
      - number: "05"
        name: Токарная
        grade: 11
        sizes:
          l1: {from: B, cut: A}
      - number: "10"
        name: Токарная чистовая
        grade: 10
        sizes: {l2: {from: B, cut: K}, l3: {from: K, cut: M}}
  collar:
    part: {name: ось с буртом, outline: [A, 30, K, 48, M, 30, B]}
    operations:
      - number: "05"
        name: Токарная
        grade: 11
        sizes:
          l1: {from: A, cut: B}
          l2: {from: B, cut: M}
      - number: "10"
        name: Токарная чистовая
        grade: 10
        sizes: {l3: {from: A, cut: K}}

variants:
  1:
    use: slot
    drawing:
      K1: {from: A, to: B, size: 58 -0.24}
      K2: {from: K, to: M, size: 26 +0.2}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.17}
  2:
    use: collar
    drawing:
      K1: {from: A, to: B, size: 66 -0.24}
      K2: {from: K, to: M, size: 16 -0.56}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.07}
  3:
    use: groove
    drawing:
      K1: {from: A, to: B, size: 60 -0.24}
      K2: {from: K, to: M, size: 26 +0.12}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.17}
  4:
    use: tongue
    drawing:
      K1: {from: A, to: B, size: 62 -0.24}
      K2: {from: K, to: M, size: 24 -0.14}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.15}
  5:
    use: groove
    drawing:
      K1: {from: A, to: B, size: 72 -0.28}
      K2: {from: K, to: M, size: 14 +0.1}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.15}
  6:
    use: collar
    drawing:
      K1: {from: A, to: B, size: 82 -0.3}
      K2: {from: K, to: M, size: 24 -0.56}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.08}
  7:
    use: tongue
    drawing:
      K1: {from: A, to: B, size: 56 -0.28}
      K2: {from: K, to: M, size: 18 -0.1}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.15}
  8:
    use: slot
    drawing:
      K1: {from: A, to: B, size: 64 -0.24}
      K2: {from: K, to: M, size: 14 +0.14}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.2}
  9:
    use: tongue
    drawing:
      K1: {from: A, to: B, size: 72 -0.24}
      K2: {from: K, to: M, size: 26 -0.14}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.15}
  10:
    use: groove
    drawing:
      K1: {from: A, to: B, size: 96 -0.28}
      K2: {from: K, to: M, size: 30 +0.14}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.2}
  11:
    use: slot
    drawing:
      K1: {from: A, to: B, size: 94 -0.3}
      K2: {from: K, to: M, size: 28 +0.24}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.23}
  12:
    use: collar
    drawing:
      K1: {from: A, to: B, size: 72 -0.24}
      K2: {from: K, to: M, size: 30 -0.6}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.08}
  13:
    use: groove
    drawing:
      K1: {from: A, to: B, size: 66 -0.24}
      K2: {from: K, to: M, size: 14 +0.1}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.17}
  14:
    use: collar
    drawing:
      K1: {from: A, to: B, size: 82 -0.3}
      K2: {from: K, to: M, size: 18 -0.6}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.1}
  15:
    use: tongue
    drawing:
      K1: {from: A, to: B, size: 68 -0.28}
      K2: {from: K, to: M, size: 24 -0.12}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.15}
  16:
    use: slot
    drawing:
      K1: {from: A, to: B, size: 90 -0.28}
      K2: {from: K, to: M, size: 22 +0.2}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.23}
  17:
    use: collar
    drawing:
      K1: {from: A, to: B, size: 84 -0.28}
      K2: {from: K, to: M, size: 30 -0.56}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.07}
  18:
    use: tongue
    drawing:
      K1: {from: A, to: B, size: 88 -0.28}
      K2: {from: K, to: M, size: 22 -0.14}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.17}
  19:
    use: groove
    drawing:
      K1: {from: A, to: B, size: 90 -0.3}
      K2: {from: K, to: M, size: 22 +0.14}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.2}
  20:
    use: slot
    drawing:
      K1: {from: A, to: B, size: 72 -0.24}
      K2: {from: K, to: M, size: 30 +0.2}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.23}
  21:
    use: tongue
    drawing:
      K1: {from: A, to: B, size: 70 -0.24}
      K2: {from: K, to: M, size: 22 -0.12}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.14}
  22:
    use: slot
    drawing:
      K1: {from: A, to: B, size: 80 -0.24}
      K2: {from: K, to: M, size: 30 +0.24}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.23}
  23:
    use: collar
    drawing:
      K1: {from: A, to: B, size: 64 -0.24}
      K2: {from: K, to: M, size: 32 -0.56}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.07}
  24:
    use: groove
    drawing:
      K1: {from: A, to: B, size: 50 -0.2}
      K2: {from: K, to: M, size: 18 +0.12}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.15}
  25:
    use: collar
    drawing:
      K1: {from: A, to: B, size: 56 -0.28}
      K2: {from: K, to: M, size: 24 -0.5}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.07}
  26:
    use: slot
    drawing:
      K1: {from: A, to: B, size: 64 -0.28}
      K2: {from: K, to: M, size: 18 +0.2}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.2}
  27:
    use: tongue
    drawing:
      K1: {from: A, to: B, size: 80 -0.24}
      K2: {from: K, to: M, size: 32 -0.14}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.15}
  28:
    use: groove
    drawing:
      K1: {from: A, to: B, size: 70 -0.24}
      K2: {from: K, to: M, size: 24 +0.12}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.15}
  29:
    use: collar
    drawing:
      K1: {from: A, to: B, size: 72 -0.28}
      K2: {from: K, to: M, size: 22 -0.6}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.07}
  30:
    use: slot
    drawing:
      K1: {from: A, to: B, size: 80 -0.24}
      K2: {from: K, to: M, size: 28 +0.2}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.23}
  31:
    use: tongue
    drawing:
      K1: {from: A, to: B, size: 78 -0.24}
      K2: {from: K, to: M, size: 24 -0.12}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.15}
  32:
    use: groove
    drawing:
      K1: {from: A, to: B, size: 86 -0.28}
      K2: {from: K, to: M, size: 18 +0.12}
      S: {symmetry: [[A, B], [K, M]], size: 0 ±0.17}
