import { below, type Vector } from "../../spec/vector.ts";
import { BaseArchive, capacityOf, type Held } from "./base.ts";

/** Hanne's rules (Section 3.1) govern a population: while there is room anything enters, dominated or not. */
abstract class Population<Payload> extends BaseArchive<Payload> {
  protected readonly capacity = capacityOf(this.config);
  protected population: Held<Payload>[] = [];

  protected held(): readonly Held<Payload>[] {
    return this.population;
  }
}

/** Efficiency preserving: once full, a sample enters only if it dominates a member. The most dominated one leaves. */
export class HanneEfficiency<Payload> extends Population<Payload> {
  protected offer(sample: Vector, payload: Payload | undefined): void {
    const { population } = this;
    const newcomer = this.hold(sample, payload);
    if (population.length >= this.capacity && !population.some((member) => below(newcomer.key, member.key))) return;
    if (population.push(newcomer) <= this.capacity) return;
    const betters = population.map((member) => population.filter((other) => below(other.key, member.key)).length);
    population.splice(betters.indexOf(Math.max(...betters)), 1);
  }
}

/** Negative efficiency preserving: a member leaves only for a sample that dominates it. */
export class HanneNegative<Payload> extends Population<Payload> {
  protected offer(sample: Vector, payload: Payload | undefined): void {
    const newcomer = this.hold(sample, payload);
    this.population = this.population.filter((member) => !below(newcomer.key, member.key));
    if (this.population.length < this.capacity) this.population.push(newcomer);
  }
}
