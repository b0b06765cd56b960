/** Keeps every Pareto point, minimising. */
export default class MyArchive {
  static claims = ["pareto-front", "no-duplicates"];
  private points: number[][] = [];

  add(point: number[]): void {
    if (this.points.some((member) => atLeastAsGood(member, point))) return;
    this.points = this.points.filter((member) => !atLeastAsGood(point, member));
    this.points.push(point);
  }

  members(): number[][] {
    return this.points;
  }
}

function atLeastAsGood(a: number[], b: number[]): boolean {
  return a.every((x, i) => x <= b[i]);
}
