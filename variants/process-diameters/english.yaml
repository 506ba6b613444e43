# Английский перевод текстов этой папки для --lang en. Текст без перевода печатается как есть.
# English for this folder's texts, used with --lang en. A text not listed is printed as it is.

Кафедра технологии машиностроения: Department of Manufacturing Engineering
Сохраните заполненный бланк и передайте файл преподавателю.: Save the completed form and give the file to your instructor.
Токарная черновая: Rough turning
Токарная чистовая: Finish turning
Шлифовальная: Grinding
втулка: bush
стакан: cup
фланец: flange
вал ступенчатый: stepped shaft
Технология машиностроения: Manufacturing engineering
Расчёт диаметральных размеров: Diameters and allowances
Биения и припуски на диаметр: Runouts and allowances on diameters
