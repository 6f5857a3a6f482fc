"""`causerie mcp`."""

from importlib.util import find_spec

from bot.cli import options
from bot.cli.options import GraphOption, LangOption
from qa_core.errors import CauserieError


def command(graph: GraphOption = None, lang: LangOption = None) -> None:
    """Serve the graph to another assistant, by the Model Context Protocol, on standard input and output."""
    if not find_spec("mcp"):
        raise CauserieError(
            "this command needs the mcp package: use ./run in a checkout, "
            "or install Causerie with its 'mcp' extra, in an environment without Rasa"
        )
    from bot.toolbox.stdio import serve
    from bot.toolbox.tools import Tools

    serve(Tools(options.open_engines(graph), lang))
