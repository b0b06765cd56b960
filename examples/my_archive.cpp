#include "paretocheck.hpp"

using paretocheck::Point;

bool at_least_as_good(const Point& a, const Point& b) {
  return std::equal(a.begin(), a.end(), b.begin(), [](double x, double y) { return x <= y; });
}

// Keeps every Pareto point, minimising.
class MyArchive {
  std::vector<Point> points;

 public:
  void add(const Point& point) {
    for (const Point& member : points)
      if (at_least_as_good(member, point)) return;
    auto beaten = [&](const Point& member) { return at_least_as_good(point, member); };
    points.erase(std::remove_if(points.begin(), points.end(), beaten), points.end());
    points.push_back(point);
  }

  const std::vector<Point>& members() const { return points; }
};

int main() {
  return paretocheck::serve<MyArchive>({"MyArchive", {"pareto-front", "no-duplicates"}, R"({"senses":["min"]})"});
}
