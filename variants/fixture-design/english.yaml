# Английский перевод текстов этой папки для --lang en. Текст без перевода печатается как есть.
# English for this folder's texts, used with --lang en. A text not listed is printed as it is.

Кафедра технологии машиностроения: Department of Manufacturing Engineering
Сохраните заполненный бланк и передайте файл преподавателю.: Save the completed form and give the file to your instructor.
Технология машиностроения: Manufacturing engineering
Проектирование станочного приспособления: Design of a machining fixture
Такт выпуска и выбор зажима: Takt and the choice of a clamp
Сила зажима и винтовой зажим: Clamping force and the screw clamp
Прочность детали приспособления: Strength of a fixture's part
Режимы резания: Cutting conditions
Работа со справочными таблицами: Using reference tables
токарно-винторезный станок 1К62: engine lathe 1K62
токарно-винторезный станок 16К20: engine lathe 16K20
токарно-винторезный станок ИС1-1: engine lathe IS1-1
токарно-винторезный станок ТВ125В: engine lathe TV125V
вертикально-сверлильный станок 2Н118: upright drilling machine 2N118
вертикально-сверлильный станок 2А125: upright drilling machine 2A125
широкоуниверсальный фрезерный станок, горизонтальный шпиндель: universal milling machine, horizontal spindle
широкоуниверсальный фрезерный станок, вертикальный шпиндель: universal milling machine, vertical spindle
фрезерный станок FN-22, горизонтальный шпиндель: milling machine FN-22, horizontal spindle
фрезерный станок FN-22, вертикальный шпиндель: milling machine FN-22, vertical spindle
Вал из нетермообработанной стали шлифуют в центрах: A shaft of untreated steel is ground between centres
Вал из термообработанной стали шлифуют в центрах: A shaft of heat-treated steel is ground between centres
Вал из нетермообработанной стали шлифуют на бесцентровом станке: A shaft of untreated steel is ground on a centreless machine
Вал из термообработанной стали шлифуют на бесцентровом станке: A shaft of heat-treated steel is ground on a centreless machine
Торцы диска подрезают и шлифуют: The ends of a disc are faced and ground
Плоскости квадратной плиты фрезеруют и шлифуют: The faces of a square plate are milled and ground
Диаметр: Diameter
Длина: Length
Толщина: Thickness
диаметр: diameter
длина: length
сторона: side
черновое шлифование: rough grinding
черновое подрезание: rough facing
чистовое подрезание: finish facing
черновое фрезерование: rough milling
чистовое фрезерование: finish milling
Наибольшие допустимые дефекты в средней зоне поверхности: The largest defects allowed in the middle zone of the surface
Наибольшие допустимые дефекты в краевой зоне поверхности: The largest defects allowed in the edge zone of the surface
Наибольшие допустимые дефекты на всей поверхности: The largest defects allowed on the whole surface
