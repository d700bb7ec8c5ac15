"""Times POT's ot.emd on a table that peers/native.ts wrote.

Usage: pot.py FILE RUNS. Prints the optimum, then the milliseconds of each run.
"""
import sys
import time

import numpy
import ot

values = numpy.fromfile(sys.argv[1])
rows, columns = int(values[0]), int(values[1])
supply, demand, cost = numpy.split(values[2:], [rows, rows + columns])
cost = cost.reshape(rows, columns)

# ot.emd calls some tables with negative costs infeasible, and a shift changes no plan.
shifted = cost - min(0, cost.min())

milliseconds = []
for _ in range(int(sys.argv[2])):
    start = time.process_time()
    plan = ot.emd(supply, demand, shifted, numItermax=2_000_000_000)
    milliseconds.append(1000 * (time.process_time() - start))
print(float((plan * cost).sum()), *milliseconds)
