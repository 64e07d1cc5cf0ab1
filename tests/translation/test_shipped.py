"""The checkout's own locales/ against its source."""

import pytest

from torquebook.language.po import read_po
from torquebook.translation.extract import POT, all_messages
from torquebook.translation.glossary import read_glossary


def test_every_call_spells_out_its_wording(program_calls):
    hidden = [str(call.place) for calls in program_calls for call in calls if not call.source]
    assert not hidden, "give t, raw and tn literal strings, so that they can be translated"


@pytest.mark.parametrize("name", [POT, "locales/ru.po", "locales/pl.po", "locales/es.po"])
def test_the_files_list_todays_messages(catalogue, name):
    listed = {entry.source for entry in read_po(catalogue.root, name).current.values()}
    wanted = {message.source for message in all_messages(catalogue)}
    assert not listed ^ wanted, "run: python build.py locales update"


def test_the_headers_say_who_translated(catalogue):
    for code in catalogue.file.languages[1:]:
        header = read_po(catalogue.root, f"locales/{code}.po").header
        assert "model-written and unreviewed" in " ".join(header.comments)


def test_the_glossary_has_every_term_in_every_language(catalogue):
    terms = list(filter(None, read_glossary(catalogue.root).phrases.values()))
    assert len(terms) >= 50
    assert all(set(term.renderings) >= set(catalogue.file.languages[1:]) for term in terms)
