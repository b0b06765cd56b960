"""Records a run in 10 objectives with 275 evaluations a generation, near the unit sphere. Also saves the samples."""

from __future__ import annotations

import sys

import numpy as np
from paretocheck import Recorder

OBJECTIVES, POPULATION = 10, 275

stem, generations = sys.argv[1], int(sys.argv[2])
random = np.random.default_rng(1)
recorder = Recorder(f"{stem}.jsonl")
directions = np.abs(random.normal(size=(generations, POPULATION, OBJECTIVES)))
samples = directions / np.linalg.norm(directions, axis=2, keepdims=True)
samples *= random.uniform(1, 1.1, (generations, POPULATION, 1))
kept = samples[0]
for offspring in samples:
    recorder.evaluated(offspring)
    kept = np.where(random.random((POPULATION, 1)) < 0.5, offspring, kept)
    recorder.kept(kept)
np.save(f"{stem}.npy", samples.reshape(-1, OBJECTIVES))
