# Английский перевод текстов этой папки для --lang en. Текст без перевода печатается как есть.
# English for this folder's texts, used with --lang en. A text not listed is printed as it is.

Контрольная работа: Control work
Основы технологии машиностроения: Fundamentals of manufacturing engineering
Кафедра технологии машиностроения: Department of Manufacturing Engineering
Сохраните заполненный бланк и передайте файл преподавателю.: Save the completed form and give the file to your instructor.

вал крупных размеров: large shaft
шестерня средних размеров: medium-sized gear
корпус крупных размеров: large housing
чашка небольших размеров: small cup
вал-шестерня средних размеров: medium-sized pinion shaft
ступица средних размеров: medium-sized hub
корпус средних размеров: medium-sized housing
шестерня небольших размеров: small gear

Агрегатная: Unit-head machining
Агрегатно-сверлильная: Unit-head drilling
Вертикально-сверлильная: Vertical drilling
Вертикально-фрезерная: Vertical milling
Вертикально-фрезерная с ЧПУ: CNC vertical milling
Внутришлифовальная: Internal grinding
Горизонтально-протяжная: Horizontal broaching
Горизонтально-расточная: Horizontal boring
Горизонтально-расточная с ЧПУ: CNC horizontal boring
Горизонтально-фрезерная: Horizontal milling
Заготовительная — отливка: "Blank: casting"
Заготовительная — штамповка: "Blank: die forging"
Заготовительная — штамповка на ГКМ: "Blank: upset forging"
Зубодолбежная: Gear shaping
Зубофрезерная: Gear hobbing
Зубошлифовальная: Gear grinding
Контроль окончательный: Final inspection
Контрольная: Inspection
Круглошлифовальная: Cylindrical grinding
Моечная: Washing
Продольно-фрезерная: Plano-milling
Радиально-сверлильная: Radial drilling
Слесарная: Bench work
Термическая: Heat treatment
Токарная: Turning
Токарная многорезцовая: Multi-tool turning
Токарная полуавтоматическая: Semi-automatic turning
Токарная с ЧПУ: CNC turning
Токарно-винторезная: Engine-lathe turning
Токарно-револьверная: Turret-lathe turning
Фрезерно-центровальная: Facing and centring

агрегатно-сверлильный станок с четырьмя силовыми головками: four-head drilling machine
специальный агрегатный станок с тремя силовыми головками: special three-head machine
ванна: bath
верстак: bench
вертикальный полуавтомат 1283: vertical semi-automatic 1283
вертикальный полуавтомат 1Б284: vertical semi-automatic 1Б284
моечная машина: washing machine
печь закалочная: hardening furnace
стол контрольный: inspection table
термический цех: heat-treatment shop
установка специальная: special unit

брусок ступенчатый: stepped block
валик с лысками: shaft with flats
плита с пазом: slotted plate
вал ступенчатый: stepped shaft
втулка с буртом: collared bush
направляющая: guide
фланец: flange
ось: axle
опора ступенчатая: stepped support
ступица: hub
ползун: slide
