"""What a worker does with one job: prepare it, then reuse its old files or make new ones."""

import gc
import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from torquebook.build.manifest import Output, describe, digest, files_in
from torquebook.jobs import Edition, Job
from torquebook.model.catalogue import Catalogue
from torquebook.textfile import replace_file


@dataclass
class Workshop:
    """`old` is the last dist/, `new` the one being made, `program` the digest of our code."""

    catalogue: Catalogue
    old: Path
    new: Path
    program: str
    keep_html: Path | None
    editions: dict[str, Edition] = field(default_factory=dict)

    def run(self, job: Job, before: Output | None, built: Mapping[str, int]) -> tuple[Output, bool]:
        """The job's output, and whether it had to be made."""
        code = job.language or self.catalogue.file.languages[0]
        edition = self.editions.setdefault(code, Edition(self.catalogue, code))
        edition.built = built
        recipe = job.prepare(edition)
        if self.keep_html:
            for name, html in recipe.html().items():
                replace_file(self.keep_html / name, html.encode())
        inputs = digest([self.program, *recipe.inputs])
        if before and before.inputs == inputs and before.is_intact(self.old):
            carry_over(before, self.old, self.new)
            return before, False
        with tempfile.TemporaryDirectory(dir=self.new.parent) as scratch:
            recipe.make(Path(scratch))
            made = files_in(Path(scratch))
            output = Output(
                inputs=inputs, files={name: describe(path) for name, path in made.items()}
            )
            for name, path in made.items():
                (self.new / name).parent.mkdir(parents=True, exist_ok=True)
                path.replace(self.new / name)
        return output, True


def carry_over(output: Output, old: Path, new: Path) -> None:
    for name in output.files:
        (new / name).parent.mkdir(parents=True, exist_ok=True)
        try:
            (new / name).hardlink_to(old / name)
        except OSError:
            shutil.copy2(old / name, new / name)


_workshop: Workshop


def start(workshop: Workshop) -> None:
    """Sets up a worker process. Ctrl-C is the parent's to handle, and the worker dies with it."""
    global _workshop  # noqa: PLW0603
    _workshop = workshop
    # The catalogue lives as long as the worker, and jobs leave few cycles: look for them seldom.
    gc.freeze()
    gc.set_threshold(200_000)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def run(job: Job, before: Output | None, built: Mapping[str, int]) -> tuple[Output, bool]:
    return _workshop.run(job, before, built)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
