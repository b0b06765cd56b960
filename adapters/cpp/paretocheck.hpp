// The C++17 side of paretocheck's adapter protocol 1. One header, with no dependencies.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace paretocheck {

using Point = std::vector<double>;
using Points = std::vector<Point>;

struct Config {
  std::size_t objectives = 0;
  std::vector<bool> maximise;
  Point epsilon;  // Empty when there is none.
  bool multiplicative = false;
  std::size_t capacity = 0;  // 0 when there is none.
  long long seed = 0;
  bool constraints = false;  // Each sample then has one more value, its constraint violation.
  Points references;  // For an indicator: its reference point, or the points of its reference set.
};

struct Declaration {
  std::string name;
  std::vector<std::string> claims = {};
  std::string accepts = "{}";  // The "accepts" object of the protocol, as JSON.
  std::string version = "";
};

namespace detail {

// As much JSON as requests use. Numbers stay text until their type is known.
struct Json {
  std::string text;
  std::vector<Json> items;  // In an object, names and values take turns.

  const Json& operator[](const std::string& name) const {
    static const Json missing{"null", {}};
    for (std::size_t i = 0; i + 1 < items.size(); i += 2)
      if (items[i].text == name) return items[i + 1];
    return missing;
  }

  Point point() const {
    Point values;
    for (const Json& item : items) values.push_back(std::strtod(item.text.c_str(), nullptr));
    return values;
  }
};

inline Json parse(const std::string& line, std::size_t& at) {
  auto peek = [&] { return line.at(at = line.find_first_not_of(",: \t", at)); };
  Json value;
  const char first = peek();
  const std::size_t start = at;
  if (first == '{' || first == '[') {
    for (at++; peek() != '}' && peek() != ']';) value.items.push_back(parse(line, at));
    at++;
  } else if (first == '"') {
    for (at++; line.at(at) != '"'; at++)
      if (line[at] == '\\') at++;
    value.text = line.substr(start + 1, at - start - 1);
    at++;
  } else {
    at = line.find_first_of(",]} ", at);
    value.text = line.substr(start, at - start);
  }
  return value;
}

inline std::string quote(const std::string& text) {
  std::string quoted = "\"";
  for (const unsigned char c : text) {
    char escaped[8];
    std::snprintf(escaped, sizeof escaped, c < ' ' || c == '"' || c == '\\' ? "\\u%04x" : "%c", c);
    quoted += escaped;
  }
  return quoted + '"';
}

inline std::string number(double value) {
  if (!std::isfinite(value)) return std::isnan(value) ? "\"NaN\"" : value > 0 ? "\"Infinity\"" : "\"-Infinity\"";
  char digits[32];
  std::snprintf(digits, sizeof digits, "%.16e", value);
  return digits;
}

template <class Range, class Show>
std::string list(const Range& range, Show show) {
  std::string text;
  for (const auto& item : range) text += (text.empty() ? "" : ",") + show(item);
  return "[" + text + "]";
}

template <class Value, class = void>
inline constexpr bool is_map = false;
template <class Value>
inline constexpr bool is_map<Value, std::void_t<typename Value::mapped_type>> = true;

// Numbers, and lists and maps of them to any depth.
template <class Value>
std::string json(const Value& value) {
  if constexpr (std::is_same_v<Value, bool>) {
    return value ? "true" : "false";
  } else if constexpr (std::is_arithmetic_v<Value> || std::is_enum_v<Value>) {
    return number(static_cast<double>(value));
  } else if constexpr (is_map<Value>) {
    return "{\"#keys\":" + list(value, [](const auto& entry) { return json(entry.first); }) +
           ",\"#values\":" + list(value, [](const auto& entry) { return json(entry.second); }) + "}";
  } else {
    return list(value, [](const auto& item) { return json(item); });
  }
}

inline Config config_of(const Json& request) {
  Config config;
  for (const Json& sense : request["sense"].items) config.maximise.push_back(sense.text == "max");
  config.objectives = config.maximise.size();
  config.epsilon = request["epsilon"]["values"].point();
  config.multiplicative = request["epsilon"]["kind"].text == "multiplicative";
  config.capacity = std::strtoull(request["capacity"].text.c_str(), nullptr, 10);
  config.seed = std::strtoll(request["seed"].text.c_str(), nullptr, 10);
  config.constraints = request["constraints"].text == "true";
  for (const Json& point : request["references"].items) config.references.push_back(point.point());
  return config;
}

#ifdef _WIN32
inline constexpr const char* null_device = "NUL";
#else
inline constexpr const char* null_device = "/dev/null";
#endif

inline bool read_line(std::FILE* file, std::string& line) {
  line.clear();
  for (char piece[4096]; std::fgets(piece, sizeof piece, file);) {
    line += piece;
    if (line.back() == '\n') return true;
  }
  return !line.empty();
}

// `start` takes a config and returns a step function: samples in, members or a value out.
template <class Start>
int run(const Declaration& declared, const std::string& shape, Start start, const std::string& field = "archive",
        const std::string& indicator = "") {
  // The protocol gets private copies of both ends: what the archive prints is its log, and it has nothing to read.
  std::FILE* requests = fdopen(dup(0), "r");
  if (!std::freopen(null_device, "r", stdin)) return 1;
  std::FILE* replies = fdopen(dup(1), "w");
  dup2(2, 1);
  std::optional<std::invoke_result_t<Start, Config>> step;
  for (std::string line; read_line(requests, line);) {
    std::string reply = "{\"ok\":true}";
    try {
      std::size_t at = 0;
      const Json request = parse(line, at);
      if (request["op"].text == "hello") {
        std::string accepts = declared.accepts;
        std::replace(accepts.begin(), accepts.end(), '\n', ' ');
        reply = "{\"protocol\":1,\"exact\":true,\"name\":" + quote(declared.name) + ",\"as\":" + quote(shape) + ",\"accepts\":" + accepts;
        if (!indicator.empty()) reply += ",\"indicator\":" + quote(indicator);
        if (!declared.claims.empty()) reply += ",\"claims\":" + list(declared.claims, quote);
        reply += declared.version.empty() ? "}" : ",\"version\":" + quote(declared.version) + "}";
      } else if (request["op"].text == "reset") {
        step.reset();
        step.emplace(start(config_of(request)));
      } else {
        Points samples;
        for (const Json& point : request["points"].items) samples.push_back(point.point());
        reply = "{" + quote(field) + ":" + json(step.value()(samples)) + "}";
      }
    } catch (const std::invalid_argument& error) {
      reply = "{\"error\":" + quote(error.what()) + ",\"refused\":true}";
    } catch (const std::exception& error) {
      reply = "{\"error\":" + quote(error.what()) + "}";
    } catch (...) {
      reply = "{\"error\":\"an exception that is not a std::exception\"}";
    }
    std::fprintf(replies, "%s\n", reply.c_str());
    std::fflush(replies);
  }
  return 0;
}

template <class Reduce>
int run_function(const Declaration& declared, const std::string& shape, Reduce reduce) {
  return run(declared, shape, [reduce](const Config& config) {
    return [reduce, config, members = Points()](const Points& samples) mutable {
      members.insert(members.end(), samples.begin(), samples.end());
      return members = reduce(members, config);
    };
  });
}

template <class Compute>
int run_value(const Declaration& declared, const std::string& shape, Compute compute, const std::string& indicator = "") {
  auto start = [compute](const Config& config) {
    return [compute, config](const Points& points) { return compute(points, config); };
  };
  return run(declared, shape, start, shape == "sort" ? "ranks" : "value", indicator);
}

}  // namespace detail

