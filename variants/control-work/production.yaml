# Задание 1: тип производства. Дробную часть отделяйте точкой.
# Task 1: type of production. Write decimals with a point.

common:
  # machining: только механическая обработка; timed: все операции, для которых указано время
  # machining: machining operations only; timed: every operation that has a time
  counted: machining
  load: 0.8                # η
  fulfilment: 1.3          # Кв
  annual_hours: 4015       # Fд
  # Верхние границы Кз.о: массовое, крупно-, средне-, мелкосерийное
  # Upper limits of K: mass, large batch, medium batch, small batch
  limits: [1, 10, 20, 40]

blocks:
  route-1:
    part: вал крупных размеров
    operations:
      - {number: 00, name: Заготовительная — штамповка на ГКМ, kind: blank}
      - {number: 05, name: Фрезерно-центровальная, equipment: МР-76, kind: machining, minutes: 0.9}
      - {number: 10, name: Радиально-сверлильная, equipment: 2М55, kind: machining, minutes: 2.3}
      - {number: 15, name: Токарная многорезцовая, equipment: 1Н713, kind: machining, minutes: 2.5}
      - {number: 20, name: Токарная, equipment: 1722, kind: machining, minutes: 3.8}
      - {number: 25, name: Токарная с ЧПУ, equipment: 16К20Ф3, kind: machining, minutes: 4.1}
      - {number: 30, name: Вертикально-сверлильная, equipment: 2С150, kind: machining, minutes: 1.3}
      - {number: 35, name: Вертикально-фрезерная с ЧПУ, equipment: 6Р13РФ3, kind: machining, minutes: 3.0}
      - {number: 40, name: Слесарная, equipment: верстак, kind: bench, minutes: 1.8}
      - {number: 45, name: Моечная, equipment: ванна, kind: washing, minutes: 0.7}
      - {number: 50, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 2.2}
      - {number: 55, name: Термическая, equipment: термический цех, kind: heat}
      - {number: 60, name: Круглошлифовальная, equipment: 3М194, kind: machining, minutes: 4.2}
      - {number: 65, name: Круглошлифовальная, equipment: 3М194, kind: machining, minutes: 2.8}
      - {number: 70, name: Моечная, equipment: ванна, kind: washing, minutes: 0.7}
      - {number: 75, name: Контроль окончательный, equipment: стол контрольный, kind: inspection, minutes: 1.7}
  route-2:
    part: шестерня средних размеров
    operations:
      - {number: 00, name: Заготовительная — штамповка, kind: blank}
      - {number: 05, name: Токарная полуавтоматическая, equipment: вертикальный полуавтомат 1Б284, kind: machining, minutes: 3.2}
      - {number: 10, name: Токарная полуавтоматическая, equipment: вертикальный полуавтомат 1283, kind: machining, minutes: 2.4}
      - {number: 15, name: Горизонтально-протяжная, equipment: 7Б55, kind: machining, minutes: 1.3}
      - {number: 20, name: Вертикально-сверлильная, equipment: 2Г135, kind: machining, minutes: 1.4}
      - {number: 25, name: Горизонтально-фрезерная, equipment: 6Р82Г, kind: machining, minutes: 2.2}
      - {number: 30, name: Слесарная, equipment: верстак, kind: bench, minutes: 1.8}
      - {number: 35, name: Моечная, equipment: моечная машина, kind: washing, minutes: 0.5}
      - {number: 40, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 2.9}
      - {number: 45, name: Зубофрезерная, equipment: 5М310, kind: machining, minutes: 8.4}
      - {number: 50, name: Зубофрезерная, equipment: 5М310, kind: machining, minutes: 5.0}
      - {number: 55, name: Слесарная, equipment: установка специальная, kind: bench, minutes: 0.8}
      - {number: 60, name: Моечная, equipment: моечная машина, kind: washing, minutes: 0.5}
      - {number: 65, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 1.8}
      - {number: 70, name: Термическая, equipment: термический цех, kind: heat}
      - {number: 75, name: Внутришлифовальная, equipment: 3К228А, kind: machining, minutes: 4.2}
      - {number: 80, name: Круглошлифовальная, equipment: 3М151, kind: machining, minutes: 2.4}
      - {number: 85, name: Зубошлифовальная, equipment: 5В835, kind: machining, minutes: 9.6}
      - {number: 90, name: Моечная, equipment: ванна, kind: washing, minutes: 0.5}
      - {number: 95, name: Контроль окончательный, equipment: стол контрольный, kind: inspection, minutes: 4.5}
  route-3:
    part: корпус крупных размеров
    operations:
      - {number: 00, name: Заготовительная — отливка, kind: blank}
      - {number: 05, name: Вертикально-фрезерная с ЧПУ, equipment: 6550Ф2, kind: machining, minutes: 9.3}
      - {number: 10, name: Вертикально-фрезерная с ЧПУ, equipment: 6Р13РФ3, kind: machining, minutes: 7.4}
      - {number: 15, name: Продольно-фрезерная, equipment: 6Г608, kind: machining, minutes: 5.1}
      - {number: 20, name: Продольно-фрезерная, equipment: 6Г608, kind: machining, minutes: 3.9}
      - {number: 25, name: Агрегатно-сверлильная, equipment: специальный агрегатный станок с тремя силовыми головками, kind: machining, minutes: 4.2}
      - {number: 30, name: Радиально-сверлильная, equipment: 2М57, kind: machining, minutes: 6.2}
      - {number: 35, name: Горизонтально-фрезерная, equipment: 6Р83, kind: machining, minutes: 3.9}
      - {number: 40, name: Горизонтально-фрезерная, equipment: 6Р83, kind: machining, minutes: 2.7}
      - {number: 45, name: Горизонтально-расточная с ЧПУ, equipment: 2622ВФ1, kind: machining, minutes: 7.5}
      - {number: 50, name: Горизонтально-расточная, equipment: 2706А, kind: machining, minutes: 3.4}
      - {number: 55, name: Слесарная, equipment: верстак, kind: bench, minutes: 4.7}
      - {number: 60, name: Моечная, equipment: ванна, kind: washing, minutes: 1.5}
      - {number: 65, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 11.4}
  route-4:
    part: чашка небольших размеров
    operations:
      - {number: 00, name: Заготовительная — штамповка, kind: blank}
      - {number: 05, name: Токарная полуавтоматическая, equipment: 1283, kind: machining, minutes: 3.4}
      - {number: 10, name: Токарная полуавтоматическая, equipment: 1Б284, kind: machining, minutes: 2.9}
      - {number: 15, name: Токарная с ЧПУ, equipment: 16К20Ф3, kind: machining, minutes: 3.2}
      - {number: 20, name: Горизонтально-протяжная, equipment: 7Б55У, kind: machining, minutes: 0.9}
      - {number: 25, name: Вертикально-фрезерная с ЧПУ, equipment: 6Р11МФ3, kind: machining, minutes: 4.8}
      - {number: 30, name: Слесарная, equipment: верстак, kind: bench, minutes: 1.4}
      - {number: 35, name: Моечная, equipment: ванна, kind: washing, minutes: 0.7}
      - {number: 40, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 2.2}
      - {number: 45, name: Термическая, equipment: печь закалочная, kind: heat}
      - {number: 50, name: Внутришлифовальная, equipment: 3А228, kind: machining, minutes: 3.2}
      - {number: 55, name: Внутришлифовальная, equipment: 3А228, kind: machining, minutes: 2.0}
      - {number: 60, name: Круглошлифовальная, equipment: 3М150, kind: machining, minutes: 1.7}
      - {number: 65, name: Моечная, equipment: ванна, kind: washing, minutes: 0.9}
      - {number: 70, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 1.6}
  route-5:
    part: вал-шестерня средних размеров
    operations:
      - {number: 00, name: Заготовительная — штамповка, kind: blank}
      - {number: 05, name: Фрезерно-центровальная, equipment: МР-73, kind: machining, minutes: 3.2}
      - {number: 10, name: Токарная с ЧПУ, equipment: 16К20Ф3, kind: machining, minutes: 4.7}
      - {number: 15, name: Токарная с ЧПУ, equipment: 16К20Ф3, kind: machining, minutes: 3.2}
      - {number: 20, name: Токарная с ЧПУ, equipment: 16К20Ф3, kind: machining, minutes: 3.7}
      - {number: 25, name: Вертикально-сверлильная, equipment: 2А135, kind: machining, minutes: 1.2}
      - {number: 30, name: Вертикально-сверлильная, equipment: 2118, kind: machining, minutes: 1.6}
      - {number: 35, name: Горизонтально-фрезерная, equipment: 6Р82Г, kind: machining, minutes: 2.4}
      - {number: 40, name: Зубофрезерная, equipment: 5К32, kind: machining, minutes: 7.4}
      - {number: 45, name: Зубодолбежная, equipment: 5М14, kind: machining, minutes: 5.8}
      - {number: 50, name: Слесарная, equipment: верстак, kind: bench, minutes: 2.1}
      - {number: 55, name: Моечная, equipment: моечная машина, kind: washing, minutes: 0.6}
      - {number: 60, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 2.9}
      - {number: 65, name: Термическая, equipment: печь закалочная, kind: heat}
      - {number: 70, name: Круглошлифовальная, equipment: 3М150, kind: machining, minutes: 3.7}
      - {number: 75, name: Круглошлифовальная, equipment: 3М150, kind: machining, minutes: 2.8}
      - {number: 80, name: Моечная, equipment: моечная машина, kind: washing, minutes: 0.6}
      - {number: 85, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 1.9}
  route-6:
    part: ступица средних размеров
    operations:
      - {number: 00, name: Заготовительная — отливка, kind: blank}
      - {number: 05, name: Токарно-револьверная, equipment: 1П365, kind: machining, minutes: 5.7}
      - {number: 10, name: Токарно-револьверная, equipment: 1П365, kind: machining, minutes: 3.8}
      - {number: 15, name: Токарная с ЧПУ, equipment: 16К20Ф3, kind: machining, minutes: 4.1}
      - {number: 20, name: Вертикально-фрезерная с ЧПУ, equipment: 6Р13РФ3, kind: machining, minutes: 4.8}
      - {number: 25, name: Вертикально-фрезерная с ЧПУ, equipment: 6Р13РФ3, kind: machining, minutes: 3.2}
      - {number: 30, name: Радиально-сверлильная, equipment: 2М55, kind: machining, minutes: 3.9}
      - {number: 35, name: Горизонтально-фрезерная, equipment: 6Р83, kind: machining, minutes: 1.8}
      - {number: 40, name: Горизонтально-расточная, equipment: 2622, kind: machining, minutes: 6.3}
      - {number: 45, name: Горизонтально-расточная, equipment: 2622ВФ1, kind: machining, minutes: 3.4}
      - {number: 50, name: Токарная, equipment: 1А62, kind: machining, minutes: 1.7}
      - {number: 55, name: Слесарная, equipment: верстак, kind: bench, minutes: 2.3}
      - {number: 60, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 3.2}
  route-7:
    part: корпус средних размеров
    operations:
      - {number: 00, name: Заготовительная — штамповка, kind: blank}
      - {number: 05, name: Вертикально-фрезерная, equipment: 6Р13, kind: machining, minutes: 4.1}
      - {number: 10, name: Вертикально-фрезерная с ЧПУ, equipment: 6Р13РФ3, kind: machining, minutes: 5.8}
      - {number: 15, name: Вертикально-фрезерная с ЧПУ, equipment: 6Р13РФ3, kind: machining, minutes: 4.4}
      - {number: 20, name: Вертикально-фрезерная, equipment: 6Р13, kind: machining, minutes: 2.8}
      - {number: 25, name: Агрегатная, equipment: агрегатно-сверлильный станок с четырьмя силовыми головками, kind: machining, minutes: 3.2}
      - {number: 30, name: Вертикально-сверлильная, equipment: 2С150, kind: machining, minutes: 2.7}
      - {number: 35, name: Горизонтально-фрезерная, equipment: 6Р83, kind: machining, minutes: 2.5}
      - {number: 40, name: Радиально-сверлильная, equipment: 2М57, kind: machining, minutes: 4.7}
      - {number: 45, name: Вертикально-сверлильная, equipment: 2С150, kind: machining, minutes: 1.9}
      - {number: 50, name: Горизонтально-расточная с ЧПУ, equipment: 2622ВФ1, kind: machining, minutes: 6.3}
      - {number: 55, name: Горизонтально-расточная с ЧПУ, equipment: 2622ВФ1, kind: machining, minutes: 4.9}
      - {number: 60, name: Слесарная, equipment: верстак, kind: bench, minutes: 2.4}
      - {number: 65, name: Моечная, equipment: моечная машина, kind: washing, minutes: 0.7}
      - {number: 70, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 2.1}
  route-8:
    part: шестерня небольших размеров
    operations:
      - {number: 00, name: Заготовительная — штамповка, kind: blank}
      - {number: 05, name: Токарно-винторезная, equipment: 1А62, kind: machining, minutes: 4.3}
      - {number: 10, name: Токарно-винторезная, equipment: 1К62, kind: machining, minutes: 3.4}
      - {number: 15, name: Горизонтально-протяжная, equipment: 7540, kind: machining, minutes: 1.8}
      - {number: 20, name: Токарная с ЧПУ, equipment: 16К20Ф3, kind: machining, minutes: 5.7}
      - {number: 25, name: Токарная с ЧПУ, equipment: 16К20Ф3, kind: machining, minutes: 3.7}
      - {number: 30, name: Вертикально-фрезерная с ЧПУ, equipment: 6Р11МФ3, kind: machining, minutes: 5.0}
      - {number: 35, name: Зубофрезерная, equipment: 5К32, kind: machining, minutes: 6.4}
      - {number: 40, name: Слесарная, equipment: верстак, kind: bench, minutes: 2.3}
      - {number: 45, name: Моечная, equipment: ванна, kind: washing, minutes: 0.5}
      - {number: 50, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 2.1}
      - {number: 55, name: Термическая, equipment: печь закалочная, kind: heat}
      - {number: 60, name: Внутришлифовальная, equipment: 3А228, kind: machining, minutes: 3.6}
      - {number: 65, name: Круглошлифовальная, equipment: 3М150, kind: machining, minutes: 2.4}
      - {number: 70, name: Круглошлифовальная, equipment: 3М150, kind: machining, minutes: 1.7}
      - {number: 75, name: Зубошлифовальная, equipment: 5В835, kind: machining, minutes: 8.9}
      - {number: 80, name: Моечная, equipment: ванна, kind: washing, minutes: 0.5}
      - {number: 85, name: Контрольная, equipment: стол контрольный, kind: inspection, minutes: 2.9}

