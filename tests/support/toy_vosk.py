"""Writes a Kaldi model small enough to read, so that the real Vosk library runs in tests with nothing to download.

It hears a tone of its own pitch as one word, has a second guess for that word, and takes all else for silence.
"""

import struct
from pathlib import Path

import numpy as np

PITCHES = {"en": 300, "fr": 5000}
WORDS = {"en": ("hello", "yellow"), "fr": ("bonjour", "bonsoir")}

_MODEL = """<TransitionModel>
<Topology> <TopologyEntry> <ForPhones> 1 2 </ForPhones>
<State> 0 <PdfClass> 0 <Transition> 0 0.5 <Transition> 1 0.5 </State> <State> 1 </State>
</TopologyEntry> </Topology>
<Triples> 2 1 0 0 2 0 1 </Triples>
<LogProbs> [ 0 -0.7 -0.7 -0.7 -0.7 ] </LogProbs>
</TransitionModel>
<Nnet3>\x20
input-node name=input dim=2
component-node name=scores component=scores input=input
output-node name=output input=scores

<NumComponents> 1
<ComponentName> scores <FixedAffineComponent> <LinearParams> [
 0 0
 0 {tilt} ] <BiasParams> [ 0 {bias} ] </FixedAffineComponent>
</Nnet3> <LeftContext> 0 <RightContext> 0 <Priors> [ ]
"""
# The second cepstral coefficient is the spectrum's tilt: far above zero for a low tone, and far below for a high one.
_TILTS = {"en": (1, -10), "fr": (-1, -10)}
# Each state's arcs: (transition, word, cost, next state). Transitions 1 and 2 are silence, 3 and 4 the tone.
_GRAPH = [[(2, 0, 0, 0), (3, 1, 5, 1), (3, 2, 6, 1)], [(3, 0, 0, 1), (4, 0, 0, 0)]]


def tone(language: str, seconds: float = 0.6) -> bytes:
    """The PCM of the one word that this language's model knows, with a pause on each side."""
    wave = 8000 * np.sin(2 * np.pi * PITCHES[language] * np.arange(int(16_000 * seconds)) / 16_000)
    return np.pad(wave, 3200).astype("<i2").tobytes()


def write_model(folder: Path, language: str) -> Path:
    tilt, bias = _TILTS[language]
    files = {
        "am/final.mdl": _MODEL.format(tilt=tilt, bias=bias).encode(),
        "conf/mfcc.conf": b"--num-ceps=2\n--dither=0\n",
        "conf/model.conf": b"--acoustic-scale=1.0\n--frame-subsampling-factor=3\n--endpoint.silence-phones=1\n",
        "graph/words.txt": "<eps> 0\n{} 1\n{} 2\n".format(*WORDS[language]).encode(),
        "graph/HCLG.fst": _openfst(),
    }
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def _openfst() -> bytes:
    header = struct.pack("<ii6si8siiQqqq", 2125659606, 6, b"vector", 8, b"standard", 2, 0, 3, 0, len(_GRAPH), 0)
    states = (
        struct.pack("<fq", 0, len(arcs)) + b"".join(struct.pack("<iifi", *arc) for arc in arcs) for arcs in _GRAPH
    )
    return header + b"".join(states)
