# Английский перевод текстов этой папки для --lang en. Текст без перевода печатается как есть.
# English for this folder's texts, used with --lang en. A text not listed is printed as it is.

Кафедра технологии машиностроения: Department of Manufacturing Engineering
Сохраните заполненный бланк и передайте файл преподавателю.: Save the completed form and give the file to your instructor.
Технология машиностроения: Manufacturing engineering
Сборка методом групповой взаимозаменяемости: Assembly by group interchangeability
Селективная сборка вала и втулки: Selective assembly of a shaft and a bush
