import pytest

from qa_core.errors import InputError
from support.sheets import understood

CHOIR = {
    "singers.csv": "id,First name,Last name,voice_id,mentor,Age\n1,Ana,Roy,2,,3\n2,Bo,Lin,1,1,2\n3,Cy,Oak,2,1,1\n",
    "voices.csv": "id,Voice\n1,Alto\n2,Bass\n3,Tenor\n",
    "halls.csv": "Title,Seats\nOld Mill,2\nGranary,3\n",
    "concerts.csv": "Day,Where,SingerID,Encores\n2024-1-2,old mill,1,2\n2024-1-3,Granary,3,1\n2024-1-4,Granary,9,1\n",
    "fees.csv": "singer_id,Fee\n1,20\n2,30\n",
}


def names(found):
    return {name: [column.name for column in sheet.naming] for name, sheet in found.sheets.items()}


def test_links_and_names_are_found_from_headers_and_values(tmp_path):
    found = understood(tmp_path, CHOIR)
    assert found.links() == {
        "singers.voice_id": "voices.id",
        "singers.mentor": "singers.id",
        "concerts.Where": "halls.Title",
        "concerts.SingerID": "singers.id",
        "fees.singer_id": "singers.id",
    }
    assert names(found) == {
        "singers": ["First name", "Last name"],
        "voices": ["Voice"],
        "halls": ["Title"],
        "concerts": [],
        "fees": [],
    }


def test_a_file_corrects_what_was_understood(tmp_path):
    corrections = """
tables:
  Fees: {skip: true}
  singers:
    name: last_name
    columns: {mentor: {link: none}, Age: text, First name: skip}
  concerts:
    columns: {Encores: {link: voices, label: solo}}
  gone: {}
"""
    found = understood(tmp_path, CHOIR | {"causerie-sheets.yml": corrections})
    assert found.values("singers")[1] == {"id": "2", "Last name": '"Lin"', "voice_id": "1", "mentor": "1", "Age": '"2"'}
    assert found.links().keys() == {"singers.voice_id", "concerts.Where", "concerts.SingerID", "concerts.Encores"}
    assert names(found)["singers"] == ["Last name"]
    assert "corrects the table gone" in found.notes[0]


@pytest.mark.parametrize(
    ("corrections", "message"),
    [
        ("tables: [", "not valid YAML"),
        ("version: 2", "version 2"),
        ("table: {}", "`table`, which is not one of"),
        ("dates: sideways", "day-first or month-first"),
        ("tables: {voices: {columns: {Pitch: text}}}", "no column Pitch. It has: id, Voice"),
        ("tables: {voices: {columns: {Voice: colour}}}", "the type colour"),
        ("tables: {voices: {columns: {Voice: {link: organs}}}}", "organs, which is not a table"),
        ("tables: {voices: {encoding: rot13}}", "not known"),
    ],
)
def test_a_wrong_correction_is_named(tmp_path, corrections, message):
    with pytest.raises(InputError, match=message):
        understood(tmp_path, CHOIR | {"causerie-sheets.yml": corrections})