variants:
  1: {use: route-1, mass_kg: 8, annual_volume: 8000}
  2: {use: route-1, mass_kg: 4.5, annual_volume: 12000}
  3: {use: route-1, mass_kg: 11, annual_volume: 2400}
  4: {use: route-1, mass_kg: 29, annual_volume: 36000}
  5: {use: route-2, mass_kg: 7, annual_volume: 24000}
  6: {use: route-2, mass_kg: 4, annual_volume: 12000}
  7: {use: route-2, mass_kg: 6, annual_volume: 3600}
  8: {use: route-2, mass_kg: 13, annual_volume: 1200}
  9: {use: route-3, mass_kg: 48, annual_volume: 6000}
  10: {use: route-3, mass_kg: 14, annual_volume: 1200}
  11: {use: route-3, mass_kg: 20, annual_volume: 18000}
  12: {use: route-3, mass_kg: 28, annual_volume: 36000}
  13: {use: route-4, mass_kg: 3.7, annual_volume: 48000}
  14: {use: route-4, mass_kg: 2.1, annual_volume: 6000}
  15: {use: route-4, mass_kg: 1.5, annual_volume: 12000}
  16: {use: route-4, mass_kg: 4.8, annual_volume: 2400}
  17: {use: route-5, mass_kg: 6, annual_volume: 60000}
  18: {use: route-5, mass_kg: 3, annual_volume: 1200}
  19: {use: route-5, mass_kg: 5, annual_volume: 18000}
  20: {use: route-5, mass_kg: 4.3, annual_volume: 4800}
  21: {use: route-6, mass_kg: 4.1, annual_volume: 60000}
  22: {use: route-6, mass_kg: 8.7, annual_volume: 24000}
  23: {use: route-6, mass_kg: 3.3, annual_volume: 4800}
  24: {use: route-6, mass_kg: 2.9, annual_volume: 1200}
  25: {use: route-7, mass_kg: 12, annual_volume: 2400}
  26: {use: route-7, mass_kg: 4.8, annual_volume: 60000}
  27: {use: route-7, mass_kg: 8, annual_volume: 36000}
  28: {use: route-7, mass_kg: 3.7, annual_volume: 12000}
  29: {use: route-8, mass_kg: 1.3, annual_volume: 12000}
  30: {use: route-8, mass_kg: 3.8, annual_volume: 120000}
  31: {use: route-8, mass_kg: 4.7, annual_volume: 1200}
  32: {use: route-8, mass_kg: 2.1, annual_volume: 7800}
