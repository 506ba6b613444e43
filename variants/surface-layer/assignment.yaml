# Настройки работы. После правки выполните: grader verify --assignment ПАПКА
# Settings of the assignment. After editing, run: grader verify --assignment FOLDER

format: 1
id: surface-layer
title: Качество поверхностного слоя
course: Технология машиностроения
variants: 32

# Титульный лист / the title page
institution:
  name: ""
  department: Кафедра технологии машиностроения
  city: ""

# Куда сдавать бланк / where to hand the form in
hand_in: Сохраните заполненный бланк и передайте файл преподавателю.

marking:
  pass_mark: 60
  # Наименьший балл для «5» и «4»; «3» начинается с проходного балла
  # The least score for a 5 and a 4; a 3 starts at the pass mark
  grades: {5: 90, 4: 75}
  # Доля балла за шаг, верно выполненный после своей ошибки / credit for a followed-through step
  carried_credit: 1
  # Что видит студент: score — только балл; statuses — и отметки шагов; diagnoses — и разбор ошибок
  # What a student sees: score only; statuses of the steps too; diagnoses of the mistakes too
  feedback: diagnoses

# weight — вес задания; step_weights — веса шагов, например {onset: 6}
# weight is the task's; step_weights are its steps', such as {onset: 6}
tasks:
  - {id: residual, family: residual, title: Знак остаточных напряжений, table: residual.yaml, weight: 1}
  - {id: thermal, family: thermal, title: Температурные напряжения, table: thermal.yaml, weight: 1}
  - {id: hardening, family: hardening, title: Глубина наклёпа, table: hardening.yaml, weight: 1}
  - {id: relaxation, family: relaxation, title: Релаксация остаточных напряжений, table: relaxation.yaml, weight: 1}
  - {id: rupture, family: rupture, title: Длительная прочность и отделка поверхности, table: rupture.yaml, weight: 1}
  - {id: zones, family: zones, title: Выбор окончательной обработки, table: zones.yaml, weight: 1}
