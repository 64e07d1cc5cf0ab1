"""A name as in dist/ in; that one file out, made from the project as it is saved right now."""

import tempfile
import threading
from dataclasses import dataclass, field
from pathlib import Path

from torquebook.build.manifest import digest
from torquebook.build.plan import all_jobs
from torquebook.faults import Fault, FaultsFound
from torquebook.jobs import Edition, Job
from torquebook.model.catalogue import Catalogue
from torquebook.preview.stamps import Stamps, read_stamps
from torquebook.project import open_project
from torquebook.site.preview import render_page
from torquebook.translation.check import check_locales

_JOB_FOLDERS = ("pdf/", "dxf/", "data/")


@dataclass
class _Saved:
    """The project after one save. It has a catalogue unless its content has faults."""

    stamps: Stamps
    catalogue: Catalogue | None
    faults: list[Fault]
    editions: dict[str, Edition] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)


class Outputs:
    """Pages and documents have a lock each, so that a long PDF does not hold up the site."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self._saved: _Saved | None = None
        self._last_document = ("", b"")
        self._reading, self._paging, self._printing = (threading.Lock() for _ in range(3))

    def get(self, name: str) -> bytes | None:
        """None if there is no such file. Raises FaultsFound while the project has faults."""
        is_document = name.startswith(_JOB_FOLDERS)
        with self._printing if is_document else self._paging:
            saved, catalogue = self._current()
            if name not in saved.files:
                made = (
                    self._document(catalogue, name)
                    if is_document
                    else _page(saved, catalogue, name)
                )
                if made is None:
                    return None
                saved.files[name] = made
            return saved.files[name]

    def _current(self) -> tuple[_Saved, Catalogue]:
        with self._reading:
            stamps = read_stamps(self.root)
            if not self._saved or self._saved.stamps != stamps:
                self._saved = self._read(stamps, self._saved)
            saved = self._saved
        if saved.faults or not saved.catalogue:
            raise FaultsFound(saved.faults)
        return saved, saved.catalogue

    def _read(self, stamps: Stamps, last: _Saved | None) -> _Saved:
        if last and last.catalogue and last.stamps.content == stamps.content:
            return _Saved(stamps, last.catalogue, check_locales(last.catalogue))
        try:
            return _Saved(stamps, open_project(self.root), [])
        except FaultsFound as error:
            return _Saved(stamps, None, error.faults)

    def _document(self, catalogue: Catalogue, name: str) -> bytes | None:
        """The last one is kept, and is made again only if something that it shows has changed."""
        if not (job := _job_for(catalogue, name)):
            return None
        code = job.language or catalogue.file.languages[0]
        recipe = job.prepare(Edition(catalogue, code, preview=True))
        inputs = digest([name, *recipe.inputs])
        if inputs != self._last_document[0]:
            with tempfile.TemporaryDirectory() as scratch:
                recipe.make(Path(scratch))
                made = {p.relative_to(scratch).as_posix(): p for p in Path(scratch).rglob("*.*")}
                if name not in made:
                    return None
                self._last_document = inputs, made[name].read_bytes()
        return self._last_document[1]


def _page(saved: _Saved, catalogue: Catalogue, name: str) -> bytes | None:
    languages, folder = catalogue.file.languages, name.partition("/")[0]
    code = folder if folder in languages else languages[0]
    return render_page(
        saved.editions.setdefault(code, Edition(catalogue, code, preview=True)), name
    )


def _job_for(catalogue: Catalogue, name: str) -> Job | None:
    """A PDF's job has its name. One that makes several data files has the start of theirs."""
    flat = name.replace("/", "-")
    jobs = [
        job
        for job in all_jobs(catalogue, all_sizes=True)
        if job.name == name or (job.kind == "data" and flat.startswith(job.name.replace("/", "-")))
    ]
    return max(jobs, key=lambda job: len(job.name), default=None)
