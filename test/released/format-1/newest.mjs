export default class Newest {
  members = [];

  add(point) {
    this.members = [point];
  }
}
