"""Runs the Python tests in the named folders of tests/; any other word selects tests by name."""
import importlib.util
import os
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.dont_write_bytecode = True
sys.path.insert(0, str(HERE / "support"))


def flatten(suite):
    for item in suite:
        yield from flatten(item) if isinstance(item, unittest.TestSuite) else [item]


def tests_in(path):
    """Two folders may each have a file of one name."""
    spec = importlib.util.spec_from_file_location(f"{path.parent.name}.{path.stem}", path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return flatten(unittest.TestLoader().loadTestsFromModule(module))


def run(test):
    result = unittest.TestResult()
    test.run(result)
    for case, trace in result.errors + result.failures:
        print(f"FAILED {case}\n{trace}", flush=True)
    return "skipped" if result.skipped else "passed" if result.wasSuccessful() else "failed"


def main(words):
    folders = [word for word in words if (HERE / word).is_dir()]
    wanted = [word for word in words if word not in folders]
    tests = [
        test
        for folder in folders
        for path in sorted((HERE / folder).glob("*.py"))
        for test in tests_in(path)
        if not wanted or any(word in test.id() for word in wanted)
    ]
    # Measurements need the machine to themselves.
    with ThreadPoolExecutor(1 if "bench" in folders else os.cpu_count() + 1) as pool:
        outcomes = list(pool.map(run, tests))
    passed, failed, skipped = map(outcomes.count, ("passed", "failed", "skipped"))
    print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))
    return 1 if failed or not outcomes else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
