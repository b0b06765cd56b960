/** Each worker takes the next item as soon as it is free. The results keep the order of the items. */
export async function shareOut<Worker, Item, Done>(
  workers: readonly Worker[],
  items: readonly Item[],
  work: (worker: Worker, item: Item, k: number) => Promise<Done>,
): Promise<Done[]> {
  const done: Done[] = [];
  const waiting = items.entries();
  await Promise.all(
    workers.map(async (worker) => {
      for (const [k, item] of waiting) done[k] = await work(worker, item, k);
    }),
  );
  return done;
}
