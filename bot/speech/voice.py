"""Reading an answer aloud with the system's own voice."""

import re
import shutil
import subprocess

from bot.speech.errors import SpeechError

_PROGRAMS = ("say", "espeak-ng", "espeak", "powershell")
_WINDOWS = (
    "[Console]::InputEncoding = [Text.Encoding]::UTF8; Add-Type -AssemblyName System.Speech;"
    "$voice = New-Object System.Speech.Synthesis.SpeechSynthesizer;"
    "$voice.SelectVoiceByHints('NotSet', 'NotSet', 0, [Globalization.CultureInfo]::CreateSpecificCulture('{}'));"
    "$voice.Speak([Console]::In.ReadToEnd())"
)


class Voice:
    def __init__(self) -> None:
        program = next(filter(shutil.which, _PROGRAMS), None)
        if program is None:
            raise SpeechError("--speak needs a voice: install eSpeak NG (apt install espeak-ng)")
        self._program = program

    def speak(self, text: str, language: str) -> None:
        # The text goes to standard input, without the [[brackets]] that these programs take for commands.
        plain = re.sub(r"[\[\]\x00-\x1f]", " ", text)
        done = subprocess.run(self._command(language), input=plain.encode(errors="ignore"), capture_output=True)
        if done.returncode:
            raise SpeechError(
                f"{self._program} could not speak: {' '.join(done.stderr.decode(errors='replace').split())}"
            )

    def _command(self, language: str) -> list[str]:
        if self._program == "powershell":
            return ["powershell", "-NoProfile", "-Command", _WINDOWS.format(language)]
        if self._program == "say":
            voices = subprocess.run(["say", "-v", "?"], capture_output=True, text=True).stdout
            # English is left to the user's own choice of voice, as the first ones listed are novelties.
            native = language != "en" and re.search(rf"^(.+?) +{language}_{language.upper()}\b", voices, re.MULTILINE)
            return ["say", "-v", native[1]] if native else ["say"]
        return [self._program, "-b", "1", "-v", language, "--stdin"]
