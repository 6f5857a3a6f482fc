import socket

import pytest

pytest.importorskip("sanic", reason="Rasa is not installed")


def test_a_port_in_use_gets_one_line(causerie):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = causerie("serve", env={"CAUSERIE_PORT": str(taken.getsockname()[1])})
    [line] = done.stderr.splitlines()
    assert done.returncode == 1 and "already in use" in line


def test_listening_beyond_loopback_needs_a_token_or_an_opt_out(causerie):
    done = causerie("serve", "--host", "0.0.0.0")
    [line] = done.stderr.splitlines()
    assert done.returncode == 2 and "CAUSERIE_TOKEN" in line and "--no-auth" in line


def test_an_empty_token_file_does_not_leave_the_server_open(causerie, tmp_path):
    (tmp_path / "token").write_text("\n")
    done = causerie("serve", env={"CAUSERIE_TOKEN_FILE": str(tmp_path / "token")})
    assert done.returncode == 2 and "is empty" in done.stderr
