"""One build from start to end: a project and the wishes in, a whole new dist/ or nothing out."""

import shutil
from dataclasses import dataclass
from pathlib import Path

from torquebook.build import folder
from torquebook.build.manifest import (
    MANIFEST,
    Manifest,
    Output,
    digest,
    read_manifest,
    write_manifest,
)
from torquebook.build.plan import all_jobs
from torquebook.build.pool import run_jobs
from torquebook.build.sources import program_digest, project_digest
from torquebook.build.worker import Workshop, carry_over
from torquebook.faults import WrongCall, quoted, suggest
from torquebook.jobs import Job
from torquebook.project import open_project
from torquebook.translation.coverage import coverage_notes


@dataclass(frozen=True)
class Wishes:
    """Empty `languages` or `kinds` mean all of them."""

    languages: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    all_sizes: bool = False
    release: bool = False
    workers: int = 1
    use_cache: bool = True
    keep_html: Path | None = None

    def cover(self, job: Job) -> bool:
        in_language = not self.languages or job.language in (None, *self.languages)
        return in_language and (not self.kinds or job.kind in self.kinds)


def build(root: Path, out: Path, wishes: Wishes) -> tuple[Manifest, int]:
    """Returns what `out` now holds, and how many jobs had to be made."""
    with folder.claimed(out, root) as new:
        before = read_manifest(out)
        program = program_digest()
        call = repr((wishes.languages, wishes.kinds, wishes.all_sizes, wishes.release))
        after = Manifest(sources=digest([program, project_digest(root), call]))
        may_skip = wishes.use_cache and not wishes.keep_html and after.sources == before.sources
        if may_skip and all(output.is_intact(out) for output in before.jobs.values()):
            return before, 0

        catalogue = open_project(root)
        for code in set(wishes.languages) - set(catalogue.file.languages):
            remedy = suggest(code, catalogue.file.languages)
            raise WrongCall(f"the catalogue has no language {quoted(code)}; {remedy}")
        codes = wishes.languages or catalogue.file.languages
        after.notes = coverage_notes(catalogue, codes, release=wishes.release)
        jobs = [job for job in all_jobs(catalogue, all_sizes=wishes.all_sizes) if wishes.cover(job)]
        for job in all_jobs(catalogue, all_sizes=True):
            kept = before.jobs.get(job.name)
            if kept and not wishes.cover(job) and kept.is_intact(out):
                carry_over(kept, out, new)
                after.jobs[job.name] = kept

        workshop = Workshop(catalogue, out, new, program, wishes.keep_html)
        cache = before.jobs if wishes.use_cache else {}
        made = run_jobs(jobs, workshop, cache, after.jobs, wishes.workers)
        after.jobs = dict(sorted(after.jobs.items()))
        _keep_hosting_files(before.jobs, out, new)
        write_manifest(new, after)
        folder.publish(new, out)
        return after, made


def _keep_hosting_files(outputs: dict[str, Output], out: Path, new: Path) -> None:
    """What the user added at the top of dist/, such as CNAME or .git, stays.

    If the record is damaged, every folder that is not hidden counts as ours.
    """
    present = list(out.iterdir()) if out.exists() else []
    ours = {name.split("/")[0] for output in outputs.values() for name in output.files}
    ours = ours or {path.name for path in present if path.is_dir() and path.name[0] != "."}
    for path in present:
        if path.name in (MANIFEST, *ours) or (new / path.name).exists():
            continue
        if path.is_dir() and not path.is_symlink():
            shutil.copytree(path, new / path.name, symlinks=True)
        else:
            shutil.copy2(path, new / path.name, follow_symlinks=False)
