# Настройки работы. После правки выполните: grader verify --assignment ПАПКА
# Settings of the assignment. After editing, run: grader verify --assignment FOLDER

format: 1
id: assembly-lab-3
title: Сборка методом групповой взаимозаменяемости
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

# weight — вес задания; step_weights — веса шагов, например {count: 3}
# weight is the task's; step_weights are its steps', such as {count: 3}
tasks:
  - {id: selective, family: selective, title: Селективная сборка вала и втулки, table: selective.yaml, weight: 1}
