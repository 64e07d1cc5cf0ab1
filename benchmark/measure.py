"""A command in; its wall time, CPU time and memory out, counting every process that it starts."""

import contextlib
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import psutil

CHECKOUT = Path(__file__).resolve().parent.parent
_BETWEEN_SAMPLES = 0.25  # seconds


@dataclass
class Run:
    """`cpu` pairs each moment with the CPU seconds used until then. Memory is resident, in MB."""

    seconds: float
    cpu: list[tuple[float, float]]
    largest_process: float
    all_processes: float
    said: str

    def cores_busy(self, since_share: float = 0) -> float:
        """The mean number of busy cores, from that share of the time to the end."""
        start, used = max(s for s in self.cpu if s[0] <= since_share * self.seconds)
        end, total = self.cpu[-1]
        return (total - used) / (end - start)

    def __str__(self) -> str:
        if len(self.cpu) < 8:
            return f"{self.seconds:.2f} s"
        memory = f"{self.largest_process:.0f} MB a process, {self.all_processes:.0f} MB in all"
        return f"{self.seconds:.1f} s; {self.cores_busy():.2f} cores; peak {memory}"


def torquebook(*words: object) -> Run:
    return module("torquebook", *words)


def module(*words: object) -> Run:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        started = time.monotonic()
        command = [sys.executable, "-m", *map(str, words)]
        process = subprocess.Popen(command, cwd=CHECKOUT, stdout=log, stderr=log)
        run = _watch(process, started)
        log.seek(0)
        run.said = log.read()
    if process.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{run.said}")
    return run


def median_of_five(*words: object) -> Run:
    return sorted((torquebook(*words) for _ in range(5)), key=lambda run: run.seconds)[2]


def _watch(process: subprocess.Popen[bytes], started: float) -> Run:
    run = Run(0, [(0, 0)], 0, 0, "")
    used: dict[int, float] = {}
    parent = psutil.Process(process.pid)
    while not _ends_soon(process):
        resident = []
        for member in (parent, *parent.children(recursive=True)):
            with contextlib.suppress(psutil.Error):
                used[member.pid] = sum(member.cpu_times()[:2])
                resident.append(member.memory_info().rss / 1e6)
        run.cpu.append((time.monotonic() - started, sum(used.values())))
        run.largest_process = max([run.largest_process, *resident])
        run.all_processes = max(run.all_processes, sum(resident))
    run.seconds = time.monotonic() - started
    return run


def _ends_soon(process: subprocess.Popen[bytes]) -> bool:
    deadline = time.monotonic() + _BETWEEN_SAMPLES
    while time.monotonic() < deadline:
        if process.poll() is not None:
            return True
        time.sleep(0.005)
    return False
