import bz2
import gzip
import json
import lzma
import re
import socket

import pytest

from qa_core.errors import InputError
from qa_core.graph.loading import jsonld, parsing
from qa_core.graph.loading.files import open_rdf
from qa_core.graph.loading.packing import zstd

NAME = "Œuvre d’été"
LINE = f'<http://e/a> <http://e/p> "{NAME}"'
XML = """<?xml version="1.0" encoding="UTF-8"?>{}
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://e/">
<rdf:Description rdf:about="http://e/a">
{}
</rdf:Description>
</rdf:RDF>
"""
DOCUMENTS = {
    "nt": f"# comment\n{LINE} .\n",
    "nq": f"{LINE} <http://e/g> .\n",
    "ttl": f'@prefix e: <http://e/> .\ne:a e:p "{NAME}" .\n',
    "trig": f'@prefix e: <http://e/> .\ne:g {{ e:a e:p "{NAME}" }}\n',
    "rdf": XML.format("", f"<e:p>{NAME}</e:p>"),
    "jsonld": f'{{"@context": {{"p": "http://e/p"}},\n"@id": "http://e/a", "p": "{NAME}"}}\n',
}


def read(path, content=None, skipped=None, number=0):
    if content is not None:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    skip = None if skipped is None else lambda cause, lines: skipped.append((cause, lines))
    with open_rdf(path) as file:
        return b"".join(batch.ntriples for batch in parsing.batches(file, number, skip)).decode()


@pytest.mark.parametrize("extension", DOCUMENTS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_every_syntax_in_every_encoding(tmp_path, extension, encoding, line_end):
    content = DOCUMENTS[extension].replace("\n", line_end).encode(encoding)
    assert read(tmp_path / f"a.{extension}", content) == f"{LINE} .\n"


@pytest.mark.parametrize("extension", DOCUMENTS)
@pytest.mark.parametrize(
    ("suffix", "pack"),
    [(".GZ", gzip.compress), (".bz2", bz2.compress), (".xz", lzma.compress), (".zst", zstd.compress), (".gz", bytes)],
)
def test_compression_and_case(tmp_path, extension, suffix, pack):
    content = pack(DOCUMENTS[extension].encode("utf-16"))
    assert read(tmp_path / f"A.{extension.upper()}{suffix}", content) == f"{LINE} .\n"


def test_xml_in_the_encoding_that_it_declares(tmp_path):
    content = XML.format("", "<e:p>5 €</e:p>").replace("UTF-8", "ISO-8859-15").encode("iso-8859-15")
    assert "5 €" in read(tmp_path / "a.rdf", content)


def test_turtle_saved_as_owl(tmp_path):
    assert read(tmp_path / "a.owl", DOCUMENTS["ttl"]) == f"{LINE} .\n"


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.nt", f"{LINE} .\n\n{LINE}\n{LINE} .\n", r"a\.nt, line 3: .*--skip-bad-lines"),
        ("a.ttl", f"{LINE} .\nx:a x:b x:c .\n", r"a\.ttl, line 2: .*x:"),
        ("a.trig", "\n\n<http://e/g> { <http://e/a> }", r"a\.trig, line 3"),
        ("a.jsonld", '{"@id": "http://e/a",\n,}', r"a\.jsonld, line 2"),
        ("a.rdf", XML.format("", "<e:p>x</e:q>"), r"a\.rdf, line 4: mismatched tag"),
        ("a.rdf", XML.format("", '<e:p rdf:resource="a b"/>'), r"a\.rdf, line 4"),
        ("a.rdf", DOCUMENTS["rdf"].removesuffix("</rdf:RDF>\n"), r"a\.rdf, line 6"),
        ("a.nt.gz", gzip.compress(DOCUMENTS["nt"].encode())[:-12], "cut short"),
        ("a.ttl.gz", gzip.compress(DOCUMENTS["ttl"].encode() * 999)[:-12], "cut short"),
        ("a.nt.zst", zstd.compress(DOCUMENTS["nt"].encode())[:-12], "cut short"),
        ("a.nt.xz", lzma.compress(DOCUMENTS["nt"].encode())[:-12], "cut short"),
        ("a.ttl", b"\x81\x8d\x90", "not text"),
    ],
    ids=range(12),
)
def test_an_error_names_the_file_and_the_line(tmp_path, name, content, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path / name, content)


