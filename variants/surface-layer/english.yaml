# Английский перевод текстов этой папки для --lang en. Текст без перевода печатается как есть.
# English for this folder's texts, used with --lang en. A text not listed is printed as it is.

Кафедра технологии машиностроения: Department of Manufacturing Engineering
Сохраните заполненный бланк и передайте файл преподавателю.: Save the completed form and give the file to your instructor.
Технология машиностроения: Manufacturing engineering
Качество поверхностного слоя: Quality of the surface layer
Знак остаточных напряжений: Sign of residual stresses
Температурные напряжения: Thermal stresses
Глубина наклёпа: Depth of work hardening
Релаксация остаточных напряжений: Relaxation of residual stresses
Длительная прочность и отделка поверхности: Long-term strength and the finish
Выбор окончательной обработки: Choosing the finish
