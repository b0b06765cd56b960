/** For NSGA-III's reference directions: few enough divisions that there are at most some hundreds. */
final class Directions {
  static int divisions(int objectives) {
    return objectives == 2 ? 12 : objectives == 3 ? 6 : objectives == 4 ? 4 : 2;
  }
}