// Archive has add(Point) and members(), and is made from a Config or from nothing. What add returns is ignored.
template <class Archive>
int serve(const Declaration& declared) {
  return detail::run(declared, "archive", [](const Config& config) {
    std::unique_ptr<Archive> made;
    if constexpr (std::is_constructible_v<Archive, Config>) made = std::make_unique<Archive>(config);
    else made = std::make_unique<Archive>();
    return [archive = std::move(made)](const Points& samples) {
      for (Point sample : samples) archive->add(sample);
      return archive->members();
    };
  });
}

// filter(points, config) returns the front.
template <class Filter>
int serve_filter(const Declaration& declared, Filter filter) {
  return detail::run_function(declared, "filter", filter);
}

// select(population, capacity, config) returns the survivors.
template <class Select>
int serve_selection(const Declaration& declared, Select select) {
  return detail::run_function(declared, "selection", [select](const Points& points, const Config& config) {
    return select(points, std::min(config.capacity, points.size()), config);
  });
}

// sort(population, config) returns ranks, lists of fronts or a map, of positions or points.
template <class Sort>
int serve_sort(const Declaration& declared, Sort sort) {
  return detail::run_value(declared, "sort", sort);
}

// compare(a, b, config) returns true or false, or a comparator's code.
template <class Compare>
int serve_dominance(const Declaration& declared, Compare compare) {
  return detail::run_value(declared, "dominance", [compare](const Points& pair, const Config& config) {
    return compare(pair.at(0), pair.at(1), config);
  });
}

// distances(front, config) returns a number for each point.
template <class Distances>
int serve_crowding(const Declaration& declared, Distances distances) {
  return detail::run_value(declared, "crowding", distances);
}

// indicator(points, config) returns a number, or one for each point. The name is one that --indicator takes.
// A std::invalid_argument refuses the input.
template <class Indicator>
int serve_indicator(const Declaration& declared, const std::string& name, Indicator indicator) {
  return detail::run_value(declared, "indicator", indicator, name);
}

}  // namespace paretocheck
