"""Converting one of OpenAI's Whisper models for faster-whisper.

CTranslate2's converter needs PyTorch and Transformers only to name the weights, so this names them itself.
"""

import json
import shutil
import sys
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from huggingface_hub import snapshot_download
from safetensors.numpy import load_file
from tokenizers import Tokenizer

from bot.speech.download import staged
from bot.speech.errors import SpeechError

FORMAT = 1
"""Part of the folder's name, so that a change to the conversion never meets an old result."""
_COPIED = ("tokenizer.json", "preprocessor_config.json")
_NEEDED = ("model.safetensors", "config.json", "generation_config.json", *_COPIED)


def converted(name: str, cache: Path) -> Path:
    """The folder of a model such as "openai/whisper-base", fetched and converted unless the cache has it."""
    folder = cache / f"{name.split('/')[-1]}-v{FORMAT}"
    if not folder.is_dir():
        print(f"Fetching and converting {name}, once.", file=sys.stderr, flush=True)
        try:
            source = Path(snapshot_download(name, allow_patterns=list(_NEEDED)))
            with staged(folder) as draft:
                _convert(source, draft)
        except Exception as error:  # The hub's client, its HTTP library and safetensors share no narrower class.
            reason = str(error).partition("\n")[0]
            raise SpeechError(f"could not fetch and convert {name}: {reason}") from error
    return folder


def _convert(source: Path, target: Path) -> None:
    sizes = json.loads((source / "config.json").read_bytes())
    generation = json.loads((source / "generation_config.json").read_bytes())
    spec = WhisperSpec(
        *(sizes[f"{side}_{size}"] for side in ("encoder", "decoder") for size in ("layers", "attention_heads"))
    )
    _Weights(source / "model.safetensors").fill(spec)
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.alignment_heads = generation["alignment_heads"]
    spec.config.lang_ids = sorted(generation["lang_to_id"].values())

    ids = Tokenizer.from_file(str(source / "tokenizer.json")).get_vocab()
    timestamps = [f"<|{step * 0.02:.2f}|>" for step in range(sizes["vocab_size"] - len(ids))]
    spec.register_vocabulary([*sorted(ids, key=ids.__getitem__), *timestamps])
    spec.validate()
    spec.optimize(quantization="int8")
    target.mkdir()
    spec.save(str(target))
    for name in _COPIED:
        shutil.copyfile(source / name, target / name)


class _Weights:
    """Puts each tensor, by the name that Transformers gives it, where CTranslate2 expects it."""

    def __init__(self, file: Path) -> None:
        self._tensors = {name.removeprefix("model."): tensor for name, tensor in load_file(file).items()}

    def fill(self, spec: WhisperSpec) -> None:
        self._linear(spec.encoder.conv1, "encoder.conv1")
        self._linear(spec.encoder.conv2, "encoder.conv2")
        spec.decoder.embeddings.weight = spec.decoder.projection.weight = self._tensors["decoder.embed_tokens.weight"]
        for name, side in (("encoder", spec.encoder), ("decoder", spec.decoder)):
            side.position_encodings.encodings = self._tensors[f"{name}.embed_positions.weight"]
            self._norm(side.layer_norm, f"{name}.layer_norm")
            for number, layer in enumerate(side.layer):
                prefix = f"{name}.layers.{number}"
                self._attention(layer.self_attention, f"{prefix}.self_attn", ("q k v", "out"))
                if side is spec.decoder:
                    self._attention(layer.attention, f"{prefix}.encoder_attn", ("q", "k v", "out"))
                self._linear(layer.ffn.linear_0, f"{prefix}.fc1")
                self._linear(layer.ffn.linear_1, f"{prefix}.fc2")
                self._norm(layer.ffn.layer_norm, f"{prefix}.final_layer_norm")

    def _attention(self, spec: Any, name: str, groups: tuple[str, ...]) -> None:
        self._norm(spec.layer_norm, f"{name}_layer_norm")
        for linear, group in zip(spec.linear, groups, strict=True):
            self._linear(linear, *(f"{name}.{part}_proj" for part in group.split()))

    def _linear(self, spec: Any, *names: str) -> None:
        """Several projections of one input are fused. The keys' has no bias."""
        weights = [self._tensors[f"{name}.weight"] for name in names]
        zeros = np.zeros(len(weights[0]), weights[0].dtype)
        spec.weight = np.concatenate(weights)
        spec.bias = np.concatenate([self._tensors.get(f"{name}.bias", zeros) for name in names])

    def _norm(self, spec: Any, name: str) -> None:
        spec.gamma, spec.beta = self._tensors[f"{name}.weight"], self._tensors[f"{name}.bias"]
