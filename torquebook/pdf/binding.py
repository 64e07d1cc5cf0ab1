"""Several tagged PDFs in; one out, with the tags, bookmarks and link targets of them all."""

import io
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import pikepdf


def bind(parts: Sequence[tuple[bytes, Collection[str]]]) -> bytes:
    """Each part is a PDF and the link targets that lie in it. The first gives the metadata."""
    result = io.BytesIO()
    with pikepdf.open(io.BytesIO(parts[0][0])) as book:
        for pdf, anchors in parts[1:]:
            with pikepdf.open(io.BytesIO(pdf)) as other:
                _append(book, other, anchors)
        packed = pikepdf.ObjectStreamMode.generate
        book.save(result, deterministic_id=True, object_stream_mode=packed)
    return result.getvalue()


def _append(book: pikepdf.Pdf, other: pikepdf.Pdf, anchors: Collection[str]) -> None:
    _renumber_owners(other, after=book)
    for page in other.pages:
        book.pages.append(page)
    _add_tags(book, other)
    _add_bookmarks(book, other)
    ours, theirs = (pikepdf.NameTree(pdf.Root.Names.Dests) for pdf in (book, other))
    for name in sorted(anchors):
        ours[name] = _copy(book, other, theirs[name])


def _owners(pdf: pikepdf.Pdf) -> Any:
    """Keys and values in turn: for each page and each link, the tags that it belongs to."""
    return pdf.Root.StructTreeRoot.ParentTree.Nums


def _renumber_owners(pdf: pikepdf.Pdf, after: pikepdf.Pdf) -> None:
    shift, owners = _owners(after)[-2] + 1, _owners(pdf)
    for index in range(0, len(owners), 2):
        owners[index] += shift
    for page in pdf.pages:
        page.obj["/StructParents"] += shift
        for link in page.obj.get("/Annots", []):
            link["/StructParent"] += shift


def _add_tags(book: pikepdf.Pdf, other: pikepdf.Pdf) -> None:
    document = book.Root.StructTreeRoot.K[0]
    for element in other.Root.StructTreeRoot.K[0].K:
        # Or else the other document's root would be copied with it.
        del element["/P"]
        copied = book.copy_foreign(element)
        copied.P = document
        document.K.append(copied)
    _owners(book).extend(_copy(book, other, _owners(other)))


def _add_bookmarks(book: pikepdf.Pdf, other: pikepdf.Pdf) -> None:
    if "/Outlines" not in other.Root:
        return
    theirs = book.copy_foreign(other.Root.Outlines)
    if "/Outlines" not in book.Root:
        book.Root.Outlines = theirs
        return
    ours = book.Root.Outlines
    for bookmark in _chain(theirs.First):
        bookmark.Parent = ours
    ours.Last.Next, theirs.First.Prev = theirs.First, ours.Last
    ours.Last = theirs.Last
    ours["/Count"] += theirs.Count


def _chain(bookmark: Any) -> Iterator[Any]:
    while bookmark is not None:
        yield bookmark
        bookmark = bookmark.get("/Next")


def _copy(book: pikepdf.Pdf, other: pikepdf.Pdf, item: Any) -> Any:
    return book.copy_foreign(other.make_indirect(item))
