/** Samples each subject once a round, one at a time, and gives their medians in the subjects' order. */
export async function interleave(subjects, rounds, sample) {
  const samples = subjects.map(() => []);
  for (let round = 0; round < rounds; round++) {
    // Rotated, and reversed every other round, so that no subject keeps its place or its predecessor.
    const order = subjects.map((_, index) => (index + (round >> 1)) % subjects.length);
    if (round % 2) order.reverse();
    for (const index of order) samples[index].push(await sample(subjects[index]));
  }
  return samples.map(median);
}

/** The median milliseconds of subjects that serve `measuring`, once all are warm. */
export async function timeAll(subjects, rounds) {
  for (const subject of subjects) await subject.ask('warmUp');
  return interleave(subjects, rounds, (subject) => subject.ask('time'));
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