@pytest.mark.parametrize("extension", ["nt", "nq", "ttl"])
@pytest.mark.parametrize(
    "bad",
    [
        '<http://e/b> <http://e/p> "open .',
        "<http://e/b> <http://e/p> <http://e/open .",
        "<http://e/b> <http://e/p> <http://e/a b> .",
        '<http://e/b> <http://e/p> "no dot"',
        '<http://e/b> <http://e/p> "x"^^<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString> .',
    ],
)
def test_only_the_bad_line_is_skipped(tmp_path, extension, bad):
    skipped = []
    assert read(tmp_path / f"a.{extension}", f"{LINE} .\n{bad}\n{LINE} .\n{LINE} .", skipped) == f"{LINE} .\n" * 3
    assert [("line 2:" in cause, lines) for cause, lines in skipped] == [(True, 1)]


@pytest.mark.parametrize("block", [1, 40, 10_000])
def test_turtle_keeps_its_prefixes_and_long_strings_between_blocks(tmp_path, monkeypatch, block):
    monkeypatch.setattr(parsing, "_BLOCK_CHARACTERS", block)
    good = (
        'PREFIX e: <http://e/>\ne:a e:p """One.\nTwo.""" ;\n  e:q 1 . # done\n@prefix e: <http://f/> .\ne:c e:p 2 .\n'
    )
    skipped = []
    assert read(tmp_path / "a.ttl", good + "e:b e:p 1 ;\n  x:q 2 .\n", skipped) == read(tmp_path / "b.ttl", good)
    assert [("line 7:" in cause, lines) for cause, lines in skipped] == [(True, 2)]


@pytest.mark.parametrize("block", [70, 100, 10_000])
def test_a_json_ld_graph_is_read_in_pieces(tmp_path, monkeypatch, block):
    monkeypatch.setattr(jsonld, "_BLOCK_CHARACTERS", block)
    things = ",\n".join(json.dumps({"@id": f"http://e/{n}", "p": ["],{", {"@id": "_:b"}]}) for n in range(20))
    document = f'{{"@context": {{"p": "http://e/p"}},\n"@graph": [\n{things}\n]}}'
    triples = read(tmp_path / "a.jsonld", document).splitlines()
    assert (len(set(triples)), len({triple.split()[2] for triple in triples})) == (40, 2)
    with pytest.raises(InputError, match="line 18:"):
        read(tmp_path / "a.jsonld", document.replace('"http://e/15",', '"http://e/15",,'))


@pytest.mark.parametrize("block", [7, 10_000])
@pytest.mark.parametrize(
    "context", ['"https://schema.org"', '"http:\\/\\/schema.org\\/"', '[{"e": "http://e/"}, "https://schema.org/"]']
)
def test_the_context_of_schema_org_needs_no_fetch(tmp_path, monkeypatch, block, context):
    monkeypatch.setattr(jsonld, "_BLOCK_CHARACTERS", block)
    thing = f'{{"@context": {context}, "id": "http://e/a", "name": "https://schema.org"}}'
    triple = '<http://e/a> <http://schema.org/name> "https://schema.org" .\n'
    assert read(tmp_path / "a.jsonld", f"[{thing}, {thing}]") == triple * 2


