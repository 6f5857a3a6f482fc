"""`causerie listen`: answer spoken questions."""

from pathlib import Path
from typing import Annotated

import typer

from bot.cli.options import GraphOption, LangOption, report


def command(
    files: Annotated[
        list[Path] | None,
        typer.Option("--file", metavar="AUDIO", help="Answer a recording, not the microphone. Repeat for follow-ups."),
    ] = None,
    speak: Annotated[bool, typer.Option("--speak", help="Read each answer aloud with the system's voice.")] = False,
    graph: GraphOption = None,
    lang: LangOption = None,
    speech_model: Annotated[
        str | None,
        typer.Option(metavar="MODEL", help="A Vosk or Whisper model's name or folder. Default: Vosk's small models."),
    ] = None,
    prepare: Annotated[bool, typer.Option("--prepare", help="Fetch or convert the speech model, and exit.")] = False,
) -> None:
    """Answer spoken questions, from the microphone or a file."""
    from bot.speech import models

    model = models.chosen(speech_model)
    if prepare:
        models.load(model)
        report(f"{model} is ready.")
        return

    from bot.runtime import require_rasa, run_until_stopped
    from bot.speech import terminal
    from bot.speech.voice import Voice

    require_rasa()
    voice = Voice() if speak else None
    utterances = terminal.from_files(files, model, lang) if files else terminal.from_microphone(model, lang)
    run_until_stopped(terminal.converse(utterances, graph, lang, voice))
