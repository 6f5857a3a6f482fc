from qa_core.graph.sources import open_graph

DUMP = '<http://e/a> <http://e/p> "1" .\n<http://e/b> <http://e/p> "open .\n<http://e/c> <http://e/p> "3" .\n'


def test_a_syntax_error_is_one_line(causerie, tmp_path):
    (tmp_path / "dump.nt").write_text(DUMP)
    done = causerie("load", tmp_path / "dump.nt", "--into", tmp_path / "graph")
    (line,) = done.stderr.splitlines()
    assert done.returncode == 2
    assert "dump.nt, line 2" in line


def test_bad_lines_are_skipped_and_counted(causerie, tmp_path):
    (tmp_path / "dump.nt").write_text(DUMP)
    done = causerie("load", tmp_path, "--into", tmp_path / "graph", "--skip-bad-lines")
    assert done.returncode == 0
    assert "Loaded 2 triples" in done.stdout
    assert "Skipped 1 bad line." in done.stdout
    assert open_graph(tmp_path / "graph").schema.properties["http://e/p"].count == 2
