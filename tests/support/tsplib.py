"""The TSPLIB instances of the reference table."""
from harness import DATA, table

# Those of the memetic paper's tables.
NINE = [("a280", "nearest:50"), ("a280", "nearest:100"), ("a280", "all"), ("pr439", "nearest:100"),
        ("pr439", "nearest:200"), ("pr439", "all"), ("rat575", "all"), ("pcb1173", "nearest:30"),
        ("d2103", "nearest:50")]


def load(name, rule="all"):
    return f'load "{DATA}/data/tsplib/{name}.tsp" candidates={rule}'


def reference():
    return table(DATA / "reference/tsplib.tsv")


def optimum(name, rule, problem):
    return next(float(row["optimum"]) for row in reference()
                if (row["instance"], row["candidate_rule"], row["problem"]) == (name, rule, problem))
