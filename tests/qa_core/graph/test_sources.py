import pytest

from qa_core.errors import GraphError
from qa_core.graph.sources import open_graph


def test_a_file_is_loaded_once_for_each_content(tmp_path):
    def opened(name):
        steps = []
        (tmp_path / "a.ttl").write_text(f"<http://e/{name}> <http://e/p> 1 .")
        graph = open_graph(tmp_path / "a.ttl", progress=lambda step, _: steps.append(step))
        return bool(graph.find([name])[name]), bool(steps)

    assert [opened("one"), opened("one"), opened("two")] == [(True, True), (True, False), (True, True)]


def test_no_source_is_the_starter_graph():
    assert open_graph(None).find(["Cameroun"])["Cameroun"][0].term == "http://dbpedia.org/resource/Cameroon"


@pytest.mark.parametrize(("name", "message"), [("missing", "no graph at"), ("", "not a graph folder")])
def test_what_is_not_a_graph(tmp_path, name, message):
    with pytest.raises(GraphError, match=message):
        open_graph(tmp_path / name)
