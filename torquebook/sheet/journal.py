"""Replaces several files of a project together: all of them, or none.

Copies of the old and new files are put in a journal first. A failure is undone from it at once;
if the program is killed, the next `sheet` command finds the journal and undoes it then.
"""

import shutil
import tempfile
from pathlib import Path

from torquebook.faults import Fault, FaultsFound, Place
from torquebook.resources import is_inside
from torquebook.sheet.source import SourceFile
from torquebook.textfile import read_bytes, replace_file

JOURNAL = ".unfinished-import"


def write_together(root: Path, files: list[SourceFile]) -> None:
    if stale := [file for file in files if read_bytes(root, file.name) != file.before]:
        cause = "it was saved while the import was waiting, so nothing is written"
        raise FaultsFound(Fault(Place(file.name), cause, "import again") for file in stale)
    with tempfile.TemporaryDirectory(dir=root, prefix=".writing-") as folder:
        draft = Path(folder, JOURNAL)
        for file in files:
            replace_file(draft / "old" / file.name, file.before)
            replace_file(draft / "new" / file.name, file.after)
            shutil.copymode(root / file.name, draft / "old" / file.name)
        draft.rename(root / JOURNAL)
        try:
            for file in files:
                replace_file((root / file.name).resolve(), file.after)
            (root / JOURNAL).rename(draft)
        except BaseException:
            undo_unfinished(root)
            raise


def undo_unfinished(root: Path) -> bool:
    """Whether there was a journal. It only renames, so it works on a full disk.

    A file that has been edited since is left alone.
    """
    journal = root / JOURNAL
    if journal.is_symlink() or not journal.is_dir():
        return False
    for old in sorted(journal.glob("old/content/**/*.yaml")):
        name = old.relative_to(journal / "old")
        new, target = journal / "new" / name, root / name
        is_sound = all(is_inside(path, root) and path.is_file() for path in (old, new, target))
        if is_sound and target.read_bytes() == new.read_bytes():
            old.replace(target.resolve())
    shutil.rmtree(journal)
    return True
