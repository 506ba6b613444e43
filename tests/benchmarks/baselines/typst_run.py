"""`python -m ... FOLDER STUDENTS PROCESSES`: sheets from FOLDER's sources, one for each variant.

A process keeps its compiler and takes a variant's students together, so that Typst can reuse what
it has laid out. It writes no accessibility tags, since the product does not.
"""

import multiprocessing
import sys
from functools import cache
from pathlib import Path

import typst

compiler = cache(typst.Compiler)


def compile_all(source, numbers):
    for number in numbers:
        student = f"Студент: Образцов Пётр Ильич\nГруппа: ТМ-21\nЗачётная книжка: {number}"
        output = source.with_name(f"{number}.pdf")
        compiler(root=source.parent).compile(
            source, output, sys_inputs={"student": student}, pdf_tags=False
        )


if __name__ == "__main__":
    sources, count = sorted(Path(sys.argv[1]).glob("*.typ")), int(sys.argv[2])
    numbers = range(210001, 210001 + count)
    lots = [(source, numbers[index :: len(sources)]) for index, source in enumerate(sources)]
    with multiprocessing.get_context("spawn").Pool(int(sys.argv[3])) as pool:
        pool.starmap(compile_all, lots, chunksize=1)
