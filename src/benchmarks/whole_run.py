#!/usr/bin/env python3
"""Times the whole `run --no-report` against the same number of empty scenarios, in a 512 MB heap.

A scenario that checks nothing fails, so an empty one has the least that passes:
one step, which finds that 1 equals 1. It has no beam and calls no solver.
"""

import argparse
import os
import resource
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from xml.etree import ElementTree

HOME = Path(__file__).resolve().parents[2]
HEAP = "-Xmx512m"

EMPTY_SCENARIO = """
  Scenario: Empty {number}
    Then these hold:
      | quantity | equals |
      | 1        | 1      |
"""


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def timed(command: list[str]) -> tuple[float, float]:
    """The seconds on the clock and of CPU that a run takes. It must pass."""
    environment = {**os.environ, "JAVA_OPTS": f"{HEAP} {os.environ.get('JAVA_OPTS', '')}"}
    clock, cpu = time.perf_counter(), cpu_seconds()
    subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - clock, cpu_seconds() - cpu


def scenarios_run(out: Path) -> int:
    return sum(1 for _ in ElementTree.parse(out / "junit.xml").iter("testcase"))


def summarise(name: str, runs: list[tuple[float, float]]) -> float:
    clock, cpu = zip(*runs)
    median: float = statistics.median(clock)
    print(
        f"{name}: {median:.2f} s ({min(clock):.2f} to {max(clock):.2f}),"
        f" {statistics.median(cpu):.1f} s of CPU"
    )
    return median


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeat", type=int, default=5, help="runs of each (default: 5)")
    parser.add_argument("--plain", action="store_true", help="java -jar, without the launcher")
    options = parser.parse_args()

    launcher = [str(HOME / "beamcheck")]
    # This builds the jar if it is stale, so that no timed run has to.
    timed([*launcher, "--version"])
    plain = ["java", HEAP, "-jar", str(HOME / "target" / "beamcheck.jar")]
    with tempfile.TemporaryDirectory() as folder:
        out, feature = Path(folder, "out"), Path(folder, "empty.feature")
        run = [*(plain if options.plain else launcher), "run", "--no-report", "--out", str(out)]
        whole, empty = [], []
        for _ in range(options.repeat):
            whole.append(timed(run))
            count = scenarios_run(out)
            scenarios = "".join(EMPTY_SCENARIO.format(number=n) for n in range(count))
            feature.write_text(f"Feature: Empty\n{scenarios}", encoding="utf-8")
            empty.append(timed([*run, str(feature)]))
    ratio = summarise("the whole run", whole) / summarise(f"{count} empty scenarios", empty)
    print(f"ratio: {ratio:.1f}")


if __name__ == "__main__":
    main()
