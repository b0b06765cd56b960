import { below, type Vector } from "../../spec/vector.ts";
import { BaseArchive, capacityOf, type Held } from "./base.ts";
import { survivingFronts } from "./nsga2-selection.ts";

/** NSGA-II's population (Deb et al. 2000), by rank and crowding. Its members are its first front. */
export class Nsga2<Payload> extends BaseArchive<Payload> {
  private readonly capacity = capacityOf(this.config);
  private fronts: Held<Payload>[][] = [[]];
  private offspring: Held<Payload>[] = [];

  protected offer(sample: Vector, payload: Payload | undefined): void {
    this.offspring.push(this.hold(sample, payload));
  }

  protected override endStep(): void {
    const {
      offspring,
      fronts: [first],
    } = this;
    this.offspring = [];
    // Behind a first front that fills the population, offspring can neither survive nor change who does.
    const hopeless = ({ key }: Held<Payload>) =>
      first.length === this.capacity && first.some((member) => below(member.key, key));
    if (!offspring.every(hopeless))
      this.fronts = survivingFronts(first.concat(...this.fronts.slice(1), offspring), this.capacity);
  }

  protected held(): readonly Held<Payload>[] {
    return this.fronts[0];
  }
}