def test_entities_in_either_quotes(tmp_path):
    doctype = """\n<!DOCTYPE r [ <!-- it's <b> -->\n<!ENTITY e 'http://e/'>\n<!ENTITY b '&e;b'> <!ENTITY q '"é"'> ]>"""
    triples = read(tmp_path / "a.rdf", XML.format(doctype, '<e:p rdf:resource="&b;"/><e:q>&q;</e:q>'))
    assert triples == '<http://e/a> <http://e/p> <http://e/b> .\n<http://e/a> <http://e/q> "\\"é\\"" .\n'
    with pytest.raises(InputError, match="line 7"):
        read(tmp_path / "a.rdf", XML.format(doctype, '<e:p rdf:resource="a b"/>'))


OWL_XML = """<Ontology xmlns="http://www.w3.org/2002/07/owl#" xml:base="http://e/o"><Prefix name="" IRI="http://e/o#"/>
<ClassAssertion><Class IRI="#Boat"/><NamedIndividual abbreviatedIRI=":a"/></ClassAssertion>
<ObjectPropertyAssertion><ObjectInverseOf><ObjectProperty IRI="#tows"/></ObjectInverseOf>
  <NamedIndividual IRI="#a"/><NamedIndividual IRI="#b"/></ObjectPropertyAssertion>
<AnnotationAssertion><AnnotationProperty IRI="#name"/><IRI>#a</IRI><Literal xml:lang="fr">Zef</Literal>
</AnnotationAssertion>
<TransitiveObjectProperty><ObjectProperty IRI="#tows"/></TransitiveObjectProperty>
<SubClassOf><Class IRI="#Tug"/><Class IRI="#Boat"/></SubClassOf>
<SubClassOf><Class IRI="#Tug"/><ObjectHasSelf><ObjectProperty IRI="#tows"/></ObjectHasSelf></SubClassOf>
</Ontology>"""


def test_owl_xml(tmp_path):
    assert re.sub("<[^>]*#|>", "", read(tmp_path / "a.owl", OWL_XML)).splitlines() == [
        "a type Boat .",
        "b tows a .",
        'a name "Zef"@fr .',
        "tows type TransitiveProperty .",
        "Tug subClassOf Boat .",
    ]
    with pytest.raises(InputError, match="ClassAssertion is malformed"):
        read(tmp_path / "a.owx", OWL_XML.replace('":a"', '"unknown:a"'))


def test_a_term_past_the_parsers_limit_is_refused(tmp_path):
    with pytest.raises(InputError, match="16 MB"):
        read(tmp_path / "a.ttl", f'<http://e/a> <http://e/p> "{"x" * 17_000_000}" .')


def test_blank_nodes_are_shared_within_a_file_only(tmp_path):
    first = read(tmp_path / "a.nt", "_:b <http://e/p> _:b .").split()
    second = read(tmp_path / "a.nt", number=1).split()
    assert first[0] == first[2] != second[0]


@pytest.mark.parametrize(
    ("name", "template"),
    [
        ("a.jsonld", '{"@context": "URL", "@id": "http://e/a", "p": 1}'),
        ("a.rdf", XML.format('<!DOCTYPE r [<!ENTITY x SYSTEM "URL">]>', "<e:p>&x;</e:p>")),
    ],
    ids=["context", "entity"],
)
def test_nothing_is_fetched(tmp_path, name, template):
    with socket.create_server(("127.0.0.1", 0)) as server:
        with pytest.raises(InputError, match="nothing is fetched"):
            read(tmp_path / name, template.replace("URL", f"http://127.0.0.1:{server.getsockname()[1]}/"))
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_internal_entities_work_but_may_not_explode(tmp_path):
    assert "http://e/b" in read(
        tmp_path / "a.rdf", XML.format('<!DOCTYPE r [<!ENTITY e "http://e/">]>', '<e:p rdf:resource="&e;b"/>')
    )
    nested = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(5))
    with pytest.raises(InputError, match="expands"):
        read(tmp_path / "b.rdf", XML.format(f"<!DOCTYPE r [{nested}]>", "<e:p>&e5;</e:p>"))
