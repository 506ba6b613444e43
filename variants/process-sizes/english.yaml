# Английский перевод текстов этой папки для --lang en. Текст без перевода печатается как есть.
# English for this folder's texts, used with --lang en. A text not listed is printed as it is.

Кафедра технологии машиностроения: Department of Manufacturing Engineering
Сохраните заполненный бланк и передайте файл преподавателю.: Save the completed form and give the file to your instructor.
Токарная: Turning
Токарная черновая: Rough turning
Токарная чистовая: Finish turning
Шлифовальная: Grinding
Плоскошлифовальная: Surface grinding
Фрезерная: Milling
валик ступенчатый: stepped roller
кольцо с буртом: shouldered ring
втулка: bush
вал с буртом: collared shaft
стакан: cup
фланец: flange
планка с пазом: slotted strip
ползун с выступом: slide with a tongue
ролик с канавкой: grooved roller
ось с буртом: collared axle
упор ступенчатый: stepped stop
Расчёт операционных размеров: Operation sizes
Технология машиностроения: Manufacturing engineering
Осевые размеры: Axial sizes
Выбор плана обработки: Choosing a plan
Требование симметричности: A symmetry requirement
