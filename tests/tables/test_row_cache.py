"""A row that was kept in a file is the row that would be worked out."""

from loadbook.project.load import load_publication
from loadbook.tables.plan import Plan
from loadbook.tables.row_cache import cache_in_file
from loadbook.tables.solve import Calculation


def test_only_a_damaged_row_or_another_engine_makes_a_row_be_worked_out_again(tiny, tmp_path, monkeypatch):
    publication, path = load_publication(tiny.paths).publication, tmp_path / "rows"
    fresh = list(Calculation(publication).rows())
    worked_out, fill = [], Plan.fill
    monkeypatch.setattr(Plan, "fill", lambda *given: worked_out.append(given) or fill(*given))

    def count_worked_out(engine):
        worked_out.clear()
        with cache_in_file(path, engine) as cache:
            assert list(Calculation(publication, cache).rows()) == fresh
        return len(worked_out)

    every = count_worked_out("first")
    assert every > 1
    assert count_worked_out("first") == 0
    path.write_bytes(path.read_bytes().replace(b"600S162", b"800S162", 1))
    assert count_worked_out("first") == 1
    assert count_worked_out("second") == every
