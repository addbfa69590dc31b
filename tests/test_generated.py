import pytest

from tests import generated
from tests.support import ROOT
from xlpile import templates

STALE = "run python -m tests.generated"


@pytest.mark.parametrize("file", generated.TEXTS)
def test_a_committed_text_is_what_the_code_generates(file):
    assert (ROOT / file).read_text(encoding="utf-8") == generated.text(file), STALE


@pytest.mark.parametrize("name", templates.NAMES)
def test_a_committed_template_is_what_the_code_generates(name):
    committed = generated.workbook_path(name).read_bytes()
    assert not generated.differing_parts(committed, templates.generate(name)), STALE


def test_all_that_is_public_is_recorded():
    assert not generated.surface() - generated.released_surface(), STALE
