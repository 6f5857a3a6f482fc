import pytest

from qa_core.errors import InputError
from support.sheets import understood

HEADER = "Boat,Port,Length\n"
ROWS = "Écume,Sète,12\nAlbatros,Brest,9\nMistral,Sète,15\n"
PLAIN = HEADER + ROWS
BOATS = [
    {"Boat": '"Écume"', "Port": '"Sète"', "Length": "12"},
    {"Boat": '"Albatros"', "Port": '"Brest"', "Length": "9"},
    {"Boat": '"Mistral"', "Port": '"Sète"', "Length": "15"},
]
SAVED = {
    "plain": PLAIN,
    **{f"by {name}": PLAIN.replace(",", mark) for name, mark in {"semicolon": ";", "tab": "\t", "bar": "|"}.items()},
    "declared": "sep=^\n" + PLAIN.replace(",", "^"),
    "spaced": PLAIN.replace(",", " , "),
    "carriage returns": PLAIN.replace("\n", "\r"),
    "trailing separators": PLAIN.replace("\n", ",\n") + ",,,\n",
    "indented": "\n" + "".join(f",{line}\n" for line in PLAIN.splitlines()),
    "fenced": f"```csv\n{PLAIN}```\n",
    "title": "The fleet,,\n" + PLAIN,
    "title and gap": "The fleet, in spring\n\n" + PLAIN,
    "details": "Exported,2024-01-02\nBy,the harbour office\n" + PLAIN,
    "comments": "# Fleet: all, by port\n" + PLAIN,
    "groups": "About,,Size\n" + PLAIN,
    "one group each": "About,Where,Size\n" + PLAIN,
    "rule": HEADER + "---,---,---\n" + ROWS,
    "typed otherwise": HEADER + ROWS.replace("Mistral,Sète", "Mistral,SÈTE."),
    "units": HEADER + ",,(m)\n" + ROWS,
    "gaps": HEADER + "\n" + ROWS.replace("\n", "\n \n"),
    "header again": PLAIN.replace("Mistral", HEADER + "Mistral"),
    "total": PLAIN + "Total,,36\n",
    "total in French": PLAIN + "\nTOTAL GÉNÉRAL :,,36\nMoyenne,,12\n",
    "bare total": PLAIN + ",,36\n",
    "subtotal": PLAIN.replace("Mistral", "Total so far,,21\nMistral"),
    "footnote": PLAIN + "Total,,36\n\nSource: the harbour office\n",
    **{page: PLAIN.encode(page) for page in ("utf-8-sig", "utf-16", "cp1252", "mac_roman", "cp850")},
}


@pytest.mark.parametrize("form", SAVED)
def test_a_table_however_it_was_saved(tmp_path, form):
    assert understood(tmp_path, {"boats.csv": SAVED[form]}).values() == BOATS


@pytest.mark.parametrize(
    ("page", "text"),
    [("cp1251", "Большая рыбацкая лодка стоит у причала"), ("shift_jis", "港に停まっている大きな漁船です")],
)
def test_other_code_pages(tmp_path, page, text):
    content = f"name,note\na,{text}\nb,{text}\n".encode(page)
    assert understood(tmp_path, {"a.csv": content}).column("note") == [f'"{text}"'] * 2


@pytest.mark.parametrize(
    "rows", ["Alien,1979\nHeat,1995\nTotal Recall,1990\n", "Shell,300\nTotal,200\nEni,90\n", "A,1\nB,2\nC,3\n"]
)
def test_a_row_that_only_looks_like_a_total_is_kept(tmp_path, rows):
    assert len(understood(tmp_path, {"a.csv": "name,figure\n" + rows}).values()) == 3


def test_what_is_left_out_is_said(tmp_path):
    assert understood(tmp_path, {"a.csv": SAVED["total"]}).notes == [f"{tmp_path}/a.csv: left out row 5, a total."]


def test_a_group_tells_columns_of_one_name_apart(tmp_path):
    content = "Shop,Spring,,Autumn,\n,Sales,Costs,Sales,Costs\nNorth,1,2,3,4\nSouth,5,6,7,8\n"
    row = understood(tmp_path, {"a.csv": content}).values()[0]
    assert row == {
        "Shop": '"North"',
        "Spring Sales": "1",
        "Spring Costs": "2",
        "Autumn Sales": "3",
        "Autumn Costs": "4",
    }


@pytest.mark.parametrize(
    ("content", "first"),
    [
        ("Town,2019,2020\nAlby,5,6\nBoly,7,8\n", {"Town": '"Alby"', "2019": "5", "2020": "6"}),
        ("Alby,5\nBoly,7\nCorly,9\n", {"column 1": '"Alby"', "column 2": "5"}),
        ("Date,2024-01-02\nBy,us\n\nTown,Size\nAlby,5\nBoly,7\n", {"Town": '"Alby"', "Size": "5"}),
        ("a,a,\n1,2,3\n", {"a": "1", "a 2": "2", "column 3": "3"}),
        ("Prix\n1,5\n2,25\n3,5\n", {"Prix": "1.5"}),
        ('a,b\n"one, ""two""\nthree",2\n', {"a": '"one, "two"\nthree"', "b": "2"}),
    ],
)
def test_unusual_headers(tmp_path, content, first):
    assert understood(tmp_path, {"a.csv": content}).values()[0] == first


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PLAIN + "Sirocco,Nice, Var,8\n", "row 5: it has more cells than the header"),
        (PLAIN + '"Sirocco,Nice,8\nZef,Nice,7\n', "line 5: a quote is opened and never closed"),
        (b"PK\x03\x04", "is a workbook"),
        (bytes(range(256)), "not a text file"),
        ("a," * 2001 + "\n", "at most 2,000 columns"),
        ("a" * 2_000_001, "a line may hold at most"),
    ],
    ids=range(6),
)
def test_a_broken_file_is_refused_with_its_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        understood(tmp_path, {"a.csv": content})
