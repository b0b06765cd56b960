const atLeastAsGood = (a, b) => a.every((x, i) => x <= b[i]);

/** Keeps every Pareto point, minimising. */
export default class MyArchive {
  static claims = ["pareto-front", "no-duplicates"];
  members = [];

  add(point) {
    if (this.members.some((member) => atLeastAsGood(member, point))) return;
    this.members = this.members.filter((member) => !atLeastAsGood(point, member));
    this.members.push(point);
  }
}
