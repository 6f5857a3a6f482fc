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


def test_a_plain_folder_is_a_graph_and_says_each_time_what_it_left_out(tmp_path, caplog):
    (tmp_path / "boats.csv").write_text("name,crew\nMistral,2\nZef,3\nTotal,5\n")
    (tmp_path / "photo.png").write_text("x")
    for _ in range(2):
        caplog.clear()
        assert open_graph(tmp_path).find(["Mistral"])["Mistral"]
        assert [("photo.png" in note, "a total" in note) for note in caplog.messages] == [(True, False), (False, True)]


def test_no_source_is_the_starter_graph():
    assert open_graph(None).find(["Cameroun"])["Cameroun"][0].term == "http://dbpedia.org/resource/Cameroon"


@pytest.mark.parametrize(("name", "message"), [("missing", "no graph at"), ("", "holds no file")])
def test_what_is_not_a_graph(tmp_path, name, message):
    with pytest.raises(GraphError, match=message):
        open_graph(tmp_path / name)
