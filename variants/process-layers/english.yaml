# Английский перевод текстов этой папки для --lang en. Текст без перевода печатается как есть.
# English for this folder's texts, used with --lang en. A text not listed is printed as it is.

Кафедра технологии машиностроения: Department of Manufacturing Engineering
Сохраните заполненный бланк и передайте файл преподавателю.: Save the completed form and give the file to your instructor.
Токарная чистовая: Finish turning
Шлифовальная: Grinding
Плоскошлифовальная: Surface grinding
Цементация и закалка: Carburising and hardening
Азотирование: Nitriding
Хромирование: Chrome plating
плитка опорная: rest plate
пята: pivot
кольцо упорное: thrust ring
подпятник: thrust socket
мера установочная: setting block
скоба: snap gauge
плунжер: plunger
кольцо дистанционное: spacer ring
Технология машиностроения: Manufacturing engineering
Размерные цепи слоёв и покрытий: Chains of layers and coatings
Глубина упрочнённого слоя: Depth of a hardened case
Толщина хромового покрытия: Thickness of chrome plating
